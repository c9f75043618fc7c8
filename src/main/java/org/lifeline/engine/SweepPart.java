package org.lifeline.engine;

import java.io.Serializable;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;

/** Some of a sweep's samples, tallied on any machine. Parts merge, in any order, to the very result of one run. */
public final class SweepPart implements Serializable {
    private final Tally tally;
    private int samples;

    private SweepPart(Tally tally, int samples) {
        this.tally = tally;
        this.samples = samples;
    }

    /** The samples from the first up to, but without, the last. */
    public static SweepPart of(Facility facility, Scenario scenario, int from, int to) {
        return new SweepPart(
                Simulation.tally(facility, scenario.sweep(), settings(scenario, to - from), from), to - from);
    }

    /** Adds the other's samples to these. */
    public SweepPart merge(SweepPart other) {
        tally.merge(other.tally);
        samples += other.samples;
        return this;
    }

    /** Ends the merging. */
    public SimulationResult result(Facility facility, Scenario scenario) {
        return Simulation.resultOf(facility, scenario.sweep(), settings(scenario, samples), tally);
    }

    private static Simulation.Settings settings(Scenario scenario, int samples) {
        return new Simulation.Settings(samples, scenario.seed(), 1, scenario.stateBounds(), false);
    }
}
