package org.lifeline.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** Least-squares fits of lognormal curves to probabilities observed at a set of intensities. */
public final class LognormalFit {
    private static final int MAX_EVALUATIONS = 2000;
    private static final double LOG_BETA_LIMIT = 9;

    /** The fitted curves, one for each series, and how many evaluations the search took. */
    public record Result(List<Lognormal> curves, int evaluations) {}

    /**
     * Where the probabilities were observed.
     *
     * @param intensities each above 0
     * @param weights how many observations each probability is the mean of
     */
    public record Places(double[] intensities, double[] weights) {
        public static Places of(double[] intensities) {
            return new Places(
                    intensities, Arrays.stream(intensities).map(any -> 1).toArray());
        }
    }

    private final double[] logIntensities;
    private final double[] rootWeights;
    private final List<double[]> series;
    private final OptionalDouble fixedBeta;

    private LognormalFit(Places places, List<double[]> series, OptionalDouble fixedBeta) {
        this.logIntensities =
                Arrays.stream(places.intensities()).map(StrictMath::log).toArray();
        this.rootWeights = Arrays.stream(places.weights()).map(Math::sqrt).toArray();
        this.series = series;
        this.fixedBeta = fixedBeta;
    }

    /** A median for each series and one beta for all; empty if the search fails. */
    public static Optional<Result> sharingBeta(Places places, List<double[]> series) {
        return new LognormalFit(places, series, OptionalDouble.empty()).solve();
    }

    /** The best median for a given beta; empty if the search fails. */
    public static Optional<Result> withBeta(Places places, double[] probabilities, double beta) {
        return new LognormalFit(places, List.of(probabilities), OptionalDouble.of(beta)).solve();
    }

    private Optional<Result> solve() {
        // The parameters are each series' ln median and then, if it is free, ln beta.
        double[] start = new double[series.size() + (fixedBeta.isPresent() ? 0 : 1)];
        for (int s = 0; s < series.size(); s++) {
            start[s] = centreOfRise(series.get(s));
        }
        if (fixedBeta.isEmpty()) {
            start[series.size()] = Math.log(0.4);
        }
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(start)
                .model(this::valuesAndSlopes)
                .target(series.stream()
                        .flatMapToDouble(
                                own -> IntStream.range(0, own.length).mapToDouble(i -> own[i] * rootWeights[i]))
                        .toArray())
                .maxEvaluations(MAX_EVALUATIONS)
                .maxIterations(MAX_EVALUATIONS)
                .build();
        try {
            LeastSquaresOptimizer.Optimum optimum = new LevenbergMarquardtOptimizer().optimize(problem);
            RealVector best = optimum.getPoint();
            List<Lognormal> curves = IntStream.range(0, series.size())
                    .mapToObj(s -> new Lognormal(StrictMath.exp(best.getEntry(s)), beta(best), 0))
                    .toList();
            boolean usable = curves.stream().allMatch(curve -> curve.median() > 0 && Double.isFinite(curve.median()));
            return usable ? Optional.of(new Result(curves, optimum.getEvaluations())) : Optional.empty();
        } catch (MathIllegalStateException noConvergence) {
            return Optional.empty();
        }
    }

    /** The mean of ln x, weighted towards the points where the probability is nearest one half. */
    private double centreOfRise(double[] probabilities) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < probabilities.length; i++) {
            double weight = probabilities[i] * (1 - probabilities[i]) + Double.MIN_NORMAL;
            sum += weight * logIntensities[i];
            weights += weight;
        }
        return sum / weights;
    }

    private double beta(RealVector parameters) {
        return fixedBeta.orElseGet(() -> StrictMath.exp(
                Math.max(-LOG_BETA_LIMIT, Math.min(LOG_BETA_LIMIT, parameters.getEntry(series.size())))));
    }

    private Pair<RealVector, RealMatrix> valuesAndSlopes(RealVector parameters) {
        int count = logIntensities.length;
        double beta = beta(parameters);
        double[] values = new double[series.size() * count];
        double[][] slopes = new double[values.length][parameters.getDimension()];
        for (int row = 0; row < values.length; row++) {
            int s = row / count;
            double z = (logIntensities[row % count] - parameters.getEntry(s)) / beta;
            double weight = rootWeights[row % count];
            values[row] = weight * StandardNormal.cdf(z);
            slopes[row][s] = -weight * StandardNormal.density(z) / beta;
            if (fixedBeta.isEmpty()) {
                slopes[row][series.size()] = -weight * StandardNormal.density(z) * z;
            }
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
    }
}
