package org.lifeline.figure.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.calibration.SystemOutcome;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.fit.Observations;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Series;
import org.lifeline.figure.SeriesStyle;

/**
 * What a target adds to the chart of the system's curves. A target is drawn as marks, since dashes are the baseline's.
 *
 * @param states all the system's, for their colours
 */
public record TargetOverlay(SystemOutcome outcome, List<String> states, List<Series> series) {
    /** Where a published curve gets its marks. */
    private static final List<Double> MARKED = List.of(0.02, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.98);

    private static final double Z_95 = 1.96;

    public static TargetOverlay empty(SystemOutcome outcome, List<String> states) {
        return new TargetOverlay(outcome, states, List.of());
    }

    /** The shares that reached each state. Those of a lone state get their 95% intervals. */
    public TargetOverlay withRecord(Observations record) {
        boolean lone = record.states().size() == 1;
        return with(
                "Record",
                Series.Form.MARKS,
                curve -> record.pooledShares(curve + 1).stream()
                        .map(share -> lone
                                ? withInterval(share)
                                : Series.Datum.of(share.intensity(), share.exceedances() / share.trials()))
                        .toList());
    }

    /** @param range the chart's, which is widened only as far as a curve's median */
    public TargetOverlay withPublished(List<Lognormal> curves, Interval range) {
        return with(
                "Target",
                Series.Form.MARKS,
                curve -> MARKED.stream()
                        .map(probability -> Series.Datum.of(curves.get(curve).reaching(probability), probability))
                        .filter(mark -> mark.y() <= 0.5 || mark.x() <= range.to())
                        .toList());
    }

    /** The model's own curve of the top event, which the chart of its states lacks. */
    public TargetOverlay withTopEvent(double[] levels, double[][] probabilities) {
        return with(SystemOutcome.TOP_EVENT, Series.Form.LINE, curve -> points(levels, probabilities[curve]));
    }

    public TargetOverlay withCalibrated(double[] levels, double[][] probabilities) {
        return with("Calibrated", Series.Form.BOLD_LINE, curve -> points(levels, probabilities[curve]));
    }

    /**
     * The chart with these series, and wide enough for them.
     *
     * @param alone true to leave out the states that are not the outcome's
     */
    public Figure over(Figure chart, boolean alone) {
        Stream<Series> own = chart.series().stream()
                .filter(each -> !alone
                        || outcome.names().contains(each.group())
                        || outcome.names().contains(each.detail()));
        Interval range = chart.across().range();
        double last = series.stream()
                .flatMap(each -> each.data().stream())
                .mapToDouble(Series.Datum::x)
                .max()
                .orElse(0);
        return new Figure(
                chart.name(),
                chart.title(),
                alone ? outcome.description() : chart.subtitle(),
                chart.across().over(new Interval(range.from(), last > 1.001 * range.to() ? 1.03 * last : range.to())),
                chart.up(),
                Stream.concat(own, series.stream()).toList(),
                chart.markers());
    }

    private TargetOverlay with(String group, Series.Form form, IntFunction<List<Series.Datum>> data) {
        List<Series> all = new ArrayList<>(series);
        for (int curve = 0; curve < outcome.names().size(); curve++) {
            String name = outcome.names().get(curve);
            boolean ofState = states.contains(name);
            all.add(new Series(
                    group,
                    ofState ? name : "",
                    form,
                    ofState
                            ? SeriesStyle.ofState(states.indexOf(name), states.size())
                            : form == Series.Form.BOLD_LINE ? SeriesStyle.THIRD : SeriesStyle.TEXT,
                    data.apply(curve)));
        }
        return new TargetOverlay(outcome, states, List.copyOf(all));
    }

    private static List<Series.Datum> points(double[] levels, double[] probabilities) {
        return IntStream.range(0, levels.length)
                .mapToObj(level -> Series.Datum.of(levels[level], probabilities[level]))
                .toList();
    }

    /** Wilson's score interval, which has a width at shares of 0 and 1 too. */
    private static Series.Datum withInterval(Observations.Share share) {
        double p = share.exceedances() / share.trials();
        double weight = Z_95 * Z_95 / share.trials();
        double middle = (p + weight / 2) / (1 + weight);
        double reach = Math.sqrt(weight * (p * (1 - p) + weight / 4)) / (1 + weight);
        return new Series.Datum(share.intensity(), p, middle - reach, middle + reach, "");
    }
}
