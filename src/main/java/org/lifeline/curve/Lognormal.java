package org.lifeline.curve;

/** Φ(ln((x − location) / median) / beta), and 0 up to the location. */
public record Lognormal(double median, double beta, double location) implements Curve {
    @Override
    public double at(double x) {
        // StrictMath, so that a seed gives the same damage on every processor.
        return x <= location ? 0 : StandardNormal.cdf(StrictMath.log((x - location) / median) / beta);
    }

    @Override
    public Interval span() {
        double spread = Math.exp(Math.min(3 * beta, 6));
        return new Interval(location + median / spread, location + median * spread);
    }
}
