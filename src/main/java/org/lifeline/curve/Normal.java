package org.lifeline.curve;

record Normal(double mean, double deviation) implements Curve {
    @Override
    public double at(double x) {
        return StandardNormal.cdf((x - mean) / deviation);
    }

    @Override
    public Interval span() {
        return new Interval(mean - 3 * deviation, mean + 3 * deviation);
    }
}
