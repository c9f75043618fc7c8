package org.lifeline.figure.diagram;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lifeline.figure.diagram.Diagram.Site;
import org.lifeline.figure.diagram.Diagram.Wire;

/**
 * Gives wires right-angled routes, as a single-line diagram has. Of a few simple shapes it takes the one that runs
 * through the fewest symbols and along the fewest unrelated wires, and that follows a bus's bar.
 */
final class WireRouter {
    private static final double THROUGH_SYMBOL = 20;
    private static final double ALONG_STRANGER = 8;
    private static final double OFF_THE_BUS = 2.5;
    private static final double SLANTED = 12;

    private record Lane(boolean level, long offset) {}

    private record Run(double from, double to, Wire wire) {}

    private final double spacing;
    private final PointIndex symbols;
    private final Map<Lane, List<Run>> lanes = new HashMap<>();

    WireRouter(List<Site> sites, double spacing) {
        this.spacing = spacing;
        symbols = new PointIndex(spacing);
        sites.forEach(site -> symbols.add(site.at()));
    }

    /** Short wires have the fewest choices, so they go first. */
    List<Wire> route(List<Wire> wires) {
        List<Wire> routed = new ArrayList<>();
        for (Wire wire : wires.stream()
                .sorted(Comparator.comparingDouble(
                        each -> each.from().at().distance(each.to().at())))
                .toList()) {
            List<Point2D> best = wire.route();
            double least = Double.POSITIVE_INFINITY;
            for (List<Point2D> shape : shapes(wire.from().at(), wire.to().at())) {
                double cost = shape.size() - 2 < least ? cost(wire, shape) : least;
                if (cost < least) {
                    least = cost;
                    best = shape;
                }
            }
            routed.add(wire.along(best));
            for (int i = 1; i < best.size(); i++) {
                Run run = run(best.get(i - 1), best.get(i), wire);
                lane(best.get(i - 1), best.get(i))
                        .ifPresent(lane -> lanes.computeIfAbsent(lane, absent -> new ArrayList<>())
                                .add(run));
            }
        }
        return routed;
    }

    private List<List<Point2D>> shapes(Point2D a, Point2D b) {
        List<List<Point2D>> shapes = new ArrayList<>(List.of(List.of(a, b)));
        double aside = 0.45 * spacing;
        if (lane(a, b).isEmpty()) {
            shapes.add(List.of(a, point(b.getX(), a.getY()), b));
            shapes.add(List.of(a, point(a.getX(), b.getY()), b));
        }
        double down = Math.copySign(aside, b.getY() - a.getY());
        double across = Math.copySign(aside, b.getX() - a.getX());
        DoubleStream.of(a.getY() + down, b.getY() - down, (a.getY() + b.getY()) / 2)
                .filter(y -> !isSame(a.getX(), b.getX()) && !isSame(y, a.getY()))
                .forEach(y -> shapes.add(List.of(a, point(a.getX(), y), point(b.getX(), y), b)));
        DoubleStream.of(a.getX() + across, b.getX() - across, (a.getX() + b.getX()) / 2)
                .filter(x -> !isSame(a.getY(), b.getY()) && !isSame(x, a.getX()))
                .forEach(x -> shapes.add(List.of(a, point(x, a.getY()), point(x, b.getY()), b)));
        return shapes;
    }

    private double cost(Wire wire, List<Point2D> shape) {
        double cost = shape.size() - 2;
        for (int i = 1; i < shape.size(); i++) {
            Point2D from = shape.get(i - 1);
            Point2D to = shape.get(i);
            Optional<Lane> lane = lane(from, to);
            Run run = run(from, to, wire);
            boolean atBus = (i == 1 && wire.from().symbol() == Symbol.BUS)
                    || (i == shape.size() - 1 && wire.to().symbol() == Symbol.BUS);
            cost += THROUGH_SYMBOL
                            * symbols.near(from, to, 0.2 * spacing)
                                    .filter(at -> !at.equals(wire.from().at())
                                            && !at.equals(wire.to().at()))
                                    .count()
                    + (lane.isEmpty() ? SLANTED : 0);
            cost += atBus && shape.size() > 2 && lane.filter(Lane::level).isEmpty() ? OFF_THE_BUS : 0;
            cost += lane.map(lanes::get).orElse(List.of()).stream().anyMatch(other -> misleads(run, other))
                    ? ALONG_STRANGER
                    : 0;
        }
        return cost;
    }

    /** Wires may share a stretch if they fan out from, or into, one component. */
    private boolean misleads(Run run, Run other) {
        Wire a = run.wire();
        Wire b = other.wire();
        boolean atOneBus = Stream.of(a.from(), a.to())
                .anyMatch(end -> end.symbol() == Symbol.BUS && (end.equals(b.from()) || end.equals(b.to())));
        boolean related = a.isDependency() == b.isDependency()
                && (atOneBus || a.from().equals(b.from()) || a.to().equals(b.to()));
        return !related && Math.min(run.to(), other.to()) - Math.max(run.from(), other.from()) > 0.05 * spacing;
    }

    private Optional<Lane> lane(Point2D a, Point2D b) {
        boolean level = isSame(a.getY(), b.getY());
        return level || isSame(a.getX(), b.getX())
                ? Optional.of(new Lane(level, Math.round((level ? a.getY() : a.getX()) / (0.1 * spacing))))
                : Optional.empty();
    }

    private Run run(Point2D a, Point2D b, Wire wire) {
        boolean level = isSame(a.getY(), b.getY());
        return new Run(
                level ? Math.min(a.getX(), b.getX()) : Math.min(a.getY(), b.getY()),
                level ? Math.max(a.getX(), b.getX()) : Math.max(a.getY(), b.getY()),
                wire);
    }

    private boolean isSame(double a, double b) {
        return Math.abs(a - b) < 0.03 * spacing;
    }

    private static Point2D point(double x, double y) {
        return new Point2D.Double(x, y);
    }
}
