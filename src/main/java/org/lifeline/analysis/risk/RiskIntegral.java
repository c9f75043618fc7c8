package org.lifeline.analysis.risk;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lifeline.curve.Frequency;

/** The integral of a function of intensity over a site's hazard, by adaptive quadrature in the logarithm of the frequency. */
final class RiskIntegral {
    private static final double PIECE = 0.125;
    private static final double PRECISION = 1e-9;
    private static final int DEEPEST = 22;
    private static final double LEAST_LOG = -690;

    private final DoubleUnaryOperator integrand;

    private RiskIntegral(DoubleUnaryOperator integrand) {
        this.integrand = integrand;
    }

    /** @param function from 0 to about 1 */
    static double of(DoubleUnaryOperator function, Frequency hazard) {
        RiskIntegral integral =
                new RiskIntegral(log -> Math.exp(log) * function.applyAsDouble(hazard.intensityAt(Math.exp(log))));
        // A rough sum first, to tell how far into the tail to go and what error is small.
        double top = Math.log(hazard.total());
        double rough = 0;
        int pieces = 0;
        for (;
                top - pieces * PIECE > LEAST_LOG && Math.exp(top - pieces * PIECE) > 1e-3 * PRECISION * rough;
                pieces++) {
            rough += PIECE * integral.integrand.applyAsDouble(top - (pieces + 0.5) * PIECE);
        }
        double sum = 0;
        for (int piece = 0; piece < pieces && rough > 0; piece++) {
            sum += integral.over(top - (piece + 1) * PIECE, top - piece * PIECE, PRECISION * rough / 10, 0);
        }
        return sum;
    }

    /** Simpson's rule, on halves until they agree with the whole. */
    private double over(double from, double to, double tolerance, int depth) {
        double[] values = IntStream.rangeClosed(0, 4)
                .mapToDouble(quarter -> integrand.applyAsDouble(from + (to - from) * quarter / 4))
                .toArray();
        double whole = (to - from) / 6 * (values[0] + 4 * values[2] + values[4]);
        double halves = (to - from) / 12 * (values[0] + 4 * values[1] + 2 * values[2] + 4 * values[3] + values[4]);
        return depth == DEEPEST || !(Math.abs(halves - whole) > tolerance)
                ? halves
                : over(from, (from + to) / 2, tolerance, depth + 1) + over((from + to) / 2, to, tolerance, depth + 1);
    }
}
