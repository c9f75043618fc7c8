package org.lifeline.analysis.events;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/** A histogram of fractions, with a bin for each value at four decimals. */
public final class ValueCounts implements Serializable {
    private static final double STEPS = 1e4;
    private static final int QUANTILES = 20_000;

    private final TreeMap<Long, Long> counts = new TreeMap<>();

    void add(double share) {
        // Rounded down, so that it stays on its side of any round bound.
        counts.merge((long) (share * STEPS + 1e-9), 1L, Long::sum);
    }

    void merge(ValueCounts other) {
        other.counts.forEach((step, count) -> counts.merge(step, count, Long::sum));
    }

    /** Rising values that are spread as the shares are, from the least to the greatest. */
    public double[] quantiles() {
        long all = counts.values().stream().mapToLong(Long::longValue).sum();
        double[] values = new double[(int) Math.min(all, QUANTILES)];
        int filled = 0;
        long passed = 0;
        for (Map.Entry<Long, Long> step : counts.entrySet()) {
            passed += step.getValue();
            while (filled < values.length && filled * (all - 1) / Math.max(1, values.length - 1) < passed) {
                values[filled++] = step.getKey() / STEPS;
            }
        }
        return values;
    }
}
