package org.lifeline.curve;

import java.util.stream.DoubleStream;

/** A curve that is level beyond two limits, and rescaled so that the probability {@code low} becomes 0 and {@code high} 1. */
public record LimitedCurve(Curve curve, Interval limits, double low, double high) implements Curve {
    /** The curve, and each of its pieces, as it is before it is held or truncated. */
    public static Curve unlimited(Curve curve) {
        if (curve instanceof Piecewise pieced) {
            return new Piecewise(pieced.pieces().stream()
                    .map(piece -> new Piecewise.Piece(piece.range(), unlimited(piece.curve())))
                    .toList());
        }
        return curve instanceof LimitedCurve limited ? limited.curve() : curve;
    }

    @Override
    public double at(double x) {
        return Math.max(0, Math.min(1, (curve.at(withinLimits(x)) - low) / (high - low)));
    }

    @Override
    public DoubleStream corners() {
        return curve.corners();
    }

    @Override
    public Interval span() {
        Interval kept = new Interval(low, high);
        double from = withinLimits(curve.reaching(kept.along(0.001)));
        double to = withinLimits(curve.reaching(kept.along(0.999)));
        return from < to ? new Interval(from, to) : curve.span();
    }

    private double withinLimits(double x) {
        return Math.max(limits.from(), Math.min(limits.to(), x));
    }
}
