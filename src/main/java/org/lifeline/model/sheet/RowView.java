package org.lifeline.model.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;

/** One row of a table, read by column. */
public final class RowView {
    private static final Set<String> NO_NUMBER = Set.of("na", "n/a", "nan", "null", "none");
    private static final Set<String> NO_GROUP = Set.of("na", "n/a", "nan", "none", "-", "\u2013", "\u2014");
    private static final Set<String> UNBOUNDED_ABOVE = Set.of("inf", "+inf", "np.inf", "+np.inf", "infinity");
    private static final Set<String> UNBOUNDED_BELOW = Set.of("-inf", "-np.inf", "-infinity");

    private final Table table;
    private final int index;
    private final int[] positions;
    private final String above;

    RowView(Table table, int index, int[] positions, String above) {
        this.above = above;
        this.table = table;
        this.index = index;
        this.positions = positions;
    }

    public SheetName sheet() {
        return table.name();
    }

    /** The place among the table's rows, from 0. */
    public int index() {
        return index;
    }

    /** The row number that a spreadsheet shows. */
    public int number() {
        return table.rowNumber(index);
    }

    public boolean hasColumn(Column column) {
        return positions[column.ordinal()] >= 0;
    }

    /** The column's header as this file spells it. */
    public String header(Column column) {
        return hasColumn(column) ? Names.tidy(table.headers().get(positions[column.ordinal()])) : column.header();
    }

    /** What the cell holds, tidied, or what it repeats from above. */
    public String typed(Column column) {
        return repeatsAbove(column) ? above : own(column);
    }

    public boolean repeatsAbove(Column column) {
        return column.continuesFromAbove() && !above.isEmpty() && own(column).isEmpty();
    }

    private String own(Column column) {
        return Names.tidy(
                table.rows().get(index).cell(positions[column.ordinal()]).text());
    }

    /** The cell's value; empty if it is blank or says that there is none. */
    public Optional<String> text(Column column) {
        return valueOf(column, typed(column));
    }

    /** The value that a tidied text would be in this column. */
    public static Optional<String> valueOf(Column column, String text) {
        // Taken for a name, a dash would correlate all the components that were meant to have no group.
        if (Names.isNoValue(text)
                || (column == Column.CORRELATION_GROUP && NO_GROUP.contains(text.toLowerCase(Locale.ROOT)))) {
            return Optional.empty();
        }
        if (!column.isNumeric() || Character.isDigit(text.charAt(0))) {
            return Optional.of(text);
        }
        String word = text.toLowerCase(Locale.ROOT);
        boolean none = NO_NUMBER.contains(word)
                || (column == Column.UPPER_LIMIT && UNBOUNDED_ABOVE.contains(word))
                || (column == Column.LOWER_LIMIT && UNBOUNDED_BELOW.contains(word));
        return none ? Optional.empty() : Optional.of(text);
    }

    /** The cell's number, or the column's default for an empty cell; empty if there is neither or the cell is faulty. */
    public OptionalDouble number(Column column) {
        Optional<String> text = text(column).or(column::defaultValue);
        OptionalDouble number = text.isPresent() ? Numbers.parse(text.get()) : OptionalDouble.empty();
        boolean inRange = number.isPresent()
                && (!(column.type() instanceof ValueType.Numeric numeric)
                        || numeric.valid().test(number.getAsDouble()));
        return inRange ? number : OptionalDouble.empty();
    }

    /** The proper name of the fixed value in the cell, or of the column's default. */
    public Optional<String> choice(Column column) {
        return text(column).or(column::defaultValue).flatMap(((ValueType.Choice) column.type())::resolve);
    }

    /** True if the cell holds something that its column does not allow. */
    public boolean isFaulty(Column column) {
        return text(column).flatMap(column.type()::objection).isPresent();
    }

    /** The values that name the row, such as a component's id. */
    public String label() {
        return sheet().columns().stream()
                .filter(Column::isKey)
                .flatMap(column -> text(column).stream())
                .collect(Collectors.joining(", "));
    }

    boolean holdsAny(List<Column> columns) {
        for (Column column : columns) {
            // A row number filled down past the last curve does not make a row.
            if (column != Column.CURVE_ID && valueOf(column, own(column)).isPresent()) {
                return true;
            }
        }
        return false;
    }
}
