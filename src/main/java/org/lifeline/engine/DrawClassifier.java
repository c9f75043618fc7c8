package org.lifeline.engine;

import java.util.Arrays;
import org.lifeline.model.ComponentType;

/**
 * Sorts draws into the few outcomes that a type's curves can tell apart at the levels of a run.
 *
 * <p>The state at a level is the number of curves above the draw. So two draws with no curve's height between them
 * give the same state at every level, whether or not the curves rise.
 */
final class DrawClassifier {
    private static final int BUCKETS_PER_OUTCOME = 8;
    private static final int MAX_BUCKETS = 4096;

    private final int levels;
    private final int ranks;
    private final boolean rising;

    /** By level, then rank: the curves' heights, highest first. */
    private final double[] heights;

    /** The least draw of each outcome, and last a value above every draw, which stops a search. */
    private final double[] leastDraws;

    /** A guide table (Chen and Asau, 1974): by bucket of the draw, the outcome to search from. */
    private final int[] guide;

    DrawClassifier(ComponentType type, double[] intensities) {
        levels = intensities.length;
        ranks = type.states().size();
        heights = new double[ranks * levels];
        double[] sorted = new double[ranks];
        boolean neverFalls = true;
        for (int level = 0; level < levels; level++) {
            for (int state = 0; state < ranks; state++) {
                sorted[state] = type.states().get(state).exceedance(intensities[level]);
            }
            Arrays.sort(sorted);
            for (int rank = 0; rank < ranks; rank++) {
                heights[level * ranks + rank] = sorted[ranks - 1 - rank];
                neverFalls &= level == 0 || height(level, rank) >= height(level - 1, rank);
            }
        }
        rising = neverFalls;
        leastDraws = boundaries(heights);
        guide = new int[Integer.highestOneBit(Math.min(MAX_BUCKETS, count() * BUCKETS_PER_OUTCOME))];
        for (int bucket = 1; bucket < guide.length; bucket++) {
            guide[bucket] = search(guide[bucket - 1], (double) bucket / guide.length);
        }
    }

    int count() {
        return leastDraws.length - 1;
    }

    /** True if no curve falls along the levels, so that a component's state never improves. */
    boolean isRising() {
        return rising;
    }

    /** Writes the outcomes of so many draws, and counts how often each has been drawn. */
    void classify(double[] draws, int count, int[] outcomes, int[] timesDrawn) {
        for (int sample = 0; sample < count; sample++) {
            int outcome = search(guide[(int) (draws[sample] * guide.length)], draws[sample]);
            outcomes[sample] = outcome;
            timesDrawn[outcome]++;
        }
    }

    /** By outcome: the first level at which it reaches a state, or the number of levels. The curves must rise. */
    int[] levelsReaching(int rank) {
        int[] reaching = new int[count()];
        int level = 0;
        for (int outcome = 0; outcome < reaching.length; outcome++) {
            while (level < levels && height(level, rank) <= leastDraws[outcome]) {
                level++;
            }
            reaching[outcome] = level;
        }
        return reaching;
    }

    int state(int outcome, int level) {
        int state = 0;
        while (state < ranks && height(level, state) > leastDraws[outcome]) {
            state++;
        }
        return state;
    }

    /** The next level at which the state is not the one that it is at this level; the number of levels if there is none. */
    int nextChange(int outcome, int level) {
        int state = state(outcome, level);
        int same = level;
        int other = levels;
        while (same + 1 < other) {
            // Only where curves rise is a state, once left, never entered again.
            int probe = rising ? (same + other) >>> 1 : same + 1;
            if (isIn(state, leastDraws[outcome], probe)) {
                same = probe;
            } else {
                other = probe;
            }
        }
        return other;
    }

    private boolean isIn(int state, double draw, int level) {
        return (state == ranks || height(level, state) <= draw) && (state == 0 || height(level, state - 1) > draw);
    }

    private static double[] boundaries(double[] heights) {
        double[] sorted = heights.clone();
        Arrays.sort(sorted);
        double[] distinct = new double[sorted.length + 2];
        int size = 1;
        for (double height : sorted) {
            if (height > distinct[size - 1] && height < 1) {
                distinct[size++] = height;
            }
        }
        distinct[size] = 1;
        return Arrays.copyOf(distinct, size + 1);
    }

    private int search(int fromOutcome, double draw) {
        int outcome = fromOutcome;
        while (leastDraws[outcome + 1] <= draw) {
            outcome++;
        }
        return outcome;
    }

    private double height(int level, int rank) {
        return heights[level * ranks + rank];
    }
}
