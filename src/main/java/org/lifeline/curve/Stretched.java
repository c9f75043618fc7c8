package org.lifeline.curve;

import java.util.stream.DoubleStream;

/** A curve that reaches each probability at {@code factor} times the other's intensity. */
public record Stretched(Curve curve, double factor) implements Curve {
    @Override
    public double at(double x) {
        return curve.at(x / factor);
    }

    @Override
    public Interval span() {
        Interval span = curve.span();
        return new Interval(factor * span.from(), factor * span.to());
    }

    @Override
    public DoubleStream corners() {
        return curve.corners().map(corner -> factor * corner);
    }
}
