package org.lifeline.engine;

import java.util.Arrays;

/** Puts one sample's failures in order of level, and counts how many members of each class have failed. */
final class ClassFailures {
    private final int[] firstRow;
    private final int[] nextRow;

    /** For a counting sort; the last place takes the changes beyond the run. */
    private final int[] atLevel;

    private int[] levels = new int[64];
    private int[] classes = new int[64];
    private int[] signs = new int[64];
    private int[] order = new int[64];
    private int size;

    /** @param firstRow by class, its first row in the tally */
    ClassFailures(int[] firstRow, int levels) {
        this.firstRow = firstRow;
        nextRow = new int[firstRow.length];
        atLevel = new int[levels + 1];
    }

    /** Notes that a member of the class fails at this level (1), or has no longer failed (-1). */
    void add(int componentClass, int level, int sign) {
        if (size == order.length) {
            levels = Arrays.copyOf(levels, 2 * size);
            classes = Arrays.copyOf(classes, 2 * size);
            signs = Arrays.copyOf(signs, 2 * size);
            order = new int[2 * size];
        }
        levels[size] = level;
        classes[size] = componentClass;
        signs[size++] = sign;
        atLevel[level]++;
    }

    /** Tallies the sample, and makes ready for the next. */
    void drainInto(LevelCounts failedMembers) {
        if ((long) size * size < 2L * atLevel.length) {
            sortByInsertion();
        } else {
            sortByCounting();
        }
        System.arraycopy(firstRow, 0, nextRow, 0, firstRow.length);
        for (int i = 0; i < size; i++) {
            int entry = order[i];
            int row = nextRow[classes[entry]];
            failedMembers.change(Math.min(row, row + signs[entry]), levels[entry], signs[entry]);
            nextRow[classes[entry]] = row + signs[entry];
        }
        size = 0;
    }

    /** For a few failures among many levels. It gives the same order as the counting sort. */
    private void sortByInsertion() {
        for (int entry = 0; entry < size; entry++) {
            int place = entry;
            for (; place > 0 && levels[order[place - 1]] >= levels[entry]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = entry;
            atLevel[levels[entry]] = 0;
        }
    }

    private void sortByCounting() {
        int total = 0;
        for (int level = 0; level < atLevel.length; level++) {
            total += atLevel[level];
            atLevel[level] = total;
        }
        for (int entry = 0; entry < size; entry++) {
            order[--atLevel[levels[entry]]] = entry;
        }
        Arrays.fill(atLevel, 0);
    }
}
