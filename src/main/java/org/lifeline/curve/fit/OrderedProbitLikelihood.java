package org.lifeline.curve.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.lifeline.curve.StandardNormal;

/**
 * The log-likelihood of an ordered probit in ln intensity, which is a lognormal curve for each state with one beta. It is
 * concave (Pratt, 1981), so Newton's method finds its one maximum.
 *
 * <p>The parameters are a slope, 1 / beta, and then a threshold for each state, which is reached with the probability
 * Φ(slope × (ln x − centre) − threshold).
 */
final class OrderedProbitLikelihood {
    static final int SLOPE = 0;

    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 50;

    /** The mean ln intensity. Measuring from it keeps the equations well conditioned in any unit. */
    final double centre;

    private final List<Observations.Group> groups;
    private final int size;

    /** The log-likelihood at a point, its gradient, and minus its second derivatives. */
    record Value(RealVector at, double log, RealVector gradient, RealMatrix information) {}

    OrderedProbitLikelihood(Observations data) {
        groups = data.groups();
        size = data.states().size() + 1;
        centre = groups.stream()
                        .mapToDouble(group -> group.count() * Math.log(group.intensity()))
                        .sum()
                / data.count();
    }

    /** A flat start, at which no observation is unlikely. */
    Value maximum() {
        RealVector start = new ArrayRealVector(IntStream.range(0, size)
                .mapToDouble(index -> index == SLOPE ? 0 : 2.0 * index / size - 1)
                .toArray());
        return maximum(start, MatrixUtils.createRealIdentityMatrix(size));
    }

    /** The maximum over the points that are the start plus a combination of the directions' columns. */
    Value maximum(RealVector start, RealMatrix directions) {
        Value best = at(start);
        for (int step = 0; step < MOST_STEPS && Double.isFinite(best.log()); step++) {
            RealVector move = directions.operate(new SingularValueDecomposition(
                            directions.transpose().multiply(best.information()).multiply(directions))
                    .getSolver()
                    .solve(directions.preMultiply(best.gradient())));
            Value next = at(best.at().add(move));
            for (int halving = 0; halving < MOST_HALVINGS && !(next.log() >= best.log()); halving++) {
                next = at(best.at().add(move.mapMultiplyToSelf(0.5)));
            }
            if (!(next.log() > best.log() + 1e-13 * (1 + Math.abs(best.log())))) {
                return next.log() >= best.log() ? next : best;
            }
            best = next;
        }
        return best;
    }

    private Value at(RealVector parameters) {
        double log = 0;
        double[] gradient = new double[size];
        double[][] information = new double[size][size];
        double[] score = new double[size];
        for (Observations.Group group : groups) {
            double x = Math.log(group.intensity()) - centre;
            double upper = group.reached() == 0
                    ? Double.POSITIVE_INFINITY
                    : parameters.getEntry(SLOPE) * x - parameters.getEntry(group.reached());
            double lower = group.spared() == size
                    ? Double.NEGATIVE_INFINITY
                    : parameters.getEntry(SLOPE) * x - parameters.getEntry(group.spared());
            // Taken from the nearer tail, where it keeps its digits.
            double probability = lower > 0
                    ? StandardNormal.cdf(-lower) - StandardNormal.cdf(-upper)
                    : StandardNormal.cdf(upper) - StandardNormal.cdf(lower);
            log += group.count() * Math.log(Math.max(0, probability));
            Arrays.fill(score, 0);
            for (int side = 0; side < 2; side++) {
                double z = side == 0 ? upper : lower;
                int state = side == 0 ? group.reached() : group.spared();
                if (Double.isFinite(z)) {
                    double pull = (side == 0 ? 1 : -1) * StandardNormal.density(z) / probability;
                    score[SLOPE] += pull * x;
                    score[state] -= pull;
                    double bend = group.count() * pull * z;
                    information[SLOPE][SLOPE] += bend * x * x;
                    information[SLOPE][state] -= bend * x;
                    information[state][SLOPE] -= bend * x;
                    information[state][state] += bend;
                }
            }
            for (int row = 0; row < size; row++) {
                gradient[row] += group.count() * score[row];
                for (int column = 0; column < size; column++) {
                    information[row][column] += group.count() * score[row] * score[column];
                }
            }
        }
        return new Value(
                parameters, log, new ArrayRealVector(gradient, false), new Array2DRowRealMatrix(information, false));
    }
}
