package org.lifeline.curve;

import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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

    /** Every x, unless the line only rises or only falls. */
    DoubleStream turns() {
        long directions = IntStream.range(1, points.size())
                .mapToDouble(index -> Math.signum(
                        points.get(index).y() - points.get(index - 1).y()))
                .filter(sign -> sign != 0)
                .distinct()
                .count();
        return directions > 1 ? points.stream().mapToDouble(Point::x) : DoubleStream.empty();
    }

    Interval span() {
        return new Interval(points.get(0).x(), points.get(points.size() - 1).x());
    }
}
