package org.lifeline.curve;

/** A probability as a function of hazard intensity, or of time. */
public interface Curve {
    /** The probability at {@code x}, from 0 to 1. */
    double at(double x);

    /** A finite range that holds nearly all of the curve's change, for scanning and drawing it. */
    Interval span();
}
