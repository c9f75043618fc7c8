package org.lifeline.model.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.LimitedCurve;
import org.lifeline.curve.Point;
import org.lifeline.curve.StandardNormal;
import org.lifeline.curve.Weibull;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;

/** The parameters and handles of a damage curve, whatever its function. The curve must be valid. */
public final class DamageCurveParameters {
    private static final double ONE_DEVIATION = StandardNormal.cdf(1);
    private static final double RAYLEIGH_MEDIAN = Math.sqrt(2 * Math.log(2));
    private static final double LEAST_BETA = 0.01;
    private static final double LEAST_SHAPE = 0.1;
    private static final double SHAPE_HANDLE = 0.95;

    private DamageCurveParameters() {}

    /** The one that moves the curve and then, if there is one, the one that spreads it. A curve of points has none. */
    public static List<CurveParameter> of(RowView row) {
        double median = row.number(Column.MEDIAN).orElse(0);
        double beta = row.number(Column.BETA).orElse(0);
        double location = row.number(Column.LOCATION).orElse(0);
        return switch (function(row)) {
            case LOGNORMAL ->
                List.of(
                        new CurveParameter(
                                "Median",
                                median,
                                positive(row, Column.MEDIAN),
                                new Point(location + median, 0.5),
                                to -> to.x() - location),
                        new CurveParameter(
                                "Beta",
                                beta,
                                value ->
                                        List.of(CurveCellValue.rough(row, Column.BETA, Math.max(LEAST_BETA, value), 3)),
                                new Point(location + median * Math.exp(beta), ONE_DEVIATION),
                                to -> Math.log(Math.max(1, (to.x() - location) / median))));
            case NORMAL -> {
                Column spread = beta == 0 ? Column.LOCATION : Column.BETA;
                double deviation = beta == 0 ? location : beta;
                yield List.of(
                        new CurveParameter(
                                "Mean",
                                median,
                                value -> List.of(CurveCellValue.of(row, Column.MEDIAN, value)),
                                new Point(median, 0.5),
                                Point::x),
                        new CurveParameter(
                                "Deviation",
                                deviation,
                                positive(row, spread),
                                new Point(median + deviation, ONE_DEVIATION),
                                to -> to.x() - median));
            }
            case RAYLEIGH ->
                List.of(
                        new CurveParameter(
                                "Scale",
                                median,
                                positive(row, Column.MEDIAN),
                                new Point(location + RAYLEIGH_MEDIAN * median, 0.5),
                                to -> Double.parseDouble(Numbers.rounded((to.x() - location) / RAYLEIGH_MEDIAN, 4))),
                        new CurveParameter(
                                "Start",
                                location,
                                value -> List.of(CurveCellValue.of(row, Column.LOCATION, value)),
                                new Point(location, 0),
                                Point::x));
            case WEIBULL -> ofWeibull(row, new Weibull(median, beta, location));
            case UNIFORM, TRIANGULAR -> ofSpan(row, location, median);
            case CONSTANT ->
                List.of(new CurveParameter(
                        "Probability",
                        median,
                        value -> List.of(CurveCellValue.of(row, Column.MEDIAN, probability(value))),
                        new Point(Double.NaN, median),
                        Point::y));
            case STEP, TABULATED, RELIABILITY -> List.of();
        };
    }

    /** The curve passes through the scale's handle whatever its shape, so the shape's handle sits higher up. */
    private static List<CurveParameter> ofWeibull(RowView row, Weibull curve) {
        double start = curve.location();
        double logHazard = Math.log(-Math.log(1 - SHAPE_HANDLE));
        return List.of(
                new CurveParameter(
                        "Scale",
                        curve.scale(),
                        positive(row, Column.MEDIAN),
                        new Point(start + curve.scale(), -Math.expm1(-1)),
                        to -> to.x() - start),
                new CurveParameter(
                        "Shape",
                        curve.shape(),
                        value -> List.of(CurveCellValue.rough(row, Column.BETA, Math.max(LEAST_SHAPE, value), 3)),
                        new Point(curve.reaching(SHAPE_HANDLE), SHAPE_HANDLE),
                        to -> logHazard / Math.log(Math.max(1.01, (to.x() - start) / curve.scale()))));
    }

