package org.lifeline.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Series;
import org.lifeline.figure.SeriesStyle;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** The repair plan, and the capacity that it brings back. */
public final class RestorationFigures {
    private static final int MOST_LINES = 12;

    private final Restoration restoration;
    private final String subject;

    public RestorationFigures(Restoration restoration) {
        this.restoration = restoration;
        subject = FocalScenarioFigures.subject(restoration.scenario(), restoration.focalScenario());
    }

    /** A row for each stream with its repairs, and then one for each line that shows how long it is short. */
    public Figure gantt(int streams) {
        RepairPlan plan = restoration.with(streams).plan();
        Facility facility = restoration.facility();
        int used = plan.repairs().stream()
                        .mapToInt(RepairPlan.Repair::stream)
                        .max()
                        .orElse(-1)
                + 1;
        int lines = Math.min(MOST_LINES, facility.lines().size());
        List<String> rows = new ArrayList<>(IntStream.rangeClosed(1, used)
                .mapToObj(stream -> "Stream " + stream)
                .toList());
        List<Series> series = new ArrayList<>();
        for (int index = 0; index <= lines; index++) {
            int line = index;
            List<Series.Datum> spans = plan.repairs().stream()
                    .filter(repair ->
                            line < lines ? repair.line() == line : repair.line() < 0 || repair.line() >= lines)
                    .map(repair -> new Series.Datum(
                            Double.NaN,
                            repair.stream(),
                            repair.start(),
                            repair.end(),
                            (repair.line() < 0 ? "" : (repair.line() + 1) + " ")
                                    + facility.components()
                                            .get(repair.component())
                                            .id()))
                    .collect(Collectors.toList());
            if (line < lines) {
                rows.add((line + 1) + " " + facility.lines().get(line).node());
                double back = plan.linesBack()[line];
                spans.add(new Series.Datum(
                        Double.NaN, used + line, 0, back, back > 0 ? "Back at " + Numbers.shown(back) : ""));
            }
            series.add(new Series(
                    line < lines ? rows.get(used + line) : "Other repairs",
                    "",
                    Series.Form.SPANS,
                    line < lines ? SeriesStyle.of(line) : SeriesStyle.MUTED,
                    spans));
        }
        series.removeIf(each -> each.data().isEmpty());
        return new Figure(
                "repair_plan_" + streams + "_streams",
                "Repair plan on " + Names.count(streams, "stream"),
                subject
                        + (plan.repairs().isEmpty()
                                ? " No component is expected to need repair."
                                : " A repair bears the number of the line that it is for."),
                Axis.of(
                        time(restoration.scenario()),
                        new Interval(0, 1.01 * Math.max(plan.lastRepair(), plan.allLinesBack()))),
                Axis.ofRows("Stream or line", rows),
                series,
                List.of());
    }

    /** Each number of streams' plan, and the spread of its samples. */
    public Figure capacity(List<Integer> streams) {
        double[] times = restoration.times();
        double last = times[times.length - 1];
        List<Series> series = new ArrayList<>();
        for (int index = 0; index < streams.size(); index++) {
            Restoration.Staffing staffing = restoration.with(streams.get(index));
            String group = Names.count(streams.get(index), "stream");
            series.add(new Series(
                    group,
                    "plan",
                    Series.Form.STEPS,
                    SeriesStyle.of(index),
                    Series.trace(
                            DoubleStream.concat(
                                            staffing.plan().capacity().stream()
                                                    .mapToDouble(Point::x)
                                                    .filter(time -> time < last),
                                            DoubleStream.of(last))
                                    .toArray(),
                            time -> 100 * staffing.plan().capacityAt(time))));
            if (!staffing.sampled().isEmpty()) {
                series.addAll(sampled(staffing, group, SeriesStyle.of(index)));
            }
        }
        double end = streams.stream()
                .mapToDouble(count -> restoration.with(count).plan().timeTo(1))
                .max()
                .orElse(0);
        double settled = streams.stream()
                .map(restoration::with)
                .flatMap(staffing -> staffing.sampled().isEmpty()
                        ? Stream.empty()
                        : Stream.of(staffing.spread(plan -> plan.timeTo(1)).get(2)))
                .reduce(end, Math::max);
        return new Figure(
                "capacity_over_time",
                "Capacity over time",
                subject + " Solid: the plan."
                        + (restoration.samples() == 0
                                ? ""
                                : " Dashed and shaded: the median and 10 to 90% of "
                                        + Names.count(restoration.samples(), "sample") + ".")
                        + (end > last
                                ? " The plan goes on beyond RESTORATION_TIME_MAX, to " + Numbers.shown(end) + "."
                                : ""),
                Axis.of(
                        time(restoration.scenario()),
                        new Interval(0, settled > 0 ? Math.min(last, 1.25 * settled) : last)),
                Axis.upTo("Capacity (% of undamaged)", 100),
                series,
                List.of());
    }

