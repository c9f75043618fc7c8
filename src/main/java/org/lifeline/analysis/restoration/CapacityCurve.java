package org.lifeline.analysis.restoration;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lifeline.curve.Point;

/**
 * How the output comes back in one outcome. Times are from the event, in the scenario's unit.
 *
 * @param steps the system's output as a share of its undamaged one, from each time on; the first is at 0
 * @param timeToFull when the system is back for good, commissioning included; 0 if it never fell short
 * @param linesBack the same for each line
 * @param lineDowntimes by line, the area above its own curve
 */
public record CapacityCurve(List<Point> steps, double timeToFull, double[] linesBack, double[] lineDowntimes) {
    /** A shortfall this small is rounding. */
    static final double TOLERANCE = 1e-9;

    /** The area above the curve: the output that is lost, in time units of the undamaged output. */
    public double downtime() {
        double area = 0;
        for (int step = 1; step < steps.size(); step++) {
            area += (1 - steps.get(step - 1).y())
                    * (steps.get(step).x() - steps.get(step - 1).x());
        }
        return area;
    }

    public double capacityAt(double time) {
        int place = Collections.binarySearch(steps, new Point(time, 0), Comparator.comparingDouble(Point::x));
        return steps.get(place >= 0 ? place : -place - 2).y();
    }

    /** When the capacity first reaches a share of its undamaged value. */
    public double timeTo(double share) {
        return steps.stream()
                .filter(step -> step.y() >= share - TOLERANCE)
                .findFirst()
                .orElseThrow()
                .x();
    }
}
