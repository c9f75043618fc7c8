package org.lifeline.figure.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A spatial index: points in a grid of square buckets, to find quickly those near a place or a line. */
final class PointIndex {
    private final double size;
    private final Map<Long, List<Point2D>> buckets = new HashMap<>();

    PointIndex(double bucketSize) {
        size = bucketSize;
    }

    void add(Point2D point) {
        buckets.computeIfAbsent(key(bucket(point.getX()), bucket(point.getY())), key -> new ArrayList<>())
                .add(point);
    }

    boolean isClear(Point2D place, double distance) {
        return near(place, place, distance).findAny().isEmpty();
    }

    /** The points that are closer than this to the segment. */
    Stream<Point2D> near(Point2D from, Point2D to, double distance) {
        long left = bucket(Math.min(from.getX(), to.getX()) - distance);
        long right = bucket(Math.max(from.getX(), to.getX()) + distance);
        long top = bucket(Math.min(from.getY(), to.getY()) - distance);
        long bottom = bucket(Math.max(from.getY(), to.getY()) + distance);
        Stream<List<Point2D>> candidates = (right - left + 1.0) * (bottom - top + 1.0) > buckets.size()
                ? buckets.values().stream()
                : LongStream.rangeClosed(left, right)
                        .boxed()
                        .flatMap(x -> LongStream.rangeClosed(top, bottom)
                                .mapToObj(y -> buckets.getOrDefault(key(x, y), List.of())));
        Line2D segment = new Line2D.Double(from, to);
        return candidates
                .flatMap(List::stream)
                .filter(point -> (from.equals(to) ? point.distance(from) : segment.ptSegDist(point)) < distance);
    }

    private long bucket(double coordinate) {
        return (long) Math.floor(coordinate / size);
    }

    private static long key(long x, long y) {
        return x * 0x9e3779b97f4a7c15L + y;
    }
}
