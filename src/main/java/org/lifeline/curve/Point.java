package org.lifeline.curve;

import java.io.Serializable;

/** One point of a curve that is given by points. */
public record Point(double x, double y) implements Serializable {}
