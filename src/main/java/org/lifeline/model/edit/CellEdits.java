package org.lifeline.model.edit;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Edits that put text into cells. */
public final class CellEdits {
    /**
     * New text for a cell.
     *
     * @param index the row; rows are added to reach it
     * @param position among the table's offered headers; columns are added to reach it
     */
    public record Change(int index, int position, String text) {}

    private CellEdits() {}

    /** Changes the cells and nothing else, as a paste does. */
    public static Edit set(String label, SheetName sheet, List<Change> changes) {
        return Edit.ofTable(label, sheet, table -> apply(table, changes));
    }

    /** New text for a column of one row, wherever the column stands. */
    public static Change change(Table table, int index, Column column, String text) {
        return new Change(index, table.withHeaders(table.offeredHeaders()).position(column), text);
    }

    /** Changes the cells as typing does: where that renames a component, a type or a state, its references follow. */
    public static Edit type(String label, SheetName sheet, List<Change> changes) {
        return Edit.ofSheets(
                label,
                before -> RenameEdits.follow(
                        before, before.change(sheet, table -> apply(table, changes)), sheet, changes));
    }

    /**
     * What is kept for a typed or pasted text: a number in a numeric column gets a decimal point, and all else stays.
     *
     * @param locale decides {@code 1,250} where a comma is the decimal mark; elsewhere that is left for the checks to query
     */
    public static String normalise(String typed, Optional<Column> column, Locale locale) {
        if (column.isEmpty() || !column.get().isNumeric()) {
            return typed;
        }
        String text = Names.tidy(typed);
        boolean decimalComma = Numbers.isAmbiguous(text)
                && DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
        OptionalDouble number = Numbers.parse(decimalComma ? text.replace(',', '.') : text);
        return number.isPresent() ? Numbers.exact(number.getAsDouble()) : text;
    }

    public static Table apply(Table table, List<Change> changes) {
        List<SheetRow> rows = new ArrayList<>(table.rows());
        int width = table.headers().size();
        for (Change change : changes) {
            SheetCell cell = SheetCell.of(change.text());
            if (cell.equals(
                    change.index() < rows.size()
                            ? rows.get(change.index()).cell(change.position())
                            : SheetCell.EMPTY)) {
                continue;
            }
            rows.addAll(Collections.nCopies(Math.max(0, change.index() + 1 - rows.size()), SheetRow.EMPTY));
            rows.set(change.index(), rows.get(change.index()).with(change.position(), cell));
            width = Math.max(width, change.position() + 1);
        }
        List<String> offered = table.offeredHeaders();
        return table.withHeaders(table.isMissing() && width > 0 ? offered : offered.subList(0, width))
                .withRows(rows);
    }
}
