package org.lifeline.figure.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/**
 * The one transform from the diagram's plane to a window or a page of some size.
 *
 * @param scale points on the page for one unit of the plane
 * @param left where the plane's origin falls on the page
 */
public record Viewport(double scale, double left, double top, double width, double height) {
    private static final double LARGEST_RADIUS = 12;

    /** Shows the whole box in the middle, no larger than a scale at which it reads well. */
    public static Viewport fitting(Rectangle2D box, double spacing, double width, double height) {
        double room = Math.min(Math.max(1, width - 200) / box.getWidth(), Math.max(1, height - 56) / box.getHeight());
        return new Viewport(Math.min(room, Math.max(110, Math.min(width, height) / 3) / spacing), 0, 0, width, height)
                .centredOn(box.getCenterX(), box.getCenterY());
    }

    public Viewport centredOn(double x, double y) {
        return new Viewport(scale, width / 2 - x * scale, height / 2 - y * scale, width, height);
    }

    public Viewport panned(double across, double down) {
        return new Viewport(scale, left + across, top + down, width, height);
    }

    /** Zooms so that what is under this point of the page stays under it. */
    public Viewport zoomed(double factor, double x, double y) {
        return new Viewport(scale * factor, x - (x - left) * factor, y - (y - top) * factor, width, height);
    }

    public double x(double planeX) {
        return left + planeX * scale;
    }

    public double y(double planeY) {
        return top + planeY * scale;
    }

    public Point2D toPlane(double x, double y) {
        return new Point2D.Double((x - left) / scale, (y - top) / scale);
    }

    /** Symbols grow with the zoom up to a comfortable size, and then only the room between them does. */
    public double symbolRadius(Diagram diagram) {
        return Math.max(1.2, Math.min(LARGEST_RADIUS, 0.24 * diagram.spacing() * scale));
    }

    boolean shows(double x, double y, double margin) {
        return x > -margin && x < width + margin && y > -margin && y < height + margin;
    }
}
