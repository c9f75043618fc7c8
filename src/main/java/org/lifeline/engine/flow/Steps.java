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
public final class Steps {
    private final int levels;
    private final int[] first;
    private int[] ends = new int[256];
    private double[] values = new double[256];
    private int size;
    private int open;
    private int kept;

    Steps(int functions, int levels) {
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
        first[function] = size;
        open = size;
    }

    /** Continues the function that was begun last with this value, up to a level beyond its end so far. */
    public void extend(int end, double value) {
        if (size > open && values[size - 1] == value) {
            ends[size - 1] = end;
            return;
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        ends[size] = end;
        values[size++] = value;
    }

    /** Forgets every function but the constants. */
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

    void min(int function, int left, int right) {
        int a = first[left];
        int b = first[right];
        begin(function);
        int end;
        do {
            int endA = ends[a];
            int endB = ends[b];
            end = Math.min(endA, endB);
            extend(end, Math.min(values[a], values[b]));
            a += endA <= endB ? 1 : 0;
            b += endB <= endA ? 1 : 0;
        } while (end < levels);
    }

    /** The sum, capped. The cap keeps out the steps of capacity that nobody needs. */
    void sum(int function, int left, int right, double cap) {
        int a = first[left];
        int b = first[right];
        begin(function);
        int end;
        do {
            int endA = ends[a];
            int endB = ends[b];
            end = Math.min(endA, endB);
            extend(end, Math.min(cap, values[a] + values[b]));
            a += endA <= endB ? 1 : 0;
            b += endB <= endA ? 1 : 0;
        } while (end < levels);
    }

    void scale(int function, int source, double factor) {
        int step = first[source];
        begin(function);
        do {
            extend(ends[step], factor * values[step]);
        } while (ends[step++] < levels);
    }
}
