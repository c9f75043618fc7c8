package org.lifeline.engine;

import java.util.Arrays;

/** Puts one sample's failures in order of level, and counts how far each component class has failed. */
final class ClassFailures {
    private static final int NONE = -1;

    private final int[][] thresholds;
    private final int[] failed;
    private final int[] reached;

    // A linked list of changes for each level, and one more for those beyond the run.
    private final int[] firstAtLevel;
    private int[] next = new int[64];
    private int[] classes = new int[64];
    private int[] changes = new int[64];
    private int size;

    ClassFailures(int[][] thresholds, int levels) {
        this.thresholds = thresholds;
        failed = new int[thresholds.length];
        reached = new int[thresholds.length];
        firstAtLevel = new int[levels + 1];
        Arrays.fill(firstAtLevel, NONE);
    }

    /** Notes that a member of the class fails at this level (+1), or has no longer failed (-1). */
    void add(int componentClass, int level, int change) {
        if (size == next.length) {
            next = Arrays.copyOf(next, 2 * size);
            classes = Arrays.copyOf(classes, 2 * size);
            changes = Arrays.copyOf(changes, 2 * size);
        }
        next[size] = firstAtLevel[level];
        classes[size] = componentClass;
        changes[size] = change;
        firstAtLevel[level] = size++;
    }

    /** Tallies the sample, and makes ready for the next. */
    void drainInto(Counts classStates) {
        for (int level = 0; level < firstAtLevel.length - 1; level++) {
            for (int entry = firstAtLevel[level]; entry != NONE; entry = next[entry]) {
                int componentClass = classes[entry];
                int[] needed = thresholds[componentClass];
                failed[componentClass] += changes[entry];
                int state = 0;
                for (int threshold : needed) {
                    state += failed[componentClass] >= threshold ? 1 : 0;
                }
                classStates.move(componentClass * needed.length, level, reached[componentClass], state);
                reached[componentClass] = state;
            }
        }
        Arrays.fill(firstAtLevel, NONE);
        Arrays.fill(failed, 0);
        Arrays.fill(reached, 0);
        size = 0;
    }
}
