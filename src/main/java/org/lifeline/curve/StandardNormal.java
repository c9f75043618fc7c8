package org.lifeline.curve;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** Φ and its inverse, accurate far into both tails. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    public static double cdf(double z) {
        return 0.5 * Erfc.value(-z / ROOT_TWO);
    }

    public static double quantile(double probability) {
        return -ROOT_TWO * InverseErfc.value(2 * probability);
    }

    public static double density(double z) {
        return StrictMath.exp(-z * z / 2) / ROOT_TWO_PI;
    }
}
