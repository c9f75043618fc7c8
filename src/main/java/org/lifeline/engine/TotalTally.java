package org.lifeline.engine;

import java.io.Serializable;
import java.math.BigInteger;

/** The sum, the sum of squares and the system states of one total, loss or output, at each level. */
final class TotalTally implements Serializable {
    private final int levels;
    private final Int128Sums sums;
    private final Int128Sums squares;
    private final LevelCounts reached;

    TotalTally(int levels, int states) {
        this.levels = levels;
        sums = new Int128Sums(levels);
        squares = new Int128Sums(levels);
        reached = new LevelCounts(states, levels);
    }

    /** Records that one sample's total, in coarse units, changes at a level. Before level 0 every total is 0. */
    void change(int level, long before, long after) {
        sums.add(level, after - before);
        squares.addProduct(level, after - before, after + before);
    }

    /** Records so many samples of an event that have one total, which is this far from its undamaged value. */
    void add(long total, int samples, long harm, long[] thresholds) {
        sums.addProduct(0, total, samples);
        squares.addProduct(0, total * samples, total);
        for (int state = 0; state < thresholds.length && harm >= thresholds[state]; state++) {
            reached.change(state, 0, samples);
        }
    }

    LevelCounts reached() {
        return reached;
    }

    void merge(TotalTally other) {
        sums.merge(other.sums);
        squares.merge(other.squares);
        reached.merge(other.reached);
    }

    void accumulate() {
        sums.accumulate(0, levels);
        squares.accumulate(0, levels);
        reached.accumulate();
    }

    Estimate estimate(int level, int samples, FixedPoint scale) {
        BigInteger sum = sums.get(level);
        BigInteger spread =
                squares.get(level).multiply(BigInteger.valueOf(samples)).subtract(sum.pow(2));
        return new Estimate(
                scale.mean(sum, samples), Math.sqrt(spread.doubleValue()) / samples / scale.coarseUnits(), samples);
    }
}
