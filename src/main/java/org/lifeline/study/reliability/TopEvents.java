package org.lifeline.study.reliability;

import java.util.List;
import java.util.Optional;
import org.lifeline.analysis.cutsets.CutSets;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Job;

/** The top event and the focal scenario that a scenario's settings describe. */
public final class TopEvents {
    private TopEvents() {}

    public static TopEvent of(Job job) throws InputException {
        List<String> lines =
                job.facility().lines().stream().map(Facility.OutputLine::node).toList();
        Optional<String> line = job.scenario().text(Setting.TOP_EVENT_LINE);
        if (line.filter(id -> !lines.contains(id)).isPresent()) {
            throw fault(
                    job,
                    Setting.TOP_EVENT_LINE,
                    "There is no such output line.",
                    Names.suggestion(line.get(), lines) + "Name an output_node of output_setup.");
        }
        TopEvent event = new TopEvent(
                job.facility(),
                line.stream().mapToInt(lines::indexOf).findFirst(),
                job.scenario().number(Setting.TOP_EVENT_BELOW));
        if (!event.isPossible()) {
            throw new InputException(
                    job.project().modelName(),
                    (line.isPresent() ? "The line" : "The system")
                            + " delivers nothing even when undamaged, so it has no output to lose.",
                    "Connect it to a supply of each commodity.");
        }
        return event;
    }

    /** The one that is set or, by default, the last focal scenario. */
    public static FocalScenario focalScenarioOf(Job job) throws InputException {
        List<Scenario.Focal> usual = FocalScenario.usual(job.hazard(), job.scenario());
        Scenario.Focal focal = job.scenario()
                .text(Setting.TOP_EVENT_INTENSITY)
                .map(text -> new Scenario.Focal(text, text))
                .orElse(usual.get(usual.size() - 1));
        return FocalScenario.of(focal, job.hazard(), job.scenario())
                .orElseThrow(() -> fault(
                        job,
                        Setting.TOP_EVENT_INTENSITY,
                        "This is neither an intensity nor an event's id.",
                        "Give one."));
    }

    /** @param work see {@link CutSets.Bounds} */
    public static WeakPoints weakPoints(Job job, double work, Progress progress) throws InputException {
        return WeakPoints.of(
                of(job),
                focalScenarioOf(job),
                new CutSets.Bounds(
                        (int) job.scenario().number(Setting.CUT_SET_MAX_ORDER),
                        job.scenario().number(Setting.CUT_SET_CUTOFF),
                        work),
                progress);
    }

    private static InputException fault(Job job, Setting setting, String what, String remedy) {
        return new InputException(Problem.inFile(job.project().configName(), what, remedy)
                .at(0, setting.name(), job.scenario().text(setting).orElse("")));
    }
}
