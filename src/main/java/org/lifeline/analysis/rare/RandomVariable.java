package org.lifeline.analysis.rare;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.lifeline.curve.Interval;

/**
 * One entry of a state vector: its distribution, and the ranges in which sampling may move its parameters.
 */
public record RandomVariable(DistributionFamily family, List<Parameter> parameters) {
    /** Some of the actual distribution stays in a tuned discrete one, so that no value becomes impossible. */
    private static final double KEPT = 0.02;

    /** A fixed parameter has the same three values. */
    public record Parameter(double lower, double actual, double upper) {
        public boolean isFixed() {
            return lower == upper;
        }

        double within(double value) {
            return Double.isNaN(value) ? actual : Math.max(lower, Math.min(upper, value));
        }
    }

    /** Discrete probabilities are scaled to sum to exactly 1. */
    double[] actual() {
        double sum = family == DistributionFamily.DS
                ? parameters.stream().mapToDouble(Parameter::actual).sum()
                : 1;
        return parameters.stream()
                .mapToDouble(parameter -> parameter.actual() / sum)
                .toArray();
    }

    /** The cross-entropy step: the parameters, within their ranges, under which these weighted values are likeliest. */
    double[] fitted(double[] values, double[] weights) {
        double total = Arrays.stream(weights).sum();
        ToDoubleFunction<DoubleUnaryOperator> mean = function -> IntStream.range(0, values.length)
                        .mapToDouble(index -> weights[index] * function.applyAsDouble(values[index]))
                        .sum()
                / total;
        Parameter first = parameters.get(0);
        return switch (family) {
            case BT -> beta(mean.applyAsDouble(Math::log), mean.applyAsDouble(y -> Math.log1p(-y)));
            case DS, BN ->
                towards(IntStream.range(0, family == DistributionFamily.BN ? 2 : parameters.size())
                        .mapToDouble(value -> mean.applyAsDouble(y -> y == value ? 1 : 0))
                        .toArray());
            case GS -> {
                double centre = first.within(mean.applyAsDouble(y -> y));
                yield new double[] {
                    centre, parameters.get(1).within(Math.sqrt(mean.applyAsDouble(y -> (y - centre) * (y - centre))))
                };
            }
            case RL -> new double[] {first.within(Math.sqrt(mean.applyAsDouble(y -> y * y) / 2))};
        };
    }

    /** The parameters of a discrete entry that come nearest to giving its values these shares. */
    double[] towards(double[] shares) {
        if (family == DistributionFamily.BN) {
            return new double[] {
                parameters
                        .get(0)
                        .within((1 - KEPT) * shares[1]
                                + KEPT * parameters.get(0).actual())
            };
        }
        // The best probabilities are proportional to the shares, but for those that meet an end of their range.
        DoubleFunction<double[]> scaled = log -> IntStream.range(0, shares.length)
                .mapToDouble(value -> parameters
                        .get(value)
                        .within(Math.exp(log)
                                * ((1 - KEPT) * shares[value]
                                        + KEPT * parameters.get(value).actual())))
                .toArray();
        Interval logs = new Interval(-700, 700);
        for (int turn = 0; turn < 60; turn++) {
            logs = Arrays.stream(scaled.apply(logs.along(0.5))).sum() < 1
                    ? new Interval(logs.along(0.5), logs.to())
                    : new Interval(logs.from(), logs.along(0.5));
        }
        double[] best = scaled.apply(logs.to());
        double sum = Arrays.stream(best).sum();
        return Arrays.stream(best).map(probability -> probability / sum).toArray();
    }

    /** The likelihood is concave, so each shape in turn goes to where its slope is 0. */
    private double[] beta(double meanLog, double meanLogOfRest) {
        double[] shapes = actual();
        for (int turn = 0; turn < 40; turn++) {
            int own = turn % 2;
            Interval range = new Interval(
                    parameters.get(own).lower(), parameters.get(own).upper());
            for (int halving = 0; halving < 24; halving++) {
                double middle = Math.sqrt(range.from() * range.to());
                boolean rising = (own == 0 ? meanLog : meanLogOfRest)
                        > Digamma.value(middle) - Digamma.value(middle + shapes[1 - own]);
                range = rising ? new Interval(middle, range.to()) : new Interval(range.from(), middle);
            }
            shapes[own] = parameters.get(own).within(range.from());
        }
        return shapes;
    }
}
