package org.lifeline.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/**
 * The values given for one curve. A function asks for those it needs; each that will not do is noted as a fault, and
 * a stand-in is handed back so that the rest are examined too. No curve is released while there are faults.
 */
public final class CurveInputs {
    /** The places where a curve's values are typed. */
    public enum Parameter {
        MEDIAN,
        BETA,
        LOCATION,
        POINTS,
        RECOVERY_FIRST,
        RECOVERY_SECOND,
        RECOVERY_95TH
    }

    /** What is wrong with one parameter, and what to do about it. */
    public record Fault(Parameter parameter, String what, String remedy) {}

    private final Function<Parameter, OptionalDouble> numbers;
    private final List<Point> points;
    private final List<Fault> faults = new ArrayList<>();

    public CurveInputs(Function<Parameter, OptionalDouble> numbers, List<Point> points) {
        this.numbers = numbers;
        this.points = List.copyOf(points);
    }

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    boolean has(Parameter parameter) {
        return numbers.apply(parameter).isPresent();
    }

    double orZero(Parameter parameter) {
        return numbers.apply(parameter).orElse(0);
    }

    double any(Parameter parameter, String role) {
        return accept(parameter, role, Double::isFinite, "a number");
    }

    double positive(Parameter parameter, String role) {
        return accept(parameter, role, value -> value > 0, "a number above 0");
    }

    double notNegative(Parameter parameter, String role) {
        return accept(parameter, role, value -> value >= 0, "a number of 0 or more");
    }

    double accept(Parameter parameter, String role, DoublePredicate valid, String expected) {
        OptionalDouble value = numbers.apply(parameter);
        if (value.isPresent() && valid.test(value.getAsDouble())) {
            return value.getAsDouble();
        }
        String what = "The " + role + (value.isEmpty() ? " is missing." : " is out of range.");
        faults.add(new Fault(parameter, what, "Give " + expected + "."));
        return 1;
    }

    Polyline points(int atLeast) {
        if (points.size() < atLeast) {
            faults.add(new Fault(
                    Parameter.POINTS, "This function needs " + atLeast + " or more points.", "Give them as x:y; x:y."));
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).x() <= points.get(i - 1).x()) {
                faults.add(new Fault(
                        Parameter.POINTS,
                        "The points' x values do not rise.",
                        "List the points from the lowest x up, each x once."));
                break;
            }
        }
        return new Polyline(points);
    }

    Polyline probabilityPoints(int atLeast) {
        if (points.stream().anyMatch(point -> point.y() < 0 || point.y() > 1)) {
            faults.add(new Fault(Parameter.POINTS, "A point's y is not a probability.", "Give each y from 0 to 1."));
        }
        return points(atLeast);
    }
}
