package org.lifeline.curve;

/** Points of a sampled distribution. */
public final class Quantiles {
    private Quantiles() {}

    /** The least value that this share of the samples do not exceed; NaN if there are none. */
    public static double of(double[] sorted, double share) {
        return sorted.length == 0 ? Double.NaN : sorted[Math.max(0, (int) Math.ceil(share * sorted.length - 1e-9) - 1)];
    }
}