    private List<Series> sampled(Restoration.Staffing staffing, String group, SeriesStyle style) {
        List<Series.Datum> spread = Arrays.stream(restoration.times())
                .mapToObj(time -> {
                    List<Double> points = staffing.spread(plan -> 100 * plan.capacityAt(time));
                    return new Series.Datum(time, points.get(1), points.get(0), points.get(2), "");
                })
                .toList();
        return List.of(
                new Series(
                        group,
                        "sampled median",
                        Series.Form.DASHED_LINE,
                        style,
                        spread.stream()
                                .map(datum -> Series.Datum.of(datum.x(), datum.y()))
                                .toList()),
                new Series(
                        group,
                        "10 to 90%",
                        Series.Form.BAND,
                        style,
                        spread.stream()
                                .map(datum -> Series.Datum.between(datum.x(), datum.low(), datum.high()))
                                .toList()));
    }

    public static Figure fits(List<RestorationFit> all, int streams, Scenario scenario) {
        List<RestorationFit> fits =
                all.stream().filter(fit -> fit.streams() == streams).toList();
        Axis time = Axis.of(
                time(scenario),
                new Interval(
                        0,
                        Math.min(
                                scenario.number(Setting.RESTORATION_TIME_MAX),
                                fits.stream()
                                        .flatMap(fit -> fit.capacity().stream())
                                        .mapToDouble(Point::x)
                                        .max()
                                        .orElse(1))));
        List<Series> series = new ArrayList<>();
        for (int state = 0; state < fits.size(); state++) {
            RestorationFit fit = fits.get(state);
            SeriesStyle style = SeriesStyle.ofState(state, fits.size());
            String group = fit.state() + (Double.isNaN(fit.mean()) ? " (no fit)" : "");
            series.add(new Series(
                    group,
                    "sampled",
                    Series.Form.MARKS,
                    style,
                    IntStream.range(0, fit.capacity().size())
                            .filter(index -> index % 3 == 0)
                            .mapToObj(fit.capacity()::get)
                            .map(point -> Series.Datum.of(point.x(), 100 * point.y()))
                            .toList()));
            series.add(new Series(
                    group,
                    "fit",
                    Series.Form.LINE,
                    style,
                    Series.trace(Double.isNaN(fit.mean()) ? new double[0] : time.steps(200), x -> 100 * fit.at(x))));
        }
        return new Figure(
                "restoration_curves_" + streams + "_streams",
                "Restoration by system damage state, on " + Names.count(streams, "stream"),
                SystemFigures.subject(scenario) + " States by "
                        + RestorationFit.basisOf(scenario).description()
                        + ". Marks are sampled means; lines are normal fits.",
                time,
                Axis.upTo("Capacity (% of undamaged)", 100),
                series,
                List.of());
    }

    private static String time(Scenario scenario) {
        return "Time after the event (" + scenario.timeUnit() + ")";
    }
}
