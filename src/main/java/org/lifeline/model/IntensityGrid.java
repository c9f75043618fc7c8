package org.lifeline.model;

/**
 * Intensities at evenly spaced longitudes and latitudes, few enough to draw.
 *
 * @param east greater than the west, and so above 180 for a grid that crosses the date line
 * @param values row by row from the north, each row from the west
 */
public record IntensityGrid(
        double west, double south, double east, double north, int columns, int rows, float[] values) {
    /** The most nodes along either side. */
    public static final int MOST_ALONG = 250;

    public double value(int column, int row) {
        return values[row * columns + column];
    }
}
