package org.lifeline.engine;

import java.util.List;

/**
 * What a simulation found.
 *
 * @param undamagedOutput as a fraction of the nominal output
 * @param losses by sample, then event; empty unless the samples were kept
 * @param outputs likewise, as fractions of the nominal output
 * @param lossCounts of all the samples of a set of events; empty for a sweep
 */
public record SimulationResult(
        List<EventResult> events,
        double undamagedOutput,
        double[][] losses,
        double[][] outputs,
        LossCounts lossCounts) {}
