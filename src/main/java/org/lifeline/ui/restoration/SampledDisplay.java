package org.lifeline.ui.restoration;

import java.util.List;
import java.util.Map;
import org.lifeline.analysis.restoration.Downtime;
import org.lifeline.analysis.restoration.DowntimeStatements;
import org.lifeline.analysis.restoration.DowntimeTables;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.curve.Interval;
import org.lifeline.figure.chart.RestorationFigures;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** A scenario's sampled outcomes as the page shows them. Make it in the background. */
record SampledDisplay(
        List<Headline> headlines,
        DataTable lines,
        String method,
        Map<ScheduleModel.Outcome, ScheduleDisplay> schedules) {
    /** @param error how sure the value is */
    record Headline(String name, String value, String error) {}

    static SampledDisplay of(Restoration restoration) {
        Restoration.Staffing staffing = restoration.first();
        Downtime system = staffing.sampled().system();
        DowntimeStatements words = new DowntimeStatements(restoration);
        RestorationFigures figures = new RestorationFigures(restoration);
        Facility facility = restoration.facility();
        Scenario scenario = restoration.scenario();
        String outcomes = Names.count(system.outcomes(), "outcome");
        return new SampledDisplay(
                List.of(
                        new Headline(
                                "Chance of an outage",
                                Numbers.percent(system.outage().mean()),
                                Names.count(Math.round(system.outage().mean() * system.outcomes()), "outage") + " in "
                                        + outcomes),
                        new Headline(
                                "Mean downtime",
                                words.time(system.mean().mean()),
                                "standard error " + Numbers.shown(system.mean().standardError())),
                        timeToFull("Half are fully back within", system, 0.5, words),
                        timeToFull("Nine in ten within", system, 0.9, words)),
                new DowntimeTables(restoration).lines(staffing.sampled()),
                words.method(system.outcomes()),
                Map.of(
                        ScheduleModel.Outcome.TYPICAL,
                        ScheduleDisplay.of(
                                facility,
                                scenario,
                                staffing.typical(),
                                figures.typical(staffing),
                                "The sample with the median downtime, of " + outcomes + "."),
                        ScheduleModel.Outcome.BAD,
                        ScheduleDisplay.of(
                                facility,
                                scenario,
                                staffing.bad(),
                                figures.bad(staffing),
                                "One in ten of the " + outcomes + " has more downtime."),
                        ScheduleModel.Outcome.EXPECTED,
                        ScheduleDisplay.of(
                                facility,
                                scenario,
                                staffing.expected(),
                                figures.expected(staffing),
                                words.expectedPlanMethod() + " " + words.headline(staffing.sampled()))));
    }

    private static Headline timeToFull(String name, Downtime system, double share, DowntimeStatements words) {
        Interval interval = system.timeToFullInterval(share);
        return new Headline(
                name,
                words.time(system.timeToFull(share)),
                interval.to() == 0
                        ? "so many lose no output"
                        : "95% interval " + Numbers.shown(interval.from())
                                + (Double.isFinite(interval.to())
                                        ? " to " + Numbers.shown(interval.to())
                                        : " or more"));
    }
}
