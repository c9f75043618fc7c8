package org.lifeline.study.run;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.events.EventSummary;
import org.lifeline.engine.CompiledFacility;
import org.lifeline.engine.LossCounts;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.engine.SimulationResult;
import org.lifeline.format.hazard.Footprint;
import org.lifeline.format.results.EventTable;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.study.project.Job;

/**
 * Simulates a large set some events at a time, on any thread or machine. No result depends on where the batches are cut.
 */
public final class EventBatches implements Serializable {
    private static final int MOST_EVENTS = 250;

    /** Events times components, and events times kept samples, for a few megabytes. */
    private static final int COMPONENT_EVENTS = 100_000;

    private static final int KEPT_SAMPLES = 200_000;

    private final Facility facility;
    private final Scenario scenario;

    /** Gives the sites and the size of the whole, but holds no events. */
    private final Hazard.EventSet set;

    private final boolean withRecovery;

    /** Made once, since compiling a large network takes longer than a batch. */
    private transient @Nullable CompiledFacility compiled;

    /** @param rows what the events add to each table */
    public record Batch(List<byte[]> rows, List<EventSummary> summaries, LossCounts lossCounts)
            implements Serializable {}

    public EventBatches(Job job, Hazard.EventSet set) {
        facility = job.facility();
        scenario = job.scenario();
        this.set = set.holding(List.of(), new double[0][]);
        withRecovery = job.hasRecovery();
    }

    /** How many events to give at a time. */
    public int size() {
        int kept = keepsSamples() ? KEPT_SAMPLES / scenario.samples() : MOST_EVENTS;
        return Math.max(
                1,
                Math.min(
                        Math.min(MOST_EVENTS, kept),
                        COMPONENT_EVENTS / facility.components().size()));
    }

    public Batch simulate(List<Footprint> events, Progress progress) {
        Hazard hazard = Footprint.asPartOf(set, events);
        SimulationResult simulation = Simulation.run(
                compiled(),
                hazard,
                new Simulation.Settings(scenario.samples(), scenario.seed(), 1, scenario.stateBounds(), keepsSamples()),
                progress);
        Results results = Results.of(facility, scenario, hazard, simulation, withRecovery);
        return new Batch(
                EventTable.of(results).stream()
                        .map(table -> table.rows().bytes())
                        .toList(),
                results.summaries(),
                simulation.lossCounts());
    }

    private synchronized CompiledFacility compiled() {
        if (compiled == null) {
            compiled = new CompiledFacility(facility, scenario.stateBounds());
        }
        return compiled;
    }

    private boolean keepsSamples() {
        return scenario.isOn(Setting.SWITCH_SAVE_VARS_NPY);
    }
}
