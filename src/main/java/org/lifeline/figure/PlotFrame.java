package org.lifeline.figure;

import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.lifeline.curve.Point;

/**
 * Where a figure was drawn, in points.
 *
 * @param area that of the data, within the axes
 * @param legend the place of each group's entry
 */
public record PlotFrame(Figure figure, Rectangle2D area, Map<String, Rectangle2D> legend) {
    /** Far enough off the page not to bend what is on it, and near enough to draw. */
    private static final double FAR = 20_000;

    public double x(double value) {
        return near(area.getX() + figure.across().share(value) * area.getWidth());
    }

    public double y(double value) {
        return near(area.getMaxY() - figure.up().share(value) * area.getHeight());
    }

    public Point valueAt(double x, double y) {
        return new Point(
                figure.across().at((x - area.getX()) / area.getWidth()),
                figure.up().at((area.getMaxY() - y) / area.getHeight()));
    }

    static double near(double coordinate) {
        return Math.max(-FAR, Math.min(FAR, coordinate));
    }
}
