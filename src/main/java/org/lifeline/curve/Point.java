package org.lifeline.curve;

/** One point of a curve that is given by points. */
public record Point(double x, double y) {}
