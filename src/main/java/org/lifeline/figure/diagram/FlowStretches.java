package org.lifeline.figure.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Finds where a flowing wire runs alone. Where several overlap, a figure beside them would be taken for their sum. */
final class FlowStretches {
    private static final double[] SHARES_ALONG = {0.5, 0.25, 0.75, 0.12, 0.88};

    /** A row or a column of the page. */
    private record Track(boolean level, long at) {
        static Track of(Line2D segment) {
            boolean level = isLevel(segment);
            return new Track(level, Math.round(level ? segment.getY1() : segment.getX1()));
        }
    }

    private final Map<Track, List<Line2D>> tracks;

    /** @param segments those of all the wires that carry something */
    FlowStretches(List<Line2D> segments) {
        tracks = segments.stream().collect(Collectors.groupingBy(Track::of));
    }

    /** A box for a figure on each side of a point of a segment, far enough off to clear a slope. */
    static List<Rectangle2D> beside(Line2D segment, Point2D point, double width) {
        double x = point.getX();
        double y = point.getY();
        double slope = Math.abs((segment.getY2() - segment.getY1()) / (segment.getX2() - segment.getX1()));
        if (isLevel(segment)) {
            double gap = 5 + slope * width / 2;
            return List.of(
                    new Rectangle2D.Double(x - width / 2, y - gap - 8, width, 8),
                    new Rectangle2D.Double(x - width / 2, y + gap, width, 8));
        }
        double gap = 6 + (slope > 0 ? 4 / slope : 0);
        return List.of(
                new Rectangle2D.Double(x + gap, y - 4, width, 8),
                new Rectangle2D.Double(x - gap - width, y - 4, width, 8));
    }

    private static boolean isLevel(Line2D segment) {
        return Math.abs(segment.getX2() - segment.getX1()) > Math.abs(segment.getY2() - segment.getY1());
    }

    /** Points of one of the segments that no other runs along, the middle first. */
    List<Point2D> aloneOn(Line2D segment) {
        List<Line2D> track = tracks.getOrDefault(Track.of(segment), List.of());
        return DoubleStream.of(SHARES_ALONG)
                .<Point2D>mapToObj(share -> new Point2D.Double(
                        segment.getX1() + share * (segment.getX2() - segment.getX1()),
                        segment.getY1() + share * (segment.getY2() - segment.getY1())))
                .filter(point -> track.stream()
                                .filter(other -> other.ptSegDist(point) < 1)
                                .limit(2)
                                .count()
                        < 2)
                .toList();
    }
}
