package org.lifeline.model.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveCrossing;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.Point;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * A way to part a type's crossing curves.
 *
 * @param fault which curves cross, where and by how much
 */
public record CrossingFix(String fault, Edit edit) {
    private static final int STEPS = 20;
    private static final int POINTS = 40;
    private static final int CHECKS_BETWEEN_POINTS = 12;

    /** Plain lognormals keep their medians and have their betas drawn together. Any other curve is capped by the one before it. */
    public static Optional<CrossingFix> of(TypeDraft type) {
        List<TypeDraft.State> states = type.states().stream()
                .filter(state -> state.fragility().isPresent())
                .toList();
        for (int index = 1; index < states.size(); index++) {
            TypeDraft.State lighter = states.get(index - 1);
            TypeDraft.State worse = states.get(index);
            Optional<CurveCrossing> crossing = CurveCrossing.of(
                    lighter.fragility().orElseThrow(), worse.fragility().orElseThrow());
            if (crossing.isPresent()) {
                return Optional.of(new CrossingFix(
                        Names.brief(worse.name()) + " is up to "
                                + Numbers.rounded(crossing.get().excess(), 2) + " likelier than "
                                + Names.brief(lighter.name()) + ", at "
                                + Numbers.rounded(crossing.get().at(), 3) + ".",
                        reshaped(states).orElseGet(() -> capped(type.name(), lighter, worse))));
            }
        }
        return Optional.empty();
    }

    private static Optional<Edit> reshaped(List<TypeDraft.State> states) {
        List<Lognormal> curves = states.stream()
                .map(state -> state.fragility().orElseThrow())
                .filter(Lognormal.class::isInstance)
                .map(Lognormal.class::cast)
                .toList();
        if (curves.size() < states.size()) {
            return Optional.empty();
        }
        double[] medians =
                curves.stream().mapToDouble(Lognormal::median).sorted().toArray();
        boolean ordered = IntStream.range(0, medians.length)
                .allMatch(index -> medians[index] == curves.get(index).median());
        double common = curves.stream().mapToDouble(Lognormal::beta).average().orElseThrow();
        for (int step = 0; step <= STEPS; step++) {
            double share = (double) step / STEPS;
            List<Lognormal> trial = IntStream.range(0, curves.size())
                    .mapToObj(index -> new Lognormal(
                            medians[index],
                            share == 0
                                    ? curves.get(index).beta()
                                    : Double.parseDouble(Numbers.rounded(
                                            new Interval(curves.get(index).beta(), common).along(share), 3)),
                            curves.get(index).location()))
                    .toList();
            if (IntStream.range(1, trial.size())
                    .allMatch(index -> CurveCrossing.of(trial.get(index - 1), trial.get(index))
                            .isEmpty())) {
                List<CurveCellValue> entries = new ArrayList<>();
                for (int index = 0; index < trial.size(); index++) {
                    RowView row = states.get(index).curveRows().get(0);
                    if (medians[index] != curves.get(index).median()) {
                        entries.add(CurveCellValue.of(row, Column.MEDIAN, medians[index]));
                    }
                    if (trial.get(index).beta() != curves.get(index).beta()) {
                        entries.add(CurveCellValue.of(
                                row, Column.BETA, trial.get(index).beta()));
                    }
                }
                return Optional.of(
                        CurveCellValue.edit(ordered ? "Draw the betas together" : "Put the medians in order", entries));
            }
        }
        return Optional.empty();
    }

    private static Edit capped(String type, TypeDraft.State lighter, TypeDraft.State worse) {
        return new Edit("Cap it, as points", contents -> {
            Curve above = lighter.fragility().orElseThrow();
            Curve own = worse.fragility().orElseThrow();
            double[] x = Stream.of(above, own)
                    .flatMapToDouble(curve -> DoubleStream.concat(
                            CurveCrossing.scan(curve.span(), POINTS / 2),
                            DoubleStream.of(
                                    curve.span().along(-0.001), curve.span().along(1.001))))
                    .map(value -> Double.parseDouble(Numbers.rounded(value, 5)))
                    .sorted()
                    .distinct()
                    .toArray();
            double[] y = Arrays.stream(x)
                    .map(at -> Math.min(above.at(at), own.at(at)))
                    .toArray();
            // A straight stretch may still cut through the lighter curve. Lowering its ends cannot undo an earlier one.
            for (int index = 1; index < x.length; index++) {
                for (int check = 1; check < CHECKS_BETWEEN_POINTS; check++) {
                    double share = (double) check / CHECKS_BETWEEN_POINTS;
                    double straight = new Interval(y[index - 1], y[index]).along(share);
                    double factor = Math.min(
                            1,
                            (above.at(new Interval(x[index - 1], x[index]).along(share)) + CurveCrossing.NOTABLE / 4)
                                    / straight);
                    y[index - 1] *= factor;
                    y[index] *= factor;
                }
            }
            List<Point> points = IntStream.range(0, x.length)
                    .mapToObj(index -> new Point(x[index], Math.floor(1e4 * y[index]) / 1e4))
                    .toList();
            String source = "Capped by the curve of " + lighter.name();
            return TypeEdits.setCurve(
                            type,
                            worse.name(),
                            CandidateCurve.of(worse.name(), CurveFunction.TABULATED, points),
                            source)
                    .change()
                    .apply(contents);
        });
    }
}
