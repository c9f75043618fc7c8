package org.lifeline.model.calibration;

import java.util.ArrayList;
import java.util.List;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Point;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;

/** Multiplies a type's medians in the worksheet. It is to the cells what {@link ComponentType#stretched} is to the curves. */
public final class MedianScaling {
    /** As many as a typed limit may have, and too few for the noise of a product. */
    private static final int DIGITS = 15;

    private MedianScaling() {}

    /**
     * Multiplies every cell of the type that is an intensity, so that each curve keeps its shape whatever its function. A
     * cell that holds no number is left as it is.
     *
     * @param factor above 0; above 1 makes the type stronger
     */
    public static Edit edit(String type, double factor) {
        String label = "Multiply the medians of " + Names.brief(type) + " by " + Numbers.rounded(factor, 4);
        return new Edit(label, contents -> {
            List<CurveCellValue> cells = new ArrayList<>();
            RowGroups.by(
                            Column.CURVE_TYPE,
                            contents.sheets()
                                    .table(SheetName.COMP_TYPE_DMG_ALGO)
                                    .entries())
                    .getOrDefault(type, List.of())
                    .forEach(row -> addCells(row, factor, cells));
            return factor == 1
                    ? contents
                    : CurveCellValue.edit(label, cells).change().apply(contents);
        });
    }

    private static void addCells(RowView row, double factor, List<CurveCellValue> cells) {
        CurveFunction function =
                row.choice(Column.DAMAGE_FUNCTION).flatMap(CurveFunction::named).orElse(null);
        List<Column> intensities =
                new ArrayList<>(List.of(Column.LOCATION, Column.MINIMUM, Column.LOWER_LIMIT, Column.UPPER_LIMIT));
        // A constant keeps its probability under median, and a normal its deviation under beta.
        if (function != CurveFunction.CONSTANT) {
            intensities.add(Column.MEDIAN);
        }
        if (function == CurveFunction.NORMAL) {
            intensities.add(Column.BETA);
        }
        for (Column column : intensities) {
            double value = row.number(column).orElse(0);
            if (value != 0 && Double.isFinite(value)) {
                cells.add(CurveCellValue.rough(row, column, factor * value, DIGITS));
            }
        }
        row.text(Column.POINTS)
                .flatMap(ValueType.Points::parse)
                .map(points -> points.stream()
                        .map(point -> new Point(factor * point.x(), point.y()))
                        .toList())
                .ifPresent(points ->
                        cells.add(new CurveCellValue(row.index(), Column.POINTS, ValueType.Points.text(points))));
    }
}
