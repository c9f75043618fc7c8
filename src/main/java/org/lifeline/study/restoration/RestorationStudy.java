package org.lifeline.study.restoration;

import java.util.List;
import java.util.Optional;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.edit.LinePriorities;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.study.project.Job;
import org.lifeline.study.run.Run;

/** Plans a facility's repairs, for the Restoration page, the report and the files of results. */
public record RestorationStudy(Facility facility, Scenario scenario, Hazard hazard) {
    /** Refuses a job whose recovery data, priorities or settings are at fault. */
    public static RestorationStudy of(Job job) throws InputException {
        job.require(AnalysisKind.REPAIR_PLAN);
        return new RestorationStudy(job.facility(), job.scenario(), job.hazard());
    }

    /** The study of a run's own facility and hazard; empty if no repairs can be planned, as the run's notes say. */
    public static Optional<RestorationStudy> of(Run run) {
        return Optional.of(run.results())
                .filter(any -> run.job().obstaclesTo(AnalysisKind.REPAIR_PLAN).isEmpty())
                .map(results -> new RestorationStudy(results.facility(), results.scenario(), results.hazard()));
    }

    /** With the lines in the order that these sheets give, which may be newer than the job's. */
    public RestorationStudy withPriorities(Worksheets sheets) {
        return new RestorationStudy(LinePriorities.applied(facility, sheets), scenario, hazard);
    }

    /** The numbers of repair streams that the scenario compares. */
    public List<Integer> streams() {
        return Restoration.usualStreams(scenario);
    }

    /** The plan for the expected damage alone, which is quick. */
    public Restoration plan(FocalScenario focal, List<Integer> streams, Progress progress) {
        return Restoration.of(facility, scenario, focal, streams, 0, progress);
    }

    /** The plan, and its spread over samples of damage and repair times. */
    public Restoration sampledPlan(FocalScenario focal, List<Integer> streams, Progress progress) {
        return Restoration.of(
                facility, scenario, focal, streams, Restoration.usualSamples(facility, scenario), progress);
    }

    /** A restoration curve for each system damage state and number of streams. */
    public List<RestorationFit> fits(List<Integer> streams, Progress progress) {
        return RestorationFit.of(facility, scenario, hazard, streams, progress);
    }
}
