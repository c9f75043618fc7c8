package org.lifeline.model.sheet;

import org.jspecify.annotations.Nullable;

/** A cell's text as typed or, for a workbook's formula, its value as text. */
public record SheetCell(String text, @Nullable Formula formula) {
    public static final SheetCell EMPTY = new SheetCell("", null);

    /**
     * A formula of the workbook that the row was read from. Formulas are kept and followed, but not written here.
     *
     * @param text without its {@code =}, for display
     * @param sourceColumn where it stands in that workbook
     */
    public record Formula(String text, int sourceColumn) {}

    public static SheetCell of(String text) {
        return text.isEmpty() ? EMPTY : new SheetCell(text, null);
    }

    boolean isSameEntry(SheetCell other) {
        return (formula != null && other.formula != null)
                ? formula.sourceColumn() == other.formula.sourceColumn()
                : equals(other);
    }
}
