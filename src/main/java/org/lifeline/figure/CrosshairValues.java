package org.lifeline.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.model.value.Numbers;

/**
 * What a figure shows at a point.
 *
 * @param subject the name of the row or the labelled mark there, if there is one
 */
public record CrosshairValues(String heading, List<Line> lines, Optional<String> subject) {
    private static final double REACH = 10;

    /** One series' value. */
    public record Line(SeriesStyle style, String name, String value) {}

    /** @param x in points, as is {@code y} */
    public static CrosshairValues at(PlotFrame frame, double x, double y) {
        Figure figure = frame.figure();
        Point at = frame.valueAt(x, y);
        if (figure.up().hasRows()) {
            return ofRow(figure, (int) Math.round(at.y()), at.x());
        }
        List<Line> lines = new ArrayList<>();
        for (Series series : figure.series()) {
            Optional<Series.Datum> named = series.form() != Series.Form.MARKS
                    ? Optional.empty()
                    : nearest(
                            series,
                            datum -> datum.label().isEmpty()
                                    ? Double.NaN
                                    : Math.hypot(frame.x(datum.x()) - x, frame.y(datum.y()) - y));
            if (named.isPresent()) {
                return new CrosshairValues(
                        named.get().label(),
                        List.of(
                                new Line(
                                        series.style(),
                                        figure.across().label(),
                                        Numbers.shown(named.get().x())),
                                new Line(
                                        series.style(),
                                        figure.up().label(),
                                        Numbers.shown(named.get().y()))),
                        Optional.of(named.get().label()));
            }
            value(series, frame, x, at.x())
                    .ifPresent(value -> lines.add(new Line(
                            series.style(),
                            series.name().isEmpty() ? figure.up().label() : series.name(),
                            value)));
        }
        return new CrosshairValues(figure.across().label() + " " + Numbers.shown(at.x()), lines, Optional.empty());
    }

    /** A line's or a band's value at any x; NaN beyond its ends. */
    static double along(Series series, double x, ToDoubleFunction<Series.Datum> value) {
        List<Series.Datum> data = series.data();
        for (int index = data.size() - 1; index > 0; index--) {
            Series.Datum left = data.get(index - 1);
            Series.Datum right = data.get(index);
            if (left.x() <= x && x <= right.x()) {
                double share = x == right.x()
                        ? 1
                        : series.form() == Series.Form.STEPS ? 0 : (x - left.x()) / (right.x() - left.x());
                return new Interval(value.applyAsDouble(left), value.applyAsDouble(right)).along(share);
            }
        }
        return Double.NaN;
    }

    private static Optional<String> value(Series series, PlotFrame frame, double point, double x) {
        if (series.form().isLine()) {
            return Optional.of(along(series, x, Series.Datum::y))
                    .filter(y -> !y.isNaN())
                    .map(Numbers::shown);
        }
        if (series.form().isBand()) {
            double low = along(series, x, Series.Datum::low);
            double high = along(series, x, Series.Datum::high);
            return high > low ? Optional.of(range(low, high)) : Optional.empty();
        }
        if (series.form() == Series.Form.COLUMNS) {
            return series.data().stream()
                    .filter(datum -> datum.low() <= x && x < datum.high())
                    .findFirst()
                    .map(datum -> Numbers.shown(datum.y()) + " from " + range(datum.low(), datum.high()));
        }
        return nearest(series, datum -> datum.label().isEmpty() ? Math.abs(frame.x(datum.x()) - point) : Double.NaN)
                .map(datum -> Numbers.shown(datum.y()) + " at " + Numbers.rounded(datum.x(), 4));
    }

    private static CrosshairValues ofRow(Figure figure, int row, double x) {
        if (row < 0 || row >= figure.up().rows().size()) {
            return new CrosshairValues("", List.of(), Optional.empty());
        }
        List<Line> lines = new ArrayList<>();
        for (Series series : figure.series()) {
            for (Series.Datum datum : series.data()) {
                if (datum.y() == row && series.form() == Series.Form.BARS) {
                    lines.add(new Line(
                            series.style(),
                            series.name().isEmpty() ? figure.across().label() : series.name(),
                            Numbers.shown(datum.x())));
                } else if (datum.y() == row && datum.low() <= x && x <= datum.high()) {
                    lines.add(new Line(series.style(), datum.label(), range(datum.low(), datum.high())));
                }
            }
        }
        return new CrosshairValues(
                figure.up().rows().get(row),
                lines,
                Optional.of(figure.up().rows().get(row)));
    }

    private static Optional<Series.Datum> nearest(Series series, ToDoubleFunction<Series.Datum> distance) {
        return series.data().stream()
                .filter(datum -> distance.applyAsDouble(datum) <= REACH)
                .min(Comparator.comparingDouble(distance));
    }

    private static String range(double low, double high) {
        return Numbers.shown(low) + " to " + Numbers.shown(high);
    }
}
