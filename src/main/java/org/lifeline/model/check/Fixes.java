package org.lifeline.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** The edits that checks offer. */
final class Fixes {
    private Fixes() {}

    /** Exchanges the cells of each pair of columns, given one after the other, in these rows. */
    static Fix swap(String label, boolean certain, List<RowView> rows, Column... pairs) {
        return Fix.ofSheets(
                label,
                certain,
                sheets -> sheets.change(pairs[0].sheet(), table -> {
                    Table swapped = table;
                    for (int i = 0; i < pairs.length; i += 2) {
                        swapped = swapped.including(pairs[i]).including(pairs[i + 1]);
                        int left = swapped.position(pairs[i]);
                        int right = swapped.position(pairs[i + 1]);
                        swapped = changeRows(
                                swapped,
                                rows,
                                (view, row) -> row.with(left, row.cell(right)).with(right, row.cell(left)));
                    }
                    return swapped;
                }));
    }

    static Fix set(String label, boolean certain, List<RowView> rows, Column column, Function<RowView, String> text) {
        return Fix.ofSheets(
                label,
                certain,
                sheets -> sheets.change(column.sheet(), table -> {
                    Table wide = rows.isEmpty() ? table : table.including(column);
                    int position = wide.position(column);
                    return changeRows(wide, rows, (view, row) -> row.with(position, SheetCell.of(text.apply(view))));
                }));
    }

    /** Takes the nearest name; null if there is not exactly one. It is certain only if the two differ in case or spacing alone. */
    static @Nullable Function<List<RowView>, Fix> take(List<String> nearest, Column column) {
        if (nearest.size() != 1) {
            return null;
        }
        String name = nearest.get(0);
        return rows -> {
            boolean certain =
                    rows.stream().allMatch(row -> Names.key(row.typed(column)).equals(Names.key(name)));
            return set("Use " + Names.brief(name), certain, rows, column, row -> name);
        };
    }

    static Fix scaleToOne(List<RowView> rows, Column column, double sum) {
        return set(
                "Scale to 1",
                false,
                rows,
                column,
                row -> Numbers.rounded(row.number(column).orElseThrow() / sum, 12));
    }

    static Fix divide(List<RowView> rows, Column column, double divisor) {
        return set(
                "Divide by " + Numbers.rounded(divisor, 12),
                false,
                rows,
                column,
                row -> Numbers.rounded(Numbers.parse(row.typed(column)).orElseThrow() / divisor, 12));
    }

    static Fix exponentialOfMedians(List<RowView> rows) {
        return set(
                "Take the exponential",
                false,
                rows,
                Column.MEDIAN,
                row -> Numbers.rounded(Math.exp(row.number(Column.MEDIAN).orElseThrow()), 6));
    }

    static Fix append(String label, SheetName sheet, List<Map<Column, String>> rows) {
        return Fix.ofSheets(label, false, sheets -> sheets.change(sheet, table -> table.appending(rows)));
    }

    static Fix renameHeader(int position, Column column) {
        return Fix.ofSheets(
                "Rename to " + column.header(),
                false,
                sheets -> sheets.change(column.sheet(), table -> {
                    List<String> headers = new ArrayList<>(table.headers());
                    headers.set(position, column.header());
                    return table.withHeaders(headers);
                }));
    }

    private static Table changeRows(Table table, List<RowView> rows, BiFunction<RowView, SheetRow, SheetRow> change) {
        List<SheetRow> changed = new ArrayList<>(table.rows());
        rows.forEach(view -> changed.set(view.index(), change.apply(view, changed.get(view.index()))));
        return table.withRows(changed);
    }
}
