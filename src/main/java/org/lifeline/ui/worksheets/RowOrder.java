package org.lifeline.ui.worksheets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * The order in which a table's rows are shown. Sorting and filtering change only this, never the model. The order holds
 * while cells are edited, so that a row does not jump away from under the cursor.
 */
final class RowOrder {
    static final int UNSORTED = -1;

    private record Key(int index, boolean blank, double number, String text) {}

    private int[] indices = {};
    private int tableRows;
    private int sortedBy = UNSORTED;
    private boolean descending;
    private String filter = "";

    /** The rows shown, without the spare one at the end. */
    int size() {
        return indices.length;
    }

    /** The table's row at this place in the view. Places beyond the rows shown are the rows that could be added. */
    int indexAt(int place) {
        return place < indices.length ? indices[place] : tableRows + place - indices.length;
    }

    OptionalInt placeOf(int index) {
        return IntStream.range(0, indices.length)
                .filter(place -> indices[place] == index)
                .findFirst();
    }

    boolean isPlain() {
        return sortedBy == UNSORTED && filter.isEmpty();
    }

    int sortedBy() {
        return sortedBy;
    }

    boolean isDescending() {
        return descending;
    }

    String filter() {
        return filter;
    }

    /** @param appended true if any new rows were added at the end by typing or pasting, and should stay in view there */
    void follow(Table table, boolean appended) {
        if (appended && table.rows().size() > tableRows) {
            indices = IntStream.concat(
                            Arrays.stream(indices),
                            IntStream.range(tableRows, table.rows().size()))
                    .toArray();
            tableRows = table.rows().size();
        } else if (table.rows().size() != tableRows) {
            arrange(table, sortedBy, descending, filter);
        }
    }

    /** @param text rows are shown if one of their cells holds it, in any case */
    void arrange(Table table, int position, boolean reversed, String text) {
        sortedBy = position;
        descending = reversed;
        filter = text;
        tableRows = table.rows().size();
        indices = Arrays.stream(sorted(table))
                .filter(index -> text.isEmpty()
                        || table.rows().get(index).cells().stream().anyMatch(cell -> holds(cell, text)))
                .toArray();
    }

    /** Every row in the order of the sort: numbers, then texts, and blanks last either way. */
    int[] sorted(Table table) {
        IntStream all = IntStream.range(0, table.rows().size());
        if (sortedBy == UNSORTED) {
            return all.toArray();
        }
        Comparator<Key> byValue = Comparator.comparingDouble(Key::number).thenComparing(Key::text, Names.NATURAL_ORDER);
        return all.mapToObj(index ->
                        key(index, Names.tidy(table.cell(index, sortedBy).text())))
                .sorted(Comparator.comparing(Key::blank).thenComparing(descending ? byValue.reversed() : byValue))
                .mapToInt(Key::index)
                .toArray();
    }

    static boolean holds(SheetCell cell, String text) {
        return cell.text().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
    }

    private static Key key(int index, String text) {
        return new Key(
                index,
                Names.isNoValue(text),
                Numbers.parse(text).orElse(Double.POSITIVE_INFINITY),
                text.toLowerCase(Locale.ROOT));
    }
}
