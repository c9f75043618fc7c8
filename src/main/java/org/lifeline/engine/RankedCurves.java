package org.lifeline.engine;

import java.util.Arrays;
import org.lifeline.model.ComponentType;

/**
 * A type's damage curves at the levels of a run, sorted by height at each level. The state is the number of curves
 * above the draw, so a component is beyond state k exactly where the curve of rank k (from 0) is above it.
 */
final class RankedCurves {
    private static final int BUCKETS_PER_LEVEL = 8;
    private static final int MAX_BUCKETS = 4096;

    private final int levels;
    private final int ranks;
    private final int buckets;
    private final boolean rising;

    /** By rank, then level; each rank ends with a value above every draw, which stops a search. */
    private final double[] heights;

    /** A guide table (Chen and Asau, 1974): by bucket of the draw, then rank, the level to search from. */
    private final int[] guide;

    RankedCurves(ComponentType type, double[] intensities) {
        levels = intensities.length;
        ranks = type.states().size();
        heights = new double[ranks * (levels + 1)];
        Arrays.fill(heights, 2);
        double[] sorted = new double[ranks];
        boolean neverFalls = true;
        for (int level = 0; level < levels; level++) {
            for (int state = 0; state < ranks; state++) {
                sorted[state] = type.states().get(state).fragility().at(intensities[level]);
            }
            Arrays.sort(sorted);
            for (int rank = 0; rank < ranks; rank++) {
                heights[rank * (levels + 1) + level] = sorted[ranks - 1 - rank];
                neverFalls &= level == 0 || height(rank, level) >= height(rank, level - 1);
            }
        }
        rising = neverFalls;
        buckets = Math.min(MAX_BUCKETS, Integer.highestOneBit(1 + (levels - 1) * BUCKETS_PER_LEVEL));
        guide = new int[buckets * ranks];
        for (int rank = 0; rank < ranks; rank++) {
            int level = 0;
            for (int bucket = 0; bucket < buckets; bucket++) {
                level = search(rank, level, (double) bucket / buckets);
                guide[bucket * ranks + rank] = level;
            }
        }
    }

    int ranks() {
        return ranks;
    }

    /** True if no curve falls along the levels, so that a component's state never improves. */
    boolean isRising() {
        return rising;
    }

    /** For rising curves, the first level at which this rank is above the draw; the number of levels if it never is. */
    int firstLevelAbove(int rank, double draw) {
        int bucket = (int) (draw * buckets);
        return search(rank, guide[bucket * ranks + rank], draw);
    }

    int state(int level, double draw) {
        int state = 0;
        while (state < ranks && height(state, level) > draw) {
            state++;
        }
        return state;
    }

    private int search(int rank, int fromLevel, double draw) {
        int level = fromLevel;
        while (height(rank, level) <= draw) {
            level++;
        }
        return level;
    }

    private double height(int rank, int level) {
        return heights[rank * (levels + 1) + level];
    }
}
