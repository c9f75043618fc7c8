package org.lifeline.curve;

import java.io.Serializable;
import java.util.stream.DoubleStream;

/** A probability as a function of hazard intensity, or of time. */
public interface Curve extends Serializable {
    /** The probability at {@code x}, from 0 to 1. */
    double at(double x);

    /** A finite range that holds nearly all of the curve's change, for scanning and drawing it. */
    Interval span();

    /** Where the curve jumps or turns. Between two of these it only rises or only falls, so an integral can bracket it. */
    default DoubleStream corners() {
        return DoubleStream.empty();
    }

    /** Where a rising curve first reaches a probability. The search goes a little beyond the span, and stops at its end. */
    default double reaching(double probability) {
        Interval span = span();
        double below = span.from();
        double above = span.to();
        for (int turn = 0; turn < 12 && at(below) >= probability && at(below) > at(below - (above - below)); turn++) {
            below -= above - below;
        }
        for (int turn = 0; turn < 60 && at(above) < probability && at(above) < at(above + (above - below)); turn++) {
            above += above - below;
        }
        for (int turn = 0; turn < 200 && above - below > 1e-10 * Math.abs(above); turn++) {
            double middle = (below + above) / 2;
            if (at(middle) < probability) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above;
    }
}
