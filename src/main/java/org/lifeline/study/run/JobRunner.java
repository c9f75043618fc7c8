package org.lifeline.study.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.lifeline.analysis.Results;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.engine.SimulationResult;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.format.results.EventTable;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Job;

/** Simulates a job on this machine: in memory, or as a stream of batches if its set of events is large. */
public final class JobRunner {
    private static final Duration FIRST_LOOK = Duration.ofMillis(250);

    private final Job job;

    public JobRunner(Job job) {
        this.job = job;
    }

    /**
     * @param output where a large set's rows gather until they are written
     * @param soFar shown the results from time to time while a long run proceeds
     * @throws CancellationException if {@code progress} throws it
     */
    public Run run(int threads, Path output, Progress progress, Optional<Consumer<Results>> soFar)
            throws InputException {
        long start = System.nanoTime();
        try {
            if (!job.hazard().isPartial()) {
                Results results = simulateHeld(threads, progress, soFar);
                return new Run(
                        job, results, any -> EventTable.of(results), Duration.ofNanos(System.nanoTime() - start));
            }
            OutputCheck.folder(output);
            Results held = simulateHeld(threads, share -> progress.report(0), Optional.empty());
            StreamedRun streamed = new StreamedRun(job, job.catalogue().orElseThrow(), held, threads, output);
            return new Run(job, streamed.run(progress, soFar), streamed, Duration.ofNanos(System.nanoTime() - start));
        } catch (OutOfMemoryError exhausted) {
            throw tooLarge();
        }
    }

    /** The results of a sweep, or of the events that are in memory. */
    public Results simulateHeld(int threads, Progress progress, Optional<Consumer<Results>> soFar)
            throws InputException {
        boolean keepSamples = job.scenario().isOn(Setting.SWITCH_SAVE_VARS_NPY)
                && !job.hazard().isPartial();
        if (keepSamples
                && 2.0
                                * Double.BYTES
                                * job.scenario().samples()
                                * job.hazard().eventIds().size()
                        > Runtime.getRuntime().maxMemory()) {
            throw tooLarge();
        }
        return resultsOf(Simulation.run(
                job.facility(),
                job.hazard(),
                new Simulation.Settings(
                        job.scenario().samples(),
                        job.scenario().seed(),
                        threads,
                        job.scenario().stateBounds(),
                        keepSamples),
                progress,
                soFar.map(look -> new Simulation.Watcher(
                        FIRST_LOOK,
                        part -> look.accept(Results.of(job.facility(), job.scenario(), job.hazard(), part, false))))));
    }

    public Results resultsOf(SimulationResult simulation) {
        return Results.of(job.facility(), job.scenario(), job.hazard(), simulation, job.hasRecovery());
    }

    private InputException tooLarge() {
        return new InputException(
                job.project().configName(),
                "The results for " + Names.count(job.hazard().count(), "event") + " do not fit in Java's "
                        + Runtime.getRuntime().maxMemory() / 1_000_000 + " MB of memory.",
                (job.scenario().isOn(Setting.SWITCH_SAVE_VARS_NPY) ? "Turn SAVE_VARS_NPY off, use" : "Use")
                        + " fewer levels or events, or give Java more with -Xmx.");
    }
}
