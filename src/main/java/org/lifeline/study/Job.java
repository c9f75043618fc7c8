package org.lifeline.study;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.lifeline.analysis.Results;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.engine.SimulationResult;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Need;

/**
 * A study that is ready to run.
 *
 * @param problems those that do not stop a simulation
 * @param hashes the SHA-256 of each input, by file name
 */
public record Job(
        Project project,
        Facility facility,
        Scenario scenario,
        Hazard hazard,
        List<Problem> problems,
        Map<String, String> hashes) {

    /** All cores, unless the config asks for one. */
    public int usualThreads() {
        return scenario.isOn(Setting.SWITCH_MULTIPROCESS) ? Runtime.getRuntime().availableProcessors() : 1;
    }

    /** @throws CancellationException if {@code progress} throws it */
    public Run run(int threads, Progress progress) throws InputException {
        long start = System.nanoTime();
        boolean keepSamples = scenario.isOn(Setting.SWITCH_SAVE_VARS_NPY);
        if (keepSamples
                && 2.0 * Double.BYTES * scenario.samples() * hazard.eventIds().size()
                        > Runtime.getRuntime().maxMemory()) {
            throw tooLarge();
        }
        try {
            SimulationResult simulation = Simulation.run(
                    facility,
                    hazard,
                    new Simulation.Settings(
                            scenario.samples(), scenario.seed(), threads, scenario.stateBounds(), keepSamples),
                    progress);
            boolean withRecovery = problems.stream().noneMatch(problem -> problem.stops(Need.RESTORATION));
            return new Run(
                    this,
                    Results.of(facility, scenario, hazard, simulation, withRecovery),
                    Duration.ofNanos(System.nanoTime() - start));
        } catch (OutOfMemoryError exhausted) {
            throw tooLarge();
        }
    }

    private InputException tooLarge() {
        return new InputException(
                project.configName(),
                "The results for " + Names.count(hazard.eventIds().size(), "event") + " do not fit in Java's "
                        + Runtime.getRuntime().maxMemory() / 1_000_000 + " MB of memory.",
                (scenario.isOn(Setting.SWITCH_SAVE_VARS_NPY) ? "Turn SAVE_VARS_NPY off, use" : "Use")
                        + " fewer levels or events, or give Java more with -Xmx.");
    }
}
