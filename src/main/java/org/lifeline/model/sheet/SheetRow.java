package org.lifeline.model.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of cells.
 *
 * @param origin the row's index in the workbook that it was read from, which keeps its formats with it when it moves,
 *     or {@link #NEW}; the numbers below that stand for copies of such rows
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

    /** A duplicate, which has this row's formats and formulas but is not what other formulas refer to. */
    public SheetRow copy() {
        return origin >= 0 ? new SheetRow(NEW - 1 - origin, cells) : this;
    }

    /** The workbook's row that this one is, or is a copy of; {@link #NEW} if there is none. */
    public int sourceRow() {
        return origin < NEW ? NEW - 1 - origin : origin;
    }

    public boolean hasFormulas() {
        return cells.stream().anyMatch(cell -> cell.formula() != null);
    }

    /** True if the same was entered in both, whatever their formulas have come to since. */
    public boolean hasSameEntries(SheetRow other) {
        return equals(other)
                || (origin == other.origin
                        && cells.size() == other.cells.size()
                        && IntStream.range(0, cells.size())
                                .allMatch(position -> cell(position).isSameEntry(other.cell(position))));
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
