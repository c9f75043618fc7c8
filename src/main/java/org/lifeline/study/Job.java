package org.lifeline.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.restoration.RestorationTimes;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.engine.SimulationResult;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.format.hazard.EventCatalogue;
import org.lifeline.format.results.EventTable;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;

/**
 * A study that is ready to run.
 *
 * @param problems those that do not stop a simulation
 * @param hashes the SHA-256 of each input, by file name
 * @param catalogue all the events of a hazard file, if they are on this machine
 */
public record Job(
        Project project,
        DocumentContents contents,
        Facility facility,
        Scenario scenario,
        Hazard hazard,
        List<Problem> problems,
        Map<String, String> hashes,
        Optional<EventCatalogue> catalogue) {

    private static final Duration FIRST_LOOK = Duration.ofMillis(250);

    /** All cores, unless the config asks for one. */
    public int usualThreads() {
        return scenario.isOn(Setting.SWITCH_MULTIPROCESS) ? Runtime.getRuntime().availableProcessors() : 1;
    }

    public void require(AnalysisKind work) throws InputException {
        if (!obstaclesTo(work).isEmpty()) {
            throw new InputException(obstaclesTo(work));
        }
    }

    /** The errors that stop some of the work; none if it can be done. */
    public List<Problem> obstaclesTo(AnalysisKind work) {
        List<Problem> errors =
                problems.stream().filter(problem -> problem.stops(work)).toList();
        return errors.isEmpty()
                        && (work == AnalysisKind.RESTORATION || work == AnalysisKind.REPAIR_PLAN)
                        && !RestorationTimes.areDefined(facility)
                ? List.of(Problem.inFile(
                        project.modelName(),
                        "Some damage states have no recovery function.",
                        "Give them one in comp_type_dmg_algo."))
                : errors;
    }

    boolean hasRecovery() {
        return obstaclesTo(AnalysisKind.RESTORATION).isEmpty();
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
            if (!hazard.isPartial()) {
                Results results = simulateHeld(threads, progress, soFar);
                return new Run(
                        this, results, any -> EventTable.of(results), Duration.ofNanos(System.nanoTime() - start));
            }
            OutputCheck.folder(output);
            Results held = simulateHeld(threads, share -> progress.report(0), Optional.empty());
            StreamedRun streamed = new StreamedRun(this, catalogue.orElseThrow(), held, threads, output);
            return new Run(this, streamed.run(progress, soFar), streamed, Duration.ofNanos(System.nanoTime() - start));
        } catch (OutOfMemoryError exhausted) {
            throw tooLarge();
        }
    }

    /** The results of a sweep, or of the events that are in memory. */
    public Results simulateHeld(int threads, Progress progress, Optional<Consumer<Results>> soFar)
            throws InputException {
        boolean keepSamples = scenario.isOn(Setting.SWITCH_SAVE_VARS_NPY) && !hazard.isPartial();
        if (keepSamples
                && 2.0 * Double.BYTES * scenario.samples() * hazard.eventIds().size()
                        > Runtime.getRuntime().maxMemory()) {
            throw tooLarge();
        }
        return resultsOf(Simulation.run(
                facility,
                hazard,
                new Simulation.Settings(
                        scenario.samples(), scenario.seed(), threads, scenario.stateBounds(), keepSamples),
                progress,
                soFar.map(look -> new Simulation.Watcher(
                        FIRST_LOOK, part -> look.accept(Results.of(facility, scenario, hazard, part, false))))));
    }

    public Results resultsOf(SimulationResult simulation) {
        return Results.of(facility, scenario, hazard, simulation, hasRecovery());
    }

    private InputException tooLarge() {
        return new InputException(
                project.configName(),
                "The results for " + Names.count(hazard.count(), "event") + " do not fit in Java's "
                        + Runtime.getRuntime().maxMemory() / 1_000_000 + " MB of memory.",
                (scenario.isOn(Setting.SWITCH_SAVE_VARS_NPY) ? "Turn SAVE_VARS_NPY off, use" : "Use")
                        + " fewer levels or events, or give Java more with -Xmx.");
    }
}
