package org.lifeline.analysis.restoration;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.curve.Point;

/**
 * The repairs after one event on so many streams, and what they bring back when. Times are from the event.
 *
 * @param capacity the system's output as a share of its undamaged one, from each time on; the first is at 0
 * @param linesBack by line; 0 for one that never fell short
 */
public record RepairPlan(int streams, List<Repair> repairs, List<Point> capacity, double[] linesBack) {
    /** For a repair that no line is waiting for. */
    public static final int NO_LINE = -1;

    /** The component and the line go by their index in the facility, and streams count from 0. */
    public record Repair(int component, int line, int stream, double start, double end) {}

    public double allLinesBack() {
        return Arrays.stream(linesBack).max().orElse(0);
    }

    public double lastRepair() {
        return repairs.stream().mapToDouble(Repair::end).max().orElse(0);
    }

    public double capacityAt(double time) {
        int place = Collections.binarySearch(capacity, new Point(time, 0), Comparator.comparingDouble(Point::x));
        return capacity.get(place >= 0 ? place : -place - 2).y();
    }

    /** When the capacity first reaches a share of its undamaged value. */
    public double timeTo(double share) {
        return capacity.stream()
                .filter(step -> step.y() >= share - RepairPlanner.TOLERANCE)
                .findFirst()
                .orElseThrow()
                .x();
    }

    /** The output that is lost until all is back, in time units of the undamaged output. */
    public double lostOutput() {
        return IntStream.range(1, capacity.size())
                .mapToDouble(step -> (1 - capacity.get(step - 1).y())
                        * (capacity.get(step).x() - capacity.get(step - 1).x()))
                .sum();
    }
}
