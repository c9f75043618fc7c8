package org.lifeline.study.run;

import java.nio.file.Path;
import java.util.Optional;
import org.lifeline.engine.Progress;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.EventSource;
import org.lifeline.study.project.HazardFiles;
import org.lifeline.study.project.Job;

/** Where a study's events are read and simulated: on this machine, unless these methods are overridden. */
public interface SimulationBackend {
    SimulationBackend LOCAL = new SimulationBackend() {};

    default EventSource events(Progress progress) {
        return new HazardFiles().source(progress);
    }

    /** @param output the folder that the results are meant for */
    default Run run(Job job, Path output, Progress progress) throws InputException {
        return new JobRunner(job).run(job.threads(), output, progress, Optional.empty());
    }
}
