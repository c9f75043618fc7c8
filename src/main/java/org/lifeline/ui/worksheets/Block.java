package org.lifeline.ui.worksheets;

/**
 * The selected cells, by their places in the view. Typing goes to the active cell; the far corner is the one that Shift
 * and the mouse move.
 */
record Block(int row, int column, int farRow, int farColumn) {
    static Block cell(int row, int column) {
        return new Block(row, column, row, column);
    }

    Block reaching(int toRow, int toColumn) {
        return new Block(row, column, toRow, toColumn);
    }

    Block within(int lastRow, int lastColumn) {
        return new Block(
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
