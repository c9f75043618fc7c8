package org.lifeline.curve;

record Constant(double probability) implements Curve {
    @Override
    public double at(double x) {
        return probability;
    }

    @Override
    public Interval span() {
        return new Interval(0, 1);
    }
}
