package org.lifeline.curve;

import java.io.Serializable;
import java.util.List;

/** Points in order of rising x. */
public record Polyline(List<Point> points) implements Serializable {
    public Polyline {
        points = List.copyOf(points);
    }

    /** The first point whose x exceeds the given one, or the last point. */
    int indexAfter(double x) {
        int index = 0;
        while (index < points.size() - 1 && points.get(index).x() <= x) {
            index++;
        }
        return index;
    }

    /** Linear between the points, and along the end segments beyond them. */
    public double extended(double x) {
        int index = Math.max(1, indexAfter(x));
        Point left = points.get(index - 1);
        Point right = points.get(index);
        double share = (x - left.x()) / (right.x() - left.x());
        return share == 1 ? right.y() : left.y() + share * (right.y() - left.y());
    }

    Interval span() {
        return new Interval(points.get(0).x(), points.get(points.size() - 1).x());
    }
}