    private static List<CurveParameter> ofSpan(RowView row, double start, double length) {
        double middle = start + length / 2;
        return List.of(
                new CurveParameter(
                        "Middle",
                        middle,
                        value -> List.of(CurveCellValue.of(row, Column.LOCATION, difference(value, length / 2))),
                        new Point(middle, 0.5),
                        Point::x),
                new CurveParameter(
                        "Width",
                        length,
                        width -> width > 0
                                ? List.of(
                                        CurveCellValue.of(row, Column.MEDIAN, width),
                                        CurveCellValue.of(row, Column.LOCATION, difference(middle, width / 2)))
                                : List.of(),
                        new Point(start + length, 1),
                        to -> 2 * (to.x() - middle)));
    }

    /** @param range the chart's, in the middle of which a handle goes that has no intensity of its own */
    public static List<CurveHandle> handles(TypeDraft.State state, Interval range) {
        List<CurveHandle> handles = new ArrayList<>();
        List<RowView> rows = state.fragility().isEmpty() ? List.of() : state.curveRows();
        for (int piece = 0; piece < rows.size(); piece++) {
            RowView row = rows.get(piece);
            Interval limits = TypeDraft.limits(row);
            List<CurveParameter> parameters = of(row);
            for (CurveParameter parameter : parameters) {
                CurveHandle handle = parameter.handle(row, parameter.equals(parameters.get(0)));
                double middle = new Interval(Math.max(limits.from(), range.from()), Math.min(limits.to(), range.to()))
                        .along(0.5);
                double x = parameter.at().x();
                if (Double.isNaN(x)) {
                    handles.add(handle.placedAt(new Point(middle, parameter.at().y())));
                } else if (TypeDraft.isLimited(row)) {
                    handles.add(handle.placedAt(
                            new Point(x, state.fragility().orElseThrow().at(x))));
                } else {
                    handles.add(handle);
                }
            }
            if (parameters.isEmpty()) {
                handles.addAll(points(row));
            }
            if (piece > 0) {
                handles.add(join(rows.get(piece - 1), row));
            }
        }
        return handles;
    }

    /** The cells for another function, shaped like the state's curve if that has a rise to copy. */
    public static List<CurveCellValue> changeFunction(TypeDraft.State state, RowView row, CurveFunction function) {
        List<CurveCellValue> entries =
                new ArrayList<>(List.of(new CurveCellValue(row.index(), Column.DAMAGE_FUNCTION, function.label())));
        Curve curve = state.fragility().map(LimitedCurve::unlimited).orElse(null);
        if (curve == null) {
            return entries;
        }
        double middle = curve.reaching(0.5);
        double low = curve.reaching(1 - ONE_DEVIATION);
        double high = curve.reaching(ONE_DEVIATION);
        double deviation = high > low ? (high - low) / 2 : Math.max(0.1, Math.abs(middle) / 3);
        double width = deviation * (function == CurveFunction.UNIFORM ? 2.93 : 4.58);
        List<Double> medianBetaLocation = switch (function) {
            case LOGNORMAL ->
                middle > 0
                        ? List.of(middle, Math.log(1 + deviation / middle), 0.0)
                        : List.of(3 * deviation, 0.3, middle - 3 * deviation);
            case NORMAL -> List.of(middle, deviation, 0.0);
            case RAYLEIGH -> List.of(1.5 * deviation, Double.NaN, middle - RAYLEIGH_MEDIAN * 1.5 * deviation);
            case WEIBULL -> {
                double start = middle > 0 ? 0 : middle - 3 * deviation;
                double shape = Weibull.LOG_DEVIATION / Math.log(1 + deviation / (middle - start));
                yield List.of(Weibull.through(middle - start, 0.5, shape).scale(), shape, start);
            }
            case UNIFORM, TRIANGULAR -> List.of(width, Double.NaN, middle - width / 2);
            case CONSTANT -> List.of(0.5, Double.NaN, 0.0);
            case STEP, TABULATED, RELIABILITY -> List.of(Double.NaN, Double.NaN, 0.0);
        };
        List<Column> columns = List.of(Column.MEDIAN, Column.BETA, Column.LOCATION);
        for (int index = 0; index < columns.size(); index++) {
            double value = medianBetaLocation.get(index);
            entries.add(new CurveCellValue(
                    row.index(), columns.get(index), Double.isNaN(value) ? "" : Numbers.rounded(value, 4)));
        }
        entries.add(new CurveCellValue(
                row.index(),
                Column.POINTS,
                medianBetaLocation.get(0).isNaN() ? ValueType.Points.text(pointsAlong(curve, function)) : ""));
        return entries;
    }

