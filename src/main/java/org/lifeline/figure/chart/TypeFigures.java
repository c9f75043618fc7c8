package org.lifeline.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveCrossing;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.curve.StandardNormal;
import org.lifeline.curve.fit.Observations;
import org.lifeline.curve.fit.ObservedFit;
import org.lifeline.figure.Axis;
import org.lifeline.figure.ChartId;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Series;
import org.lifeline.figure.SeriesStyle;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.value.Names;

/** One component type's curves, and what follows from them. */
public final class TypeFigures {
    private static final int STEPS = 240;

    private final TypeDraft type;
    private final Axis intensity;
    private final int selected;
    private final int count;

    /** @param selected the state to draw bold, or -1 */
    public TypeFigures(TypeDraft type, Axis intensity, int selected) {
        this.type = type;
        this.intensity = intensity;
        this.selected = selected;
        count = type.states().size();
    }

    /** @param beneath what the curves are to be compared with */
    public Figure damage(List<Series> beneath) {
        double[] places = intensity.steps(STEPS);
        List<Series> series = new ArrayList<>(lines(TypeDraft.State::fragility, places));
        List<Curve> curves = type.states().stream()
                .flatMap(state -> state.fragility().stream())
                .toList();
        for (int index = 1; index < curves.size(); index++) {
            Curve lighter = curves.get(index - 1);
            Curve worse = curves.get(index);
            if (CurveCrossing.of(lighter, worse).isPresent()) {
                series.add(new Series(
                        "Crossing",
                        "",
                        Series.Form.DARK_BAND,
                        SeriesStyle.DANGER,
                        Arrays.stream(places)
                                .mapToObj(
                                        x -> Series.Datum.between(x, Math.min(lighter.at(x), worse.at(x)), worse.at(x)))
                                .toList()));
            }
        }
        series.addAll(bands(places));
        series.addAll(beneath);
        return figure("damage_curves", "Damage curves", intensity, "Probability of reaching the state", 1, series);
    }

    /** Each curve, from 5 to 95% confidence in its median. */
    private List<Series> bands(double[] places) {
        double factor = Math.exp(StandardNormal.quantile(0.95) * type.betaU());
        return IntStream.range(0, factor > 1 ? count : 0)
                .boxed()
                .flatMap(state -> type.states().get(state).fragility().stream()
                        .map(curve -> new Series(
                                "5 to 95%",
                                type.states().get(state).name(),
                                Series.Form.BAND,
                                SeriesStyle.ofState(state, count),
                                Arrays.stream(places)
                                        .mapToObj(x -> {
                                            double weak = curve.at(x * factor);
                                            double strong = curve.at(x / factor);
                                            return Series.Datum.between(
                                                    x, Math.min(weak, strong), Math.max(weak, strong));
                                        })
                                        .toList())))
                .toList();
    }

    public static Axis time(TypeDraft type, String unit) {
        return Axis.of("Time (" + unit + ")", type.recoverySpan());
    }

    public Figure recovery(Axis time, List<Series> beneath) {
        return figure(
                "recovery_curves",
                "Recovery",
                time,
                "Probability of being repaired",
                1,
                Stream.concat(lines(TypeDraft.State::recovery, time.steps(STEPS)).stream(), beneath.stream())
                        .toList());
    }

    /** Empty while the type has a fault. */
    public Figure states() {
        double[] places = intensity.steps(STEPS / 2);
        List<Series> series = type.whole().stream()
                .flatMap(whole -> IntStream.rangeClosed(0, count)
                        .mapToObj(state -> new Series(
                                state == 0
                                        ? "No damage"
                                        : whole.states().get(state - 1).name(),
                                "",
                                Series.Form.LINE,
                                state == 0 ? SeriesStyle.MUTED : SeriesStyle.ofState(state - 1, count),
                                Series.trace(places, x -> whole.stateProbabilities(x)[state]))))
                .toList();
        return figure(
                "state_probabilities", "In each state", intensity, "Probability of being in the state", 1, series);
    }

    /** Empty while the type has a fault. */
    public Figure expectations() {
        double[] places = intensity.steps(STEPS / 2);
        List<Series> series = type.whole().stream()
                .flatMap(whole -> Stream.of(
                        new Series(
                                "Loss",
                                "",
                                Series.Form.LINE,
                                SeriesStyle.THIRD,
                                Series.trace(places, whole::expectedDamageRatio)),
                        new Series(
                                "Function",
                                "",
                                Series.Form.LINE,
                                SeriesStyle.ACCENT,
                                Series.trace(places, whole::expectedFunctionality))))
                .toList();
        return figure(
                "expected_loss_and_functionality",
                "Expected",
                intensity,
                "Share of its value, or of its work",
                Math.max(1, series.stream().mapToDouble(Series::top).max().orElse(1)),
                series);
    }

