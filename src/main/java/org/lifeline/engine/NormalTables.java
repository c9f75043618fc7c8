package org.lifeline.engine;

import java.util.function.DoubleUnaryOperator;
import org.lifeline.curve.StandardNormal;

/**
 * Φ and its inverse for the inner loop, by cubic interpolation between exact values and slopes. They are several times
 * as fast as {@link StandardNormal}, and a probability is right to a millionth of itself.
 */
final class NormalTables {
    private static final int CELLS = 1024;

    /** The quantile bends too sharply in so many cells at each end, and is worked out exactly there. */
    private static final int END_CELLS = 16;

    /** Φ is tabulated this far from 0. */
    private static final double REACH = 6;

    private static final double[] QUANTILES =
            table(StandardNormal::quantile, u -> 1 / StandardNormal.density(StandardNormal.quantile(u)), 0, 1);
    private static final double[] PROBABILITIES = table(StandardNormal::cdf, StandardNormal::density, -REACH, REACH);

    private NormalTables() {}

    /** Finite for any draw on [0, 1). */
    static double quantile(double draw) {
        double place = draw * CELLS;
        return place >= END_CELLS && place < CELLS - END_CELLS
                ? interpolate(QUANTILES, place)
                : StandardNormal.quantile(Math.max(draw, 0x1.0p-54));
    }

    /** Below 1, as a draw must be. */
    static double cdf(double z) {
        double place = (z + REACH) * (CELLS / (2 * REACH));
        return place >= 0 && place < CELLS
                ? interpolate(PROBABILITIES, place)
                : Math.min(StandardNormal.cdf(z), Math.nextDown(1.0));
    }

    /** Each knot's value, then its slope per cell. */
    private static double[] table(DoubleUnaryOperator value, DoubleUnaryOperator slope, double from, double to) {
        double[] table = new double[2 * (CELLS + 1)];
        double width = (to - from) / CELLS;
        for (int knot = 0; knot <= CELLS; knot++) {
            table[2 * knot] = value.applyAsDouble(from + knot * width);
            table[2 * knot + 1] = width * slope.applyAsDouble(from + knot * width);
        }
        return table;
    }

    private static double interpolate(double[] table, double place) {
        int cell = (int) place;
        double t = place - cell;
        double rise = table[2 * cell + 2] - table[2 * cell];
        double left = table[2 * cell + 1] - rise;
        double right = rise - table[2 * cell + 3];
        return table[2 * cell] + t * (rise + (1 - t) * (left + t * (right - left)));
    }
}
