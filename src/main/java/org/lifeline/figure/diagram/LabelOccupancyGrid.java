package org.lifeline.figure.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** Which parts of the page are taken, in small squares, so that labels avoid symbols, each other and, if they can, wires. */
final class LabelOccupancyGrid {
    private static final int SQUARE = 2;
    private static final int GAP = 4;
    private static final int ONE_CROSSING = 9;
    private static final byte WIRE = 1;
    private static final byte SOLID = 2;

    private final int columns;
    private final int rows;
    private final byte[] squares;

    LabelOccupancyGrid(double width, double height) {
        columns = (int) (width / SQUARE) + 1;
        rows = (int) (height / SQUARE) + 1;
        squares = new byte[columns * rows];
    }

    void take(Rectangle2D box) {
        for (int row = Math.max(0, square(box.getMinY())); row <= Math.min(rows - 1, square(box.getMaxY())); row++) {
            for (int column = Math.max(0, square(box.getMinX()));
                    column <= Math.min(columns - 1, square(box.getMaxX()));
                    column++) {
                squares[row * columns + column] = SOLID;
            }
        }
    }

    /** The segment must lie about within the page. */
    void crossWithWire(Line2D wire) {
        int steps = 1 + (int) (wire.getP1().distance(wire.getP2()) / SQUARE);
        for (int step = 0; step <= steps; step++) {
            int column = square(wire.getX1() + (wire.getX2() - wire.getX1()) * step / steps);
            int row = square(wire.getY1() + (wire.getY2() - wire.getY1()) * step / steps);
            if (column >= 0 && column < columns && row >= 0 && row < rows) {
                squares[row * columns + column] |= WIRE;
            }
        }
    }

    /** Takes the first box that is clear or, failing that, one that a wire only crosses; one that a wire runs along only if that is allowed. */
    Optional<Rectangle2D> claim(List<Rectangle2D> candidates, boolean mayHideWire) {
        Rectangle2D best = null;
        int least = mayHideWire ? Integer.MAX_VALUE : ONE_CROSSING;
        for (int i = 0; i < candidates.size() && least > 0; i++) {
            int wires = wireIn(candidates.get(i));
            if (wires < least) {
                least = wires;
                best = candidates.get(i);
            }
        }
        Optional.ofNullable(best)
                .ifPresent(box -> take(new Rectangle2D.Double(
                        box.getX() - GAP, box.getY(), box.getWidth() + 2 * GAP, box.getHeight())));
        return Optional.ofNullable(best);
    }

    /** The largest integer if the box is off the page or on something solid. */
    int wireIn(Rectangle2D box) {
        if (box.getMinX() < 0
                || box.getMinY() < 0
                || square(box.getMaxX()) >= columns
                || square(box.getMaxY()) >= rows) {
            return Integer.MAX_VALUE;
        }
        int wires = 0;
        for (int row = square(box.getMinY()); row <= square(box.getMaxY()); row++) {
            for (int column = square(box.getMinX()); column <= square(box.getMaxX()); column++) {
                if (squares[row * columns + column] >= SOLID) {
                    return Integer.MAX_VALUE;
                }
                wires += squares[row * columns + column];
            }
        }
        return wires;
    }

    private static int square(double coordinate) {
        return (int) Math.floor(coordinate / SQUARE);
    }
}
