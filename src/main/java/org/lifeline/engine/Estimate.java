package org.lifeline.engine;

import java.util.Arrays;

/**
 * A sampled quantity.
 *
 * @param deviation the samples' standard deviation, with their number as the divisor
 */
public record Estimate(double mean, double deviation, int samples) {
    /** Of one or more samples' values. */
    public static Estimate of(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
        return new Estimate(mean, Math.sqrt(variance), values.length);
    }

    static Estimate ofProbability(double probability, int samples) {
        return new Estimate(probability, Math.sqrt(probability * (1 - probability)), samples);
    }

    /** The standard error of the mean; NaN for a single sample, which says nothing of its spread. */
    public double standardError() {
        return samples < 2 ? Double.NaN : deviation / Math.sqrt(samples - 1.0);
    }
}
