package org.lifeline.curve;

record Rayleigh(double location, double scale) implements Curve {
    @Override
    public double at(double x) {
        double z = (x - location) / scale;
        return z <= 0 ? 0 : -StrictMath.expm1(-z * z / 2);
    }

    @Override
    public Interval span() {
        return new Interval(location, location + 4 * scale);
    }
}
