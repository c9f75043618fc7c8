package org.lifeline.analysis.uncertainty;

/** A value that was found by sampling, with its standard error. */
public record Sampled(double value, double standardError) {
    Sampled times(double factor) {
        return new Sampled(factor * value, factor * standardError);
    }
}
