package org.lifeline.analysis.rare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The shares of a mixture's parts, which sum to 1. */
final class MixtureWeights {
    private static final int STEPS = 20;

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
        // The first part whose cumulative share is above the draw, so never one with no share.
        double draw = random.nextDouble() * cumulative[shares.length - 1];
        int from = 0;
        int to = shares.length - 1;
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (cumulative[middle] > draw) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
        return from;
    }

    /** @param values by part */
    double mean(double[] values) {
        double sum = 0;
        for (int part = 0; part < shares.length; part++) {
            sum += shares[part] * values[part];
        }
        return sum;
    }

    /**
     * The shares that would give an estimate the least variance. That is convex in the shares, so they are moved
     * step by step towards each part's credit for the variance.
     *
     * @param cases drawn with the present shares, each as the parts' density ratios
     */
    MixtureWeights ofLeastVariance(List<double[]> cases) {
        double unit = cases.stream().mapToDouble(this::mean).min().orElse(1);
        MixtureWeights best = this;
        for (int step = 0; step < STEPS; step++) {
            double[] gains = new double[shares.length];
            for (double[] ratios : cases) {
                double density = best.mean(ratios);
                for (int part = 0; part < gains.length && Double.isFinite(density); part++) {
                    gains[part] += unit / mean(ratios) * (unit / density) * (best.of(part) * ratios[part] / density);
                }
            }
            best = best.halfwayTo(gains);
        }
        return best;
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
