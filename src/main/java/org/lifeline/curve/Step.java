package org.lifeline.curve;

import java.util.stream.DoubleStream;

/** Each point's y holds below its x; the last y holds beyond the points. */
record Step(Polyline steps) implements Curve {
    @Override
    public double at(double x) {
        return steps.points().get(steps.indexAfter(x)).y();
    }

    @Override
    public DoubleStream corners() {
        return steps.points().stream().mapToDouble(Point::x);
    }

    @Override
    public Interval span() {
        return new Interval(Math.min(0, steps.span().from()), steps.span().to());
    }
}
