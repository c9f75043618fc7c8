package org.lifeline.curve;

import java.util.stream.DoubleStream;

/** Φ(−β(x)), with the reliability index β linear between the points and extended beyond them. */
record Reliability(Polyline indices) implements Curve {
    @Override
    public double at(double x) {
        return StandardNormal.cdf(-indices.extended(x));
    }

    @Override
    public DoubleStream corners() {
        return indices.turns();
    }

    @Override
    public Interval span() {
        return indices.span();
    }
}
