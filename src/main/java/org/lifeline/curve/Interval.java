package org.lifeline.curve;

import java.io.Serializable;

/** The numbers from {@code from} to {@code to}; either end may be infinite. */
public record Interval(double from, double to) implements Serializable {

    /** The number that lies {@code share} of the way along. */
    public double along(double share) {
        return from + share * (to - from);
    }
}
