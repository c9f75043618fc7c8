package org.lifeline.model.calibration;

import java.util.List;
import java.util.function.Function;
import org.lifeline.curve.Point;

/**
 * A point on a chart that can be dragged to reshape a curve.
 *
 * @param row the index of the curve's row
 * @param reading the value that it stands for
 * @param main true for the one that moves the curve, and false for one that shapes it
 * @param moveTo the cells that bring the handle to a place; none if it cannot go there
 */
public record CurveHandle(
        int row, String name, String reading, boolean main, Point at, Function<Point, List<CurveCellValue>> moveTo) {
    CurveHandle placedAt(Point place) {
        return new CurveHandle(row, name, reading, main, place, moveTo);
    }
}
