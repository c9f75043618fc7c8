package org.lifeline.analysis.compare;

/**
 * One figure of two forms of a facility. What is not known is NaN.
 *
 * @param standardError of the difference. It is far below that of either figure where the two share their draws
 */
public record Difference(double base, double value, double standardError) {
    private static final double Z_95 = 1.96;

    public double difference() {
        return value - base;
    }

    /** The difference lies within so much of its estimate, with 95% confidence. */
    public double margin() {
        return Z_95 * standardError;
    }
}
