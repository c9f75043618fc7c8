package org.lifeline.model;

import java.io.Serializable;

/**
 * How a facility's components act together. The facility carries them, so every analysis of it makes the same ones.
 *
 * @param sharedCapacity true if the lines compete for the network; false if each has it to itself
 */
public record Assumptions(boolean sharedCapacity, Correlation correlation) implements Serializable {
    /** What SIRA assumes, and so a config that says nothing else. */
    public static final Assumptions SIRA = new Assumptions(false, Correlation.NONE);
}
