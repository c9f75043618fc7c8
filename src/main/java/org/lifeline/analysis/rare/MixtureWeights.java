package org.lifeline.analysis.rare;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The shares of a mixture's parts, which sum to 1. */
final class MixtureWeights {
    private final double[] shares;
    private final double[] cumulative;

    /** @param weights in any scale */
    MixtureWeights(double[] weights) {
        double total = Arrays.stream(weights).sum();
        shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
        cumulative = new double[shares.length];
        Arrays.setAll(cumulative, part -> shares[part] + (part == 0 ? 0 : cumulative[part - 1]));
    }

    double of(int part) {
        return shares[part];
    }

    int choose(UniformRandomProvider random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble());
        return Math.min(shares.length - 1, found < 0 ? -found - 1 : found + 1);
    }

    /** With further parts, whose weights are in the scale of the shares so far. */
    MixtureWeights with(double[] more) {
        return new MixtureWeights(
                DoubleStream.concat(Arrays.stream(shares), Arrays.stream(more)).toArray());
    }

    /** Moves towards the parts' credit for some cases, but only halfway, so that no part is lost by chance. */
    MixtureWeights halfwayTo(double[] credit) {
        double total = Arrays.stream(credit).sum();
        return total > 0
                ? new MixtureWeights(IntStream.range(0, shares.length)
                        .mapToDouble(part -> shares[part] + credit[part] / total)
                        .toArray())
                : this;
    }
}
