package org.lifeline.model.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.model.value.Names;

/**
 * One worksheet as typed, mistakes, blank rows and extra columns included.
 *
 * @param headerRow the header's row number in the workbook, counted from 1
 * @param headers empty when the file has no such sheet
 */
public record Table(SheetName name, int headerRow, List<String> headers, List<SheetRow> rows) {
    public Table {
        headers = List.copyOf(headers);
        rows = List.copyOf(rows);
    }

    /** The sheet with its usual headers and no rows. */
    public static Table blank(SheetName name) {
        return new Table(name, 1, name.columns().stream().map(Column::header).toList(), List.of());
    }

    public static Table missing(SheetName name) {
        return new Table(name, 1, List.of(), List.of());
    }

    public boolean isMissing() {
        return headers.isEmpty();
    }

    /** The row number that a spreadsheet shows for the row at this index. */
    public int rowNumber(int index) {
        return headerRow + 1 + index;
    }

    /** The schema's column for the header at this position; empty for a user's own column. */
    public Optional<Column> columnAt(int position) {
        Optional<Column> named = name.column(headers.get(position));
        // SIRA takes the first column of system_meta for the names, whatever its header.
        boolean unnamedKeys = name == SheetName.SYSTEM_META
                && position == 0
                && named.isEmpty()
                && headers.stream().noneMatch(header -> Column.META_PARAMETER.answersTo(Names.key(header)));
        return unnamedKeys ? Optional.of(Column.META_PARAMETER) : named;
    }

    /** Where the column first stands, or -1. */
    public int position(Column column) {
        for (int position = 0; position < headers.size(); position++) {
            if (column.answersTo(Names.key(headers.get(position)))) {
                return position;
            }
        }
        return column == Column.META_PARAMETER && !isMissing() && columnAt(0).orElse(null) == column ? 0 : -1;
    }

    /** The rows that hold something in one of the schema's columns, read by column. */
    public List<RowView> entries() {
        return entriesAt(index -> true);
    }

    /** The entries whose text in a column passes a test. On a long sheet this is many times quicker than filtering them all. */
    public List<RowView> entriesWith(Column column, Predicate<String> test) {
        int position = position(column);
        return column.continuesFromAbove()
                ? entries().stream().filter(row -> test.test(row.typed(column))).toList()
                : entriesAt(index -> test.test(Names.tidy(cell(index, position).text())));
    }

    public List<RowView> entriesAt(IntPredicate indices) {
        int[] positions = new int[Column.values().length];
        Arrays.fill(positions, -1);
        List<Column> columns = name.columns();
        columns.forEach(column -> positions[column.ordinal()] = position(column));
        List<RowView> entries = new ArrayList<>();
        Column continued =
                columns.stream().filter(Column::continuesFromAbove).findFirst().orElse(null);
        String above = "";
        for (int index = 0; index < rows.size(); index++) {
            boolean wanted = indices.test(index);
            if (!wanted && continued == null) {
                continue;
            }
            RowView row = new RowView(this, index, positions, above);
            if (row.holdsAny(columns)) {
                if (wanted) {
                    entries.add(row);
                }
                above = continued == null ? "" : row.typed(continued);
            }
        }
        return entries;
    }

    /** The cell at a place, which is empty beyond the rows and columns. */
    public SheetCell cell(int index, int position) {
        return index >= 0 && index < rows.size() ? rows.get(index).cell(position) : SheetCell.EMPTY;
    }

    /** The headers, and after them those of the schema's columns that this table lacks. */
    public List<String> offeredHeaders() {
        return Stream.concat(
                        headers.stream(),
                        name.columns().stream()
                                .filter(column -> position(column) < 0)
                                .map(Column::header))
                .toList();
    }

    boolean hasSameEntries(Table other) {
        return headers.equals(other.headers)
                && rows.size() == other.rows.size()
                && IntStream.range(0, rows.size())
                        .allMatch(index -> rows.get(index).hasSameEntries(other.rows.get(index)));
    }

    public Table withRows(List<SheetRow> newRows) {
        return new Table(name, headerRow, headers, newRows);
    }

    public Table withHeaders(List<String> newHeaders) {
        return new Table(name, headerRow, newHeaders, rows);
    }

    /** The table with this column added on the right, if it lacks it. */
    public Table including(Column column) {
        return position(column) >= 0
                ? this
                : withHeaders(Stream.concat(headers.stream(), Stream.of(column.header()))
                        .toList());
    }

    /** The table with more rows at the end, and any columns that they need. */
    public Table appending(List<Map<Column, String>> newRows) {
        Table wide = this;
        for (Column column : name.columns()) {
            if (newRows.stream().anyMatch(row -> row.containsKey(column))) {
                wide = wide.including(column);
            }
        }
        List<Optional<Column>> layout =
                IntStream.range(0, wide.headers.size()).mapToObj(wide::columnAt).toList();
        List<SheetRow> all = new ArrayList<>(rows);
        for (Map<Column, String> values : newRows) {
            all.add(SheetRow.of(layout.stream()
                    .map(column -> column.map(values::get).orElse(""))
                    .toList()));
        }
        return wide.withRows(all);
    }
}
