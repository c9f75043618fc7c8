package org.lifeline.model.sheet;

import org.jspecify.annotations.Nullable;

/** A cell's text as typed or, for a workbook's formula, the formula (without its {@code =}) and its value as text. */
public record SheetCell(String text, @Nullable String formula) {
    public static final SheetCell EMPTY = new SheetCell("", null);

    public static SheetCell of(String text) {
        return text.isEmpty() ? EMPTY : new SheetCell(text, null);
    }
}
