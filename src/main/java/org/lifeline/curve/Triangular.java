package org.lifeline.curve;

/** The distribution function of a symmetric triangular density. */
record Triangular(double start, double width) implements Curve {
    @Override
    public double at(double x) {
        double share = Math.max(0, Math.min(1, (x - start) / width));
        return share <= 0.5 ? 2 * share * share : 1 - 2 * (1 - share) * (1 - share);
    }

    @Override
    public Interval span() {
        return new Interval(start, start + width);
    }
}
