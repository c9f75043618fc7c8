package org.lifeline.model.sheet;

import java.util.ArrayList;
import java.util.List;

/**
 * A row of cells.
 *
 * @param origin the row's index in the workbook that it was read from, which keeps its formats with it when it moves,
 *     or {@link #NEW}
 */
public record SheetRow(int origin, List<SheetCell> cells) {
    public static final int NEW = -1;
    public static final SheetRow EMPTY = new SheetRow(NEW, List.of());

    public SheetRow {
        // Trailing empty cells are dropped, so that rows which look the same are equal.
        int length = cells.size();
        while (length > 0 && cells.get(length - 1).equals(SheetCell.EMPTY)) {
            length--;
        }
        cells = List.copyOf(cells.subList(0, length));
    }

    public static SheetRow of(List<String> texts) {
        return new SheetRow(NEW, texts.stream().map(SheetCell::of).toList());
    }

    public SheetCell cell(int position) {
        return position >= 0 && position < cells.size() ? cells.get(position) : SheetCell.EMPTY;
    }

    public SheetRow with(int position, SheetCell cell) {
        List<SheetCell> changed = new ArrayList<>(cells);
        while (changed.size() <= position) {
            changed.add(SheetCell.EMPTY);
        }
        changed.set(position, cell);
        return new SheetRow(origin, changed);
    }
}