    /** An earlier form of a type's curves, where they differ from the present ones. */
    public List<Series> baseline(TypeDraft earlier, Function<TypeDraft.State, Optional<Curve>> kind, Axis axis) {
        Set<Optional<Curve>> present = type.states().stream().map(kind).collect(Collectors.toSet());
        return IntStream.range(0, earlier.states().size())
                .boxed()
                .flatMap(state ->
                        kind
                                .apply(earlier.states().get(state))
                                .filter(curve -> !present.contains(Optional.of(curve)))
                                .stream()
                                .map(curve -> new Series(
                                        "Baseline",
                                        earlier.states().get(state).name(),
                                        Series.Form.DASHED_LINE,
                                        SeriesStyle.ofState(
                                                state, earlier.states().size()),
                                        Series.trace(axis.steps(STEPS), curve::at))))
                .toList();
    }

    /** Curves from outside the model, under one name. */
    public static List<Series> offered(String name, List<CandidateCurve> curves, Axis axis) {
        return IntStream.range(0, curves.size())
                .mapToObj(state -> new Series(
                        name,
                        curves.get(state).state(),
                        Series.Form.DASHED_LINE,
                        styleOf(state, curves.size()),
                        Series.trace(axis.steps(STEPS), curves.get(state).curve()::at)))
                .toList();
    }

    /** Another type's curves, by their states. They share one colour, which tells them from other overlays. */
    public static List<Series> overlaid(String name, Map<String, Curve> curves, SeriesStyle style, Axis axis) {
        return curves.entrySet().stream()
                .map(state -> new Series(
                        name,
                        state.getKey(),
                        Series.Form.DASHED_LINE,
                        style,
                        Series.trace(axis.steps(STEPS), state.getValue()::at)))
                .toList();
    }

    /** The first is a colour that no damage state has, and no fit or baseline. */
    public static SeriesStyle overlayStyle(int index) {
        List<SeriesStyle> styles =
                List.of(SeriesStyle.THIRD, SeriesStyle.TEXT, SeriesStyle.MUTED, SeriesStyle.SECOND, SeriesStyle.DANGER);
        return styles.get(index % styles.size());
    }

    public static List<Series> judged(CandidateCurve curve, List<Point> judgements, Axis axis) {
        return List.of(
                new Series(
                        "Judged",
                        "",
                        Series.Form.DASHED_LINE,
                        styleOf(0, 1),
                        Series.trace(axis.steps(STEPS), curve.curve()::at)),
                new Series(
                        "Judged",
                        "points",
                        Series.Form.MARKS,
                        styleOf(0, 1),
                        judgements.stream()
                                .map(point -> Series.Datum.of(point.x(), point.y()))
                                .toList()));
    }

    /** @param factor turns the observations' intensities into the axis's */
    public static List<Series> observed(
            String group,
            Observations data,
            Optional<ObservedFit> fit,
            double factor,
            Axis axis,
            IntFunction<SeriesStyle> styleOfState) {
        List<Series> series = new ArrayList<>();
        for (int state = 0; state < data.states().size(); state++) {
            String name = data.states().get(state);
            SeriesStyle style = styleOfState.apply(state);
            series.add(new Series(
                    group,
                    name,
                    Series.Form.MARKS,
                    style,
                    data.pooledShares(state + 1).stream()
                            .map(share ->
                                    Series.Datum.of(factor * share.intensity(), share.exceedances() / share.trials()))
                            .toList()));
            fit.stream()
                    .flatMap(found -> found.states().stream())
                    .filter(own -> own.name().equals(name))
                    .forEach(own -> {
                        series.add(new Series(
                                "Fit, 95% band",
                                name,
                                Series.Form.DASHED_LINE,
                                style,
                                Series.trace(axis.steps(STEPS), x -> own.curve().at(x / factor))));
                        series.add(new Series(
                                "Fit, 95% band",
                                name,
                                Series.Form.BAND,
                                style,
                                Arrays.stream(axis.steps(STEPS))
                                        .mapToObj(x -> Series.Datum.between(
                                                x,
                                                own.band().apply(x / factor).from(),
                                                own.band().apply(x / factor).to()))
                                        .toList()));
                    });
        }
        return series;
    }

    /** A lone curve is of no state yet, so it gets no state's colour. */
    public static SeriesStyle styleOf(int state, int states) {
        return states == 1 ? SeriesStyle.TEXT : SeriesStyle.ofState(state, states);
    }

    private List<Series> lines(Function<TypeDraft.State, Optional<Curve>> kind, double[] places) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(state -> kind.apply(type.states().get(state)).stream()
                        .map(curve -> new Series(
                                type.states().get(state).name(),
                                "",
                                state == selected ? Series.Form.BOLD_LINE : Series.Form.LINE,
                                SeriesStyle.ofState(state, count),
                                Series.trace(places, curve::at))))
                .toList();
    }

    private Figure figure(String name, String title, Axis across, String up, double top, List<Series> series) {
        return new Figure(
                        name,
                        title,
                        Names.brief(type.name()),
                        across,
                        Axis.of(up, new Interval(0, 1.04 * top)),
                        series,
                        List.of())
                .about(ChartId.About.TYPE, type.name());
    }
}