    private static List<Point> pointsAlong(Curve curve, CurveFunction function) {
        double[] x = DoubleStream.of(0.001, 0.03, 0.16, 0.5, 0.84, 0.97, 0.999)
                .map(p -> Double.parseDouble(Numbers.rounded(curve.reaching(p), 4)))
                .sorted()
                .distinct()
                .toArray();
        return Arrays.stream(x.length > 1 ? x : new double[] {x[0], x[0] + 1})
                .mapToObj(at -> new Point(
                        at,
                        function == CurveFunction.RELIABILITY
                                ? Math.round(-100
                                                * StandardNormal.quantile(
                                                        Math.max(1e-6, Math.min(1 - 1e-6, curve.at(at)))))
                                        / 100.0
                                : Math.round(100 * curve.at(at)) / 100.0))
                .toList();
    }

    private static CurveFunction function(RowView row) {
        return row.choice(Column.DAMAGE_FUNCTION).flatMap(CurveFunction::named).orElseThrow();
    }

    /** A point cannot pass its neighbours. */
    private static List<CurveHandle> points(RowView row) {
        List<Point> points =
                row.text(Column.POINTS).flatMap(ValueType.Points::parse).orElseThrow();
        boolean indices = function(row) == CurveFunction.RELIABILITY;
        return IntStream.range(0, points.size())
                .mapToObj(index -> {
                    Point own = points.get(index);
                    Point at = new Point(own.x(), indices ? StandardNormal.cdf(-own.y()) : own.y());
                    return new CurveHandle(
                            row.index(), "Point " + (index + 1), ValueType.Points.text(List.of(own)), true, at, to -> {
                                boolean between = (index == 0
                                                || to.x()
                                                        > points.get(index - 1).x())
                                        && (index == points.size() - 1
                                                || to.x()
                                                        < points.get(index + 1).x());
                                double y = !indices
                                        ? probability(to.y())
                                        : to.y() > 0 && to.y() < 1
                                                ? Math.round(-1000 * StandardNormal.quantile(to.y())) / 1000.0
                                                : own.y();
                                List<Point> moved = new ArrayList<>(points);
                                moved.set(index, new Point(between ? to.x() : own.x(), to.y() == at.y() ? own.y() : y));
                                return List.of(
                                        new CurveCellValue(row.index(), Column.POINTS, ValueType.Points.text(moved)));
                            });
                })
                .toList();
    }

    private static CurveHandle join(RowView before, RowView after) {
        return new CurveHandle(
                after.index(),
                "Join",
                after.typed(Column.LOWER_LIMIT),
                false,
                new Point(TypeDraft.limits(after).from(), 0),
                to -> to.x() > TypeDraft.limits(before).from()
                                && to.x() < TypeDraft.limits(after).to()
                        ? List.of(
                                CurveCellValue.of(before, Column.UPPER_LIMIT, to.x()),
                                CurveCellValue.of(after, Column.LOWER_LIMIT, to.x()))
                        : List.of());
    }

    private static DoubleFunction<List<CurveCellValue>> positive(RowView row, Column column) {
        return value -> value > 1e-12 ? List.of(CurveCellValue.of(row, column, value)) : List.of();
    }

    private static double difference(double a, double b) {
        return Math.abs(a - b) < 1e-12 * Math.abs(a) ? 0 : a - b;
    }

    private static double probability(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
