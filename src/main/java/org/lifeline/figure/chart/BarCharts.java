package org.lifeline.figure.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lifeline.curve.Interval;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Series;
import org.lifeline.figure.SeriesStyle;
import org.lifeline.model.value.Numbers;

/** Charts with a row for each of a list of things. */
final class BarCharts {
    static final int MOST_ROWS = 28;

    /** One bar in each row. */
    record Measure<T>(String name, ToDoubleFunction<T> value) {}

    private BarCharts() {}

    /** @param items in the order of the rows; a long list is cut, and the subtitle says so */
    static <T> Figure of(
            String name,
            String title,
            String subtitle,
            String rowsLabel,
            String axis,
            List<T> items,
            Function<T, String> itemName,
            List<Measure<T>> measures) {
        List<T> shown = items.subList(0, Math.min(MOST_ROWS, items.size()));
        List<Series> series = IntStream.range(0, measures.size())
                .mapToObj(index -> new Series(
                        measures.get(index).name(),
                        "",
                        Series.Form.BARS,
                        index == 0 ? SeriesStyle.ACCENT : SeriesStyle.MUTED,
                        IntStream.range(0, shown.size())
                                .mapToObj(row -> {
                                    double value = measures.get(index).value().applyAsDouble(shown.get(row));
                                    return Series.Datum.of(value, row).labelled(Numbers.shown(value));
                                })
                                .toList()))
                .toList();
        DoubleSummaryStatistics all = series.stream()
                .flatMap(each -> each.data().stream())
                .mapToDouble(Series.Datum::x)
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Figure(
                name,
                title,
                subtitle
                        + (shown.size() < items.size()
                                ? " The first " + shown.size() + " of " + items.size() + "."
                                : ""),
                Axis.of(axis, new Interval(Math.min(0, all.getMin()), all.getMax() > 0 ? 1.14 * all.getMax() : 1)),
                Axis.ofRows(rowsLabel, shown.stream().map(itemName).toList()),
                series,
                List.of());
    }
}
