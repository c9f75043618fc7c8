package org.lifeline.curve.fit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.lifeline.curve.Interval;

/**
 * 95% intervals by profile likelihood: the values at which the best fit of the other parameters is not much worse than the
 * best of all. Unlike a standard error, they show when few data leave one side open.
 */
final class ProfileLikelihoodIntervals {
    /** Half the 95% point of chi-squared with one degree of freedom. */
    private static final double DROP = 1.920729410347062;

    /** An end further than this many natural logarithms from the estimate counts as open. */
    private static final double OPEN = 14;

    private final OrderedProbitLikelihood likelihood;
    private final OrderedProbitLikelihood.Value best;
    private final int size;

    ProfileLikelihoodIntervals(OrderedProbitLikelihood likelihood, OrderedProbitLikelihood.Value best) {
        this.likelihood = likelihood;
        this.best = best;
        size = best.at().getDimension();
    }

    Interval median(int state) {
        double slope = best.at().getEntry(OrderedProbitLikelihood.SLOPE);
        return around(Math.exp(likelihood.centre + best.at().getEntry(state) / slope), shift -> {
            double logMedian = best.at().getEntry(state) / slope + shift;
            // A flatter start keeps every observation possible, however far the median is moved.
            double flatter = slope / (1 + slope * Math.abs(shift));
            RealVector start = best.at().mapAdd(flatter * logMedian - best.at().getEntry(state));
            start.setEntry(OrderedProbitLikelihood.SLOPE, flatter);
            RealMatrix directions = allBut(state);
            directions.setEntry(state, OrderedProbitLikelihood.SLOPE, logMedian);
            OrderedProbitLikelihood.Value found = likelihood.maximum(start, directions);
            if (found.at().getEntry(OrderedProbitLikelihood.SLOPE) >= 0) {
                return found.log();
            }
            // No falling curve is allowed, so the best is then a level one.
            RealVector level = best.at().mapSubtract(best.at().getEntry(state));
            level.setEntry(OrderedProbitLikelihood.SLOPE, 0);
            directions.setColumn(OrderedProbitLikelihood.SLOPE, new double[size]);
            return likelihood.maximum(level, directions).log();
        });
    }

    Interval beta() {
        return around(1 / best.at().getEntry(OrderedProbitLikelihood.SLOPE), shift -> {
            RealVector start = best.at().mapMultiply(Math.exp(-Math.min(0, shift)));
            start.setEntry(
                    OrderedProbitLikelihood.SLOPE,
                    best.at().getEntry(OrderedProbitLikelihood.SLOPE) * Math.exp(-shift));
            return likelihood
                    .maximum(start, allBut(OrderedProbitLikelihood.SLOPE))
                    .log();
        });
    }

    private RealMatrix allBut(int parameter) {
        return MatrixUtils.createRealIdentityMatrix(size)
                .getSubMatrix(
                        IntStream.range(0, size).toArray(),
                        IntStream.range(0, size)
                                .filter(index -> index != parameter)
                                .toArray());
    }

    /** @param profile the best log-likelihood, by the change in the estimate's logarithm */
    private Interval around(double estimate, DoubleUnaryOperator profile) {
        return new Interval(
                estimate / Math.exp(reach(shift -> profile.applyAsDouble(-shift))),
                estimate * Math.exp(reach(profile)));
    }

    private double reach(DoubleUnaryOperator profile) {
        DoubleUnaryOperator margin = shift -> Math.max(-100, profile.applyAsDouble(shift) - best.log() + DROP);
        double inside = 0;
        for (double outside = 0.1; outside < OPEN; outside *= 2) {
            if (margin.applyAsDouble(outside) < 0) {
                return new BrentSolver(1e-7).solve(200, margin::applyAsDouble, inside, outside);
            }
            inside = outside;
        }
        return Double.POSITIVE_INFINITY;
    }
}
