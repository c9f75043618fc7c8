package org.lifeline.figure.diagram;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Snaps a dragged point into line with another component, or else to a grid. Longitudes and latitudes are not snapped. */
public final class DragSnapper {
    private static final double PULL = 6;
    private static final double SMALLEST_STEP = 5;

    private DragSnapper() {}

    /** @param moving the components that are not to pull, since they move too */
    public static Point2D snap(Point2D point, Diagram diagram, Viewport view, Set<String> moving) {
        if (diagram.projection().geographic()) {
            return point;
        }
        List<Point2D> others = diagram.sites().stream()
                .filter(site -> !moving.contains(site.id())
                        && view.shows(view.x(site.at().getX()), view.y(site.at().getY()), 0))
                .map(Diagram.Site::anchor)
                .toList();
        return new Point2D.Double(
                snap(point.getX(), others.stream().mapToDouble(Point2D::getX), view),
                snap(point.getY(), others.stream().mapToDouble(Point2D::getY), view));
    }

    /** The grid's step: 1, 2 or 5 times a power of ten, and a few points wide at this zoom. */
    public static double step(Viewport view) {
        double least = SMALLEST_STEP / view.scale();
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(times -> times * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    private static double snap(double value, DoubleStream lines, Viewport view) {
        return lines.filter(line -> Math.abs(line - value) * view.scale() <= PULL)
                .boxed()
                .min(Comparator.comparingDouble(line -> Math.abs(line - value)))
                .orElse(Math.rint(value / step(view)) * step(view));
    }
}
