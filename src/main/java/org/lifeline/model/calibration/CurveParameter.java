package org.lifeline.model.calibration;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.Numbers;

/**
 * One quantity of a curve, which a slider sets, and a handle on the chart too.
 *
 * @param turn the cells for another value; none if the value is not allowed
 * @param at the handle's place on the chart
 * @param valueAt the value that puts the handle at, or nearest to, a place
 */
public record CurveParameter(
        String name,
        double value,
        DoubleFunction<List<CurveCellValue>> turn,
        Point at,
        ToDoubleFunction<Point> valueAt) {
    /** The range of a slider, where that is not the chart's own. */
    public Optional<Interval> usual() {
        return Optional.ofNullable(
                switch (name) {
                    case "Beta" -> new Interval(0, 1.5);
                    case "Shape" -> new Interval(0, 12);
                    case "Probability" -> new Interval(0, 1);
                    case "Deviation", "Width" -> new Interval(0, 3 * value);
                    default -> null;
                });
    }

    CurveHandle handle(RowView row, boolean main) {
        return new CurveHandle(
                row.index(), name, Numbers.rounded(value, 4), main, at, to -> turn.apply(valueAt.applyAsDouble(to)));
    }
}
