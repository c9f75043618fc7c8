package org.lifeline.engine.flow;

import java.util.Arrays;

/**
 * The step functions of one sample: how each capacity changes along the levels of a sweep.
 *
 * <p>A sample keeps its draws from level to level, so a component changes state at a few levels only. Working on those
 * steps answers the whole sweep at about the cost of one level. Nothing here assumes that a function only falls.
 *
 * <p>Functions are numbered, and written one at a time into shared arrays. A step holds its value up to, but not at,
 * its end; a function's last step ends at the number of levels.
 */
public final class StepFunctions {
    private final int levels;
    private final int[] first;
    private int[] ends = new int[256];
    private double[] values = new double[256];
    private int size;
    private int open;
    private int kept;

    StepFunctions(int functions, int levels) {
        this.levels = levels;
        this.first = new int[functions];
    }

    /** The index of the function's first step. The others follow it. */
    public int first(int function) {
        return first[function];
    }

    public int end(int step) {
        return ends[step];
    }

    public double value(int step) {
        return values[step];
    }

    /** Starts to write a function. */
    public void begin(int function) {
        first[function] = beginUnnamed();
    }

    /** Starts to write steps that belong to no function yet, and returns the first. */
    public int beginUnnamed() {
        if (size + levels > ends.length) {
            ends = Arrays.copyOf(ends, 2 * (size + levels));
            values = Arrays.copyOf(values, ends.length);
        }
        open = size;
        return size;
    }

    /** Makes all that is written outlive {@link #clear()}. */
    public void keep() {
        kept = size;
    }

    /** Gives a function kept steps, without copying them. */
    public void reuse(int function, int firstStep) {
        first[function] = firstStep;
    }

    /** Continues the function that was begun last with this value, up to a level beyond its end so far. */
    public void extend(int end, double value) {
        if (size > open && values[size - 1] == value) {
            ends[size - 1] = end;
            return;
        }
        ends[size] = end;
        values[size++] = value;
    }

    /** Forgets all but the constants and the kept steps. */
    public void clear() {
        size = kept;
    }

    int levels() {
        return levels;
    }

    /** Writes a function that outlives {@link #clear()}. Constants are written before all others. */
    void constant(int function, double value) {
        begin(function);
        extend(levels, value);
        kept = size;
    }

    /** @param mayRise false promises that neither operand rises, so that a minimum of 0 is the last */
    void min(int function, int left, int right, boolean mayRise) {
        int a = first[left];
        int b = first[right];
        begin(function);
        double last = mayRise ? -1 : 0;
        int step = size - 1;
        double before = -1;
        int end;
        do {
            int endA = ends[a];
            int endB = ends[b];
            double value = Math.min(values[a], values[b]);
            end = Math.min(endA, endB);
            step += oneIfDifferent(value, before);
            ends[step] = end;
            values[step] = value;
            before = value;
            a += oneIfAtMost(endA, endB);
            b += oneIfAtMost(endB, endA);
        } while (end < levels && before > last);
        ends[step] = levels;
        size = step + 1;
    }

    /** The sum, capped. The cap keeps out the steps of capacity that nobody needs. */
    void sum(int function, int left, int right, double cap) {
        int a = first[left];
        int b = first[right];
        begin(function);
        int step = size - 1;
        double before = -1;
        int end;
        do {
            int endA = ends[a];
            int endB = ends[b];
            double value = Math.min(cap, values[a] + values[b]);
            end = Math.min(endA, endB);
            step += oneIfDifferent(value, before);
            ends[step] = end;
            values[step] = value;
            before = value;
            a += oneIfAtMost(endA, endB);
            b += oneIfAtMost(endB, endA);
        } while (end < levels);
        size = step + 1;
    }

    // These two are arithmetic because their answers are random, and a wrongly guessed branch costs more than a step.
    private static int oneIfAtMost(int a, int b) {
        return (a - b - 1) >>> 31;
    }

    private static int oneIfDifferent(double a, double b) {
        long bits = Double.doubleToRawLongBits(a) ^ Double.doubleToRawLongBits(b);
        return (int) ((bits | -bits) >>> 63);
    }

    void scale(int function, int source, double factor) {
        int step = first[source];
        begin(function);
        do {
            extend(ends[step], factor * values[step]);
        } while (ends[step++] < levels);
    }
}
