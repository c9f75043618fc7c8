package org.lifeline.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * Turns losses and outputs into whole numbers. Sums of whole numbers are exact, so tallies merge to the same bits in
 * any order, and a value that never varies has a deviation of exactly 0.
 *
 * <p>Parts are added up in fine units, and only their total is rounded to the coarse units that are tallied, so that
 * three thirds make 1.
 *
 * @param coarseUnits how many coarse units make 1
 */
record FixedPoint(double coarseUnits) {
    private static final int FINE_PER_COARSE = 1000;

    /** Twelve decimals for totals up to 100; fewer above that, so that no sum of squares overflows 128 bits. */
    static FixedPoint upTo(double largestTotal) {
        return new FixedPoint(Math.pow(10, 12 - Math.max(0, Math.ceil(Math.log10(largestTotal / 100)))));
    }

    long fine(double value) {
        return Math.round(value * coarseUnits * FINE_PER_COARSE);
    }

    static long coarse(long fine) {
        return (fine + FINE_PER_COARSE / 2) / FINE_PER_COARSE;
    }

    double mean(BigInteger coarseSum, int samples) {
        return meanOfFine(coarseSum.multiply(BigInteger.valueOf(FINE_PER_COARSE)), samples);
    }

    double meanOfFine(BigInteger fineSum, int samples) {
        BigDecimal divisor =
                BigDecimal.valueOf(coarseUnits).multiply(BigDecimal.valueOf((long) samples * FINE_PER_COARSE));
        return new BigDecimal(fineSum).divide(divisor, MathContext.DECIMAL64).doubleValue();
    }
}
