package org.lifeline.analysis.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.curve.Interval;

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

    /**
     * @param function from 0 to about 1
     * @param corners the intensities at which it jumps or turns
     */
    static double of(DoubleUnaryOperator function, DoubleStream corners, HazardFrequency hazard) {
        RiskIntegral integral =
                new RiskIntegral(log -> Math.exp(log) * function.applyAsDouble(hazard.intensityAt(Math.exp(log))));
        TreeSet<Double> cuts = corners.map(corner -> Math.log(hazard.exceeding(corner)))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        // A rough sum first, to tell how far into the tail to go and what error is small.
        List<Interval> pieces = new ArrayList<>();
        double rough = 0;
        double to = Math.log(hazard.total());
        while (to > LEAST_LOG && Math.exp(to) > 1e-3 * PRECISION * rough) {
            double from = Math.max(to - PIECE, Objects.requireNonNullElse(cuts.lower(to), LEAST_LOG));
            pieces.add(new Interval(from, to));
            rough += (to - from) * integral.integrand.applyAsDouble((from + to) / 2);
            to = from;
        }
        double tolerance = PRECISION * rough / 10;
        return rough > 0
                ? pieces.stream()
                        .mapToDouble(piece -> integral.over(piece.from(), piece.to(), tolerance, 0))
                        .sum()
                : 0;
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
