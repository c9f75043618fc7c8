package org.lifeline.ui.worksheets;

/**
 * The selected cells, by their places in the view. Typing goes to the active cell; the far corner is the one that Shift
 * and the mouse move.
 */
record CellSelection(int row, int column, int farRow, int farColumn) {
    static CellSelection cell(int row, int column) {
        return new CellSelection(row, column, row, column);
    }

    CellSelection reaching(int toRow, int toColumn) {
        return new CellSelection(row, column, toRow, toColumn);
    }

    CellSelection within(int lastRow, int lastColumn) {
        return new CellSelection(
                clamp(row, lastRow), clamp(column, lastColumn), clamp(farRow, lastRow), clamp(farColumn, lastColumn));
    }

    int top() {
        return Math.min(row, farRow);
    }

    int bottom() {
        return Math.max(row, farRow);
    }

    int left() {
        return Math.min(column, farColumn);
    }

    int right() {
        return Math.max(column, farColumn);
    }

    int height() {
        return bottom() - top() + 1;
    }

    int width() {
        return right() - left() + 1;
    }

    boolean contains(int atRow, int atColumn) {
        return atRow >= top() && atRow <= bottom() && atColumn >= left() && atColumn <= right();
    }

    private static int clamp(int value, int last) {
        return Math.max(0, Math.min(last, value));
    }
}
