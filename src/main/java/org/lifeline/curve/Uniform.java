package org.lifeline.curve;

record Uniform(double start, double width) implements Curve {
    @Override
    public double at(double x) {
        return Math.max(0, Math.min(1, (x - start) / width));
    }

    @Override
    public Interval span() {
        return new Interval(start, start + width);
    }
}
