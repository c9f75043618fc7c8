package org.lifeline.curve;

import java.util.stream.DoubleStream;

/** Linear between the points and flat beyond them. */
record Tabulated(Polyline probabilities) implements Curve {
    @Override
    public double at(double x) {
        Interval span = span();
        return probabilities.extended(Math.max(span.from(), Math.min(span.to(), x)));
    }

    @Override
    public DoubleStream corners() {
        return probabilities.turns();
    }

    @Override
    public Interval span() {
        return probabilities.span();
    }
}
