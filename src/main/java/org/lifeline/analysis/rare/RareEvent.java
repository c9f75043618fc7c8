package org.lifeline.analysis.rare;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.lifeline.engine.Progress;

/** An event among independent variables, and a way to find the modes in which it happens. It belongs to one thread. */
public sealed interface RareEvent permits LimitStateEvent, FacilityEvent {
    List<RandomVariable> variables();

    /** The variables that it depends on. No others are drawn. */
    int[] used();

    boolean happens(double[] values);

    /** A first guess at how to sample it, with a part for each mode; empty if no case of it was found. */
    Optional<SamplingMixture> explore(UniformRandomProvider random, Progress progress);

    /** Parts for the modes among these cases that have not been met before. */
    default List<SamplingMixture.Part> newModes(List<double[]> cases) {
        return List.of();
    }
}
