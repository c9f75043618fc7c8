package org.lifeline.model.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveCrossing;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.model.ComponentType;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;

/**
 * A state's damage curve, and where it lies on the intensity axis.
 *
 * @param rows those that shape the curve
 * @param middle the intensity at which it is halfway to its top, which for most functions is the median
 */
record PlacedCurve(List<RowView> rows, Curve curve, double middle) {
    private static final int SCAN_STEPS = 100;
    /** Medians such as these switch a state off, in SIRA's models. */
    private static final Pattern SWITCHED_OFF = Pattern.compile("9{2,}|101");

    private static final Pattern ROUND = Pattern.compile("10+");

    /** The curves of a type that are meant to be reached, lightest first. None for a dummy type, such as a junction. */
    static List<PlacedCurve> of(ComponentType type, List<RowView> rowsOfType, boolean costed) {
        List<List<RowView>> rows = RowGroups.states(rowsOfType);
        List<PlacedCurve> placed = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Curve curve = type.states().get(index).fragility();
            List<RowView> shaping =
                    new TypeDraft.State(rows.get(index), Optional.of(curve), Optional.empty()).curveRows();
            String median = Numbers.exact(shaping.get(0).number(Column.MEDIAN).orElse(0));
            if (!SWITCHED_OFF.matcher(median).matches()
                    && (costed || !ROUND.matcher(median).matches())) {
                middleOf(curve).ifPresent(middle -> placed.add(new PlacedCurve(shaping, curve, middle)));
            }
        }
        boolean harmless = type.states().stream()
                .allMatch(state -> state.functionality() == 1 && (!costed || state.damageRatio() == 0));
        boolean allAlike = placed.size() > 1
                && placed.stream().map(PlacedCurve::curve).distinct().count() == 1;
        return harmless || allAlike ? List.of() : placed;
    }

    /** Empty for a curve that does not rise. */
    private static OptionalDouble middleOf(Curve curve) {
        Interval span = curve.span();
        double[] places = CurveCrossing.scan(new Interval(span.along(-0.01), span.along(1.5)), SCAN_STEPS)
                .toArray();
        double half = Arrays.stream(places).map(curve::at).max().orElseThrow() / 2;
        int first = IntStream.range(0, places.length)
                .filter(index -> curve.at(places[index]) >= half)
                .findFirst()
                .orElse(0);
        if (first == 0) {
            return OptionalDouble.empty();
        }
        Interval around = new Interval(places[first - 1], places[first]);
        for (int turn = 0; turn < 40; turn++) {
            double middle = around.along(0.5);
            around = curve.at(middle) < half ? new Interval(middle, around.to()) : new Interval(around.from(), middle);
        }
        return OptionalDouble.of(around.to());
    }

    /** Multiplies every intensity in these rows by the guess's factor. */
    static Fix conversion(List<RowView> rows, UnitGuess guess) {
        DoubleFunction<String> scaled = value -> Numbers.rounded(value * guess.factor(), 6);
        Edit edit = Fixes.set(
                        "Convert from " + guess.unit(),
                        false,
                        rows.stream()
                                .filter(row -> !CurveRows.points(row).isEmpty())
                                .toList(),
                        Column.POINTS,
                        row -> ValueType.Points.text(CurveRows.points(row).stream()
                                .map(point -> new Point(point.x() * guess.factor(), point.y()))
                                .toList()))
                .edit();
        for (Column column : List.of(
                Column.MEDIAN, Column.BETA, Column.LOCATION, Column.MINIMUM, Column.LOWER_LIMIT, Column.UPPER_LIMIT)) {
            List<RowView> intensities = rows.stream()
                    .filter(row -> row.number(column).orElse(0) != 0 && holdsIntensity(row, column))
                    .toList();
            edit = edit.then(Fixes.set(
                            "",
                            false,
                            intensities,
                            column,
                            row -> scaled.apply(row.number(column).orElseThrow()))
                    .edit());
        }
        return new Fix(edit, false);
    }

    private static boolean holdsIntensity(RowView row, Column column) {
        return switch (column) {
            case MEDIAN -> !CurveRows.is(row, CurveFunction.CONSTANT);
            case BETA -> CurveRows.is(row, CurveFunction.NORMAL);
            default -> true;
        };
    }
}
