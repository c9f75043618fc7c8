package org.lifeline.curve;

import org.apache.commons.numbers.gamma.Gamma;

/** 1 − exp(−((x − location) / scale)^shape), and 0 up to the location. */
public record Weibull(double scale, double shape, double location) implements Curve {
    /** The deviation of ln x, times the shape. It relates a shape to a lognormal's beta. */
    public static final double LOG_DEVIATION = Math.PI / Math.sqrt(6);

    /** The curve from 0 that has this shape and reaches a probability at {@code x}. */
    public static Weibull through(double x, double probability, double shape) {
        return new Weibull(x / new Weibull(1, shape, 0).reaching(probability), shape, 0);
    }

    @Override
    public double at(double x) {
        return x <= location ? 0 : -StrictMath.expm1(-StrictMath.pow((x - location) / scale, shape));
    }

    @Override
    public Interval span() {
        return new Interval(reaching(0.001), Math.min(reaching(0.999), location + 1000 * scale));
    }

    @Override
    public double reaching(double probability) {
        double below = Math.min(probability, Math.nextDown(1.0));
        return location + scale * StrictMath.pow(-StrictMath.log1p(-below), 1 / shape);
    }

    public double mean() {
        return location + scale * Gamma.value(1 + 1 / shape);
    }
}
