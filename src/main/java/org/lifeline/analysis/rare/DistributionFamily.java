package org.lifeline.analysis.rare;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.GaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.curve.Polyline;
import org.lifeline.curve.StandardNormal;

/** The distributions that an entry of a state vector may have. Their parameters are given as plain arrays. */
public enum DistributionFamily {
    /** Beta on (0, 1), with its two shapes. */
    BT,
    /** On 0 to k − 1, with the probability of each. */
    DS,
    /** 1 with a probability, and otherwise 0. */
    BN,
    /** Normal, with its mean and deviation. */
    GS,
    /** Rayleigh, with its scale. */
    RL;

    private static final double LEAST = 1e-300;

    DoubleSupplier sampler(double[] parameters, UniformRandomProvider random) {
        return switch (this) {
            case BT -> {
                ContinuousSampler beta = ChengBetaSampler.of(random, parameters[0], parameters[1]);
                yield () -> Math.max(LEAST, Math.min(Math.nextDown(1.0), beta.sample()));
            }
            case DS -> () -> discrete(parameters, random.nextDouble());
            case BN -> () -> random.nextDouble() < parameters[0] ? 1 : 0;
            case GS ->
                GaussianSampler.of(ZigguratSampler.NormalizedGaussian.of(random), parameters[0], parameters[1])::sample;
            case RL -> {
                ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
                yield () -> parameters[0] * Math.sqrt(2 * Math.max(LEAST, exponential.sample()));
            }
        };
    }

    /** The logarithm of the density or of the probability, less any term that does not depend on the parameters. */
    DoubleUnaryOperator logDensity(double[] parameters) {
        return switch (this) {
            case BT -> {
                double normaliser = LogBeta.value(parameters[0], parameters[1]);
                yield y -> parameters[0] * Math.log(y) + parameters[1] * Math.log1p(-y) - normaliser;
            }
            case DS, BN -> {
                double[] logs = this == BN
                        ? new double[] {Math.log1p(-parameters[0]), Math.log(parameters[0])}
                        : Arrays.stream(parameters).map(Math::log).toArray();
                yield y -> logs[(int) y];
            }
            case GS, RL -> {
                double mean = this == GS ? parameters[0] : 0;
                double scale = parameters[parameters.length - 1];
                double normaliser = (this == GS ? 1 : 2) * Math.log(scale);
                yield y -> -(y - mean) * (y - mean) / (2 * scale * scale) - normaliser;
            }
        };
    }

    /** The value that is as far into its distribution as a standard normal one. It only guides a search, so it need not be exact. */
    DoubleUnaryOperator fromNormal(double[] parameters) {
        return switch (this) {
            case BT -> {
                Polyline logits = new Polyline(IntStream.rangeClosed(-48, 48)
                        .mapToDouble(step -> step / 4.0)
                        .mapToObj(z -> new Point(
                                z,
                                z <= 0
                                        ? betaLogit(parameters[0], parameters[1], z)
                                        : -betaLogit(parameters[1], parameters[0], -z)))
                        .toList());
                yield z -> Math.max(LEAST, Math.min(Math.nextDown(1.0), 1 / (1 + Math.exp(-logits.extended(z)))));
            }
            case DS -> {
                double[] falling = IntStream.range(0, parameters.length)
                        .mapToDouble(value -> parameters[parameters.length - 1 - value])
                        .toArray();
                yield z -> z <= 0
                        ? discrete(parameters, StandardNormal.cdf(z))
                        : parameters.length - 1 - discrete(falling, StandardNormal.cdf(-z));
            }
            case BN -> z -> StandardNormal.cdf(-z) < parameters[0] ? 1 : 0;
            case GS -> z -> parameters[0] + parameters[1] * z;
            case RL ->
                z -> parameters[0]
                        * Math.sqrt(-2
                                * (z < 0
                                        ? Math.log1p(-Math.max(LEAST, StandardNormal.cdf(z)))
                                        : Math.log(Math.max(LEAST, StandardNormal.cdf(-z)))));
        };
    }

    private static int discrete(double[] probabilities, double draw) {
        int last = 0;
        double below = 0;
        for (int value = 0; value < probabilities.length && (below <= draw); value++) {
            below += probabilities[value];
            last = probabilities[value] > 0 ? value : last;
        }
        return last;
    }

    /** For a z of 0 or less, by bisection. */
    private static double betaLogit(double alpha, double beta, double z) {
        Interval range = new Interval(-690, 36);
        for (int turn = 0; turn < 30; turn++) {
            double middle = range.along(0.5);
            range = RegularizedBeta.value(1 / (1 + Math.exp(-middle)), alpha, beta) < StandardNormal.cdf(z)
                    ? new Interval(middle, range.to())
                    : new Interval(range.from(), middle);
        }
        return range.along(0.5);
    }
}
