package org.lifeline.ui.restoration;

import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.RestorationFigures;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * A repair plan as the page shows it. Make it in the background: the percentiles of a large model take seconds.
 *
 * @param outcome when all lines are back, in a sentence
 * @param gain what one more stream would bring
 * @param caveat the warning, or an empty text if there is none; absent until the samples are in
 */
record PlanDisplay(
        Figure gantt,
        Figure capacity,
        DataTable lines,
        DataTable checkpoints,
        DataTable comparison,
        String outcome,
        String gain,
        String method,
        Optional<String> caveat) {
    private static final double NEGLIGIBLE = 1e-9;

    /** The first number of streams is the chosen one, and one more must be among the others. */
    static PlanDisplay of(Restoration restoration) {
        RepairPlan plan = restoration.staffings().get(0).plan();
        String unit = restoration.scenario().timeUnit();
        RestorationFigures figures = new RestorationFigures(restoration);
        return new PlanDisplay(
                figures.gantt(plan.streams()),
                figures.capacity(Stream.concat(
                                Restoration.usualStreams(restoration.scenario()).stream(), Stream.of(plan.streams()))
                        .distinct()
                        .toList()),
                restoration.linesTable(plan.streams()),
                restoration
                        .checkpointsTable(plan.streams())
                        .withHeaders(
                                "Capacity (%)",
                                "Reached in the plan (" + unit + ")", "In 10% of samples by", "In 50% by", "In 90% by"),
                restoration.streamsTable(),
                plan.allLinesBack() == 0 ? "In the plan, no line loses output." : outcome(restoration, unit),
                plan.allLinesBack() == 0
                        ? ""
                        : gain(plan, restoration.with(plan.streams() + 1).plan(), unit),
                restoration.method(),
                restoration.samples() == 0
                        ? Optional.empty()
                        : Optional.of(restoration.caveat().orElse("")));
    }

    private static String outcome(Restoration restoration, String unit) {
        Restoration.Staffing chosen = restoration.staffings().get(0);
        String median = restoration.samples() == 0
                ? "\u2026"
                : Numbers.shown(chosen.spread(RepairPlan::allLinesBack).get(1));
        return "On " + Names.count(chosen.plan().streams(), "stream") + ", all lines are back after "
                + Numbers.shown(chosen.plan().allLinesBack()) + " " + unit + " in the plan, and after " + median
                + " in half the samples.";
    }

    private static String gain(RepairPlan plan, RepairPlan more, String unit) {
        double sooner = plan.allLinesBack() - more.allLinesBack();
        double saved = plan.lostOutput() - more.lostOutput();
        if (sooner < NEGLIGIBLE && saved < NEGLIGIBLE) {
            return "One more stream would bring nothing back sooner.";
        }
        return "One more stream "
                + (sooner > NEGLIGIBLE ? "brings that forward by " + Numbers.shown(sooner) + " " + unit + ", and " : "")
                + "saves " + Numbers.shown(saved) + " " + unit + " of full output.";
    }
}
