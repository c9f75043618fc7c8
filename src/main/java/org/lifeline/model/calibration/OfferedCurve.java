package org.lifeline.model.calibration;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.CurveInputs;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.Piecewise;
import org.lifeline.curve.Point;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;

/**
 * A damage curve from outside the model: from a fit, a judgement or a library. It is valid.
 *
 * @param median NaN for a curve of points; so is the beta
 * @param noDamageLimit up to and at which the probability is 0, or NaN
 * @param trusted the range that its source vouches for
 */
public record OfferedCurve(
        String state,
        CurveFunction function,
        double median,
        double beta,
        List<Point> points,
        double noDamageLimit,
        Interval trusted) {
    private static final Interval EVERYWHERE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final int DIGITS = 6;

    public static OfferedCurve of(String state, CurveFunction function, double median, double beta) {
        return new OfferedCurve(state, function, median, beta, List.of(), Double.NaN, EVERYWHERE);
    }

    public static OfferedCurve of(String state, CurveFunction function, List<Point> points) {
        return new OfferedCurve(state, function, Double.NaN, Double.NaN, points, Double.NaN, EVERYWHERE);
    }

    public static OfferedCurve of(String state, Lognormal curve) {
        return of(state, CurveFunction.LOGNORMAL, curve.median(), curve.beta());
    }

    public OfferedCurve limited(double limit, Interval range) {
        return new OfferedCurve(state, function, median, beta, points, limit, range);
    }

    /** In another unit of intensity. */
    public OfferedCurve times(double factor) {
        return new OfferedCurve(
                state,
                function,
                factor * median,
                function == CurveFunction.NORMAL ? factor * beta : beta,
                points.stream()
                        .map(point -> new Point(factor * point.x(), point.y()))
                        .toList(),
                factor * noDamageLimit,
                new Interval(factor * trusted.from(), factor * trusted.to()));
    }

    /** The model's minimum is the first intensity with damage, so it lies a hair above the limit, in digits that a spreadsheet keeps. */
    public double minimum() {
        return Double.isNaN(noDamageLimit)
                ? Double.NaN
                : Double.parseDouble(
                        Numbers.rounded(noDamageLimit + Math.max(1e-12, 1e-12 * Math.abs(noDamageLimit)), 14));
    }

    /** What is wrong with values that are to be such a curve, if anything. */
    public Optional<String> fault() {
        CurveInputs inputs = inputs();
        return function.damageCurve(inputs).isPresent()
                ? Optional.empty()
                : Optional.of(inputs.faults().get(0).what());
    }

    public Curve curve() {
        Curve curve = function.damageCurve(inputs()).orElseThrow();
        return Double.isNaN(noDamageLimit) ? curve : Piecewise.startingAt(minimum(), curve);
    }

    /** Every cell that shapes a damage curve, those to be emptied included. */
    Map<Column, String> cells() {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        cells.put(Column.IS_PIECEWISE, "no");
        cells.put(Column.DAMAGE_FUNCTION, function.label());
        cells.put(Column.MEDIAN, text(median, DIGITS));
        cells.put(Column.BETA, text(beta, DIGITS));
        cells.put(Column.LOCATION, "0");
        cells.put(Column.POINTS, ValueType.Points.text(points));
        cells.put(Column.MINIMUM, text(minimum(), 15));
        cells.put(Column.LOWER_LIMIT, text(trusted.from(), DIGITS));
        cells.put(Column.UPPER_LIMIT, text(trusted.to(), DIGITS));
        return cells;
    }

    private CurveInputs inputs() {
        return new CurveInputs(
                parameter -> DoubleStream.of(
                                parameter == CurveInputs.Parameter.MEDIAN
                                        ? median
                                        : parameter == CurveInputs.Parameter.BETA ? beta : Double.NaN)
                        .filter(Double::isFinite)
                        .findFirst(),
                points);
    }

    private static String text(double value, int digits) {
        return Double.isFinite(value) ? Numbers.rounded(value, digits) : "";
    }
}
