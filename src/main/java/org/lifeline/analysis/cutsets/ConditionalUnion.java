package org.lifeline.analysis.cutsets;

import org.lifeline.analysis.copula.GivenFactors;

/**
 * The event that one or more of some cut sets fail, as a function of the components' probabilities given the common
 * factors. Those come in blocks that are independent of each other.
 */
interface ConditionalUnion {
    /** Where each component is found among the blocks. Both arrays are by component. */
    record Layout(int[] block, int[] place) {}

    /** Sums by component: the probability that it decides the event, and that it does so and has failed. */
    record Deciding(double[] either, double[] failed) {}

    double probability(GivenFactors[] blocks);

    /** Adds to the sums with this weight, and returns the probability. */
    double addDeciding(GivenFactors[] blocks, double weight, Deciding sums);

    /** The steps that {@link #probability} takes for each value of the factors. */
    long size();
}
