package org.lifeline.analysis.cutsets;

import java.util.List;
import org.lifeline.analysis.copula.GivenFactors;

/**
 * The upper bound 1 − Π(1 − P(set)) of Esary and Proschan, for a union too large for a diagram. It holds for independent
 * components, so it takes one block at one value of the factors.
 */
final class UnionBound implements ConditionalUnion {
    /** A logarithm costs about as much as so many nodes of a diagram. */
    private static final int STEPS_PER_SET = 8;

    private final int[][] sets;
    private final int[] place;

    UnionBound(List<List<Integer>> sets, Layout layout) {
        this.sets = sets.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        place = layout.place();
    }

    @Override
    public long size() {
        return (long) STEPS_PER_SET * sets.length;
    }

    @Override
    public double probability(GivenFactors[] blocks) {
        double all = 0;
        for (int[] set : sets) {
            all += logSurvival(set, -1, blocks[0].failing()[0]);
        }
        return -Math.expm1(all);
    }

    @Override
    public double addDeciding(GivenFactors[] blocks, double weight, Deciding sums) {
        double[] failing = blocks[0].failing()[0];
        double all = 0;
        double[] own = new double[place.length];
        double[] ownIfFailed = new double[place.length];
        for (int[] set : sets) {
            double log = logSurvival(set, -1, failing);
            all += log;
            for (int component : set) {
                own[component] += log;
                ownIfFailed[component] += logSurvival(set, component, failing);
            }
        }
        for (int component = 0; component < own.length; component++) {
            double othersSurvive = weight * Math.exp(all - own[component]);
            sums.either()[component] -= othersSurvive * Math.expm1(ownIfFailed[component]);
            sums.failed()[component] -= othersSurvive * Math.expm1(own[component]);
        }
        return -Math.expm1(all);
    }

    /** It is kept finite, so that one set can be taken out of a sum again. */
    private double logSurvival(int[] set, int failed, double[] failing) {
        double product = Math.nextDown(1.0);
        for (int component : set) {
            product *= component == failed ? 1 : failing[place[component]];
        }
        return product < 1e-8 ? -product : Math.log1p(-product);
    }
}
