package org.lifeline.engine;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.curve.Point;

/** How many samples reached each loss. The steps are the numbers of two digits from 0.0001 to 9.9 of the value. */
public final class LossCounts implements Serializable {
    public static final int SIZE = 5 * 90;
    private static final double[] STEPS = IntStream.range(0, SIZE)
            .mapToDouble(step -> (10 + step % 90) / Math.pow(10, 5 - Math.floorDiv(step, 90)))
            .toArray();

    /** By step: the samples from it up to the next. */
    private final long[] counts;

    public LossCounts() {
        this(new long[SIZE]);
    }

    public LossCounts(long[] counts) {
        this.counts = counts;
    }

    void add(double loss) {
        if (loss >= STEPS[0]) {
            int found = Arrays.binarySearch(STEPS, loss);
            counts[found >= 0 ? found : -found - 2]++;
        }
    }

    /** Adds the other's samples to these. */
    public LossCounts merge(LossCounts other) {
        Arrays.setAll(counts, step -> counts[step] + other.counts[step]);
        return this;
    }

    public long[] counts() {
        return counts.clone();
    }

    /** Each loss that some sample reached, with the number that did divided as given. */
    public List<Point> reached(double divisor) {
        Deque<Point> points = new ArrayDeque<>();
        long reached = 0;
        for (int step = SIZE - 1; step >= 0; step--) {
            reached += counts[step];
            if (reached > 0) {
                points.addFirst(new Point(STEPS[step], reached / divisor));
            }
        }
        return List.copyOf(points);
    }
}
