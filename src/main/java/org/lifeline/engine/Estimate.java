package org.lifeline.engine;

/**
 * A sampled quantity.
 *
 * @param deviation the samples' standard deviation, with their number as the divisor
 */
public record Estimate(double mean, double deviation, int samples) {
    static Estimate ofProbability(double probability, int samples) {
        return new Estimate(probability, Math.sqrt(probability * (1 - probability)), samples);
    }

    /** The standard error of the mean; NaN for a single sample, which says nothing of its spread. */
    public double standardError() {
        return samples < 2 ? Double.NaN : deviation / Math.sqrt(samples - 1.0);
    }
}
