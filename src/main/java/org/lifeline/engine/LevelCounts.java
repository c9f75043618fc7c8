package org.lifeline.engine;

import java.io.Serializable;

/**
 * Rows of counts along the levels of a run. While sampling, each holds only its changes from one level to the next, so
 * the cost follows the number of changes and not the number of levels.
 */
final class LevelCounts implements Serializable {
    private final int width;
    private final int[] counts;

    LevelCounts(int rows, int levels) {
        // One spare level takes the changes that fall beyond the run, which saves a test.
        width = levels + 1;
        if ((long) rows * width > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError("too many damage states times levels for one array");
        }
        counts = new int[rows * width];
    }

    void change(int row, int level, int by) {
        counts[row * width + level] += by;
    }

    void merge(LevelCounts other) {
        for (int i = 0; i < counts.length; i++) {
            counts[i] += other.counts[i];
        }
    }

    /** Turns the changes into the counts themselves. */
    void accumulate() {
        for (int start = 0; start < counts.length; start += width) {
            for (int i = start + 1; i < start + width; i++) {
                counts[i] += counts[i - 1];
            }
        }
    }

    int get(int row, int level) {
        return counts[row * width + level];
    }
}
