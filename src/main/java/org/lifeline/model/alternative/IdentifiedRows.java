package org.lifeline.model.alternative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** A table whose rows can be found by their ids, and whose columns by their headers. Blank rows are not among them. */
final class IdentifiedRows {
    final Table table;
    /** By each row's index in the table, in order. */
    final NavigableMap<Integer, RowId> ids = new TreeMap<>();
    /** Each column's position, by the schema's header or else the user's. */
    final Map<String, Integer> positions = new LinkedHashMap<>();

    private final Map<Integer, RowView> entries = new HashMap<>();
    private final Map<List<String>, List<Integer>> alike = new HashMap<>();
    private final Map<String, Column> known = new HashMap<>();

    IdentifiedRows(Table table) {
        this.table = table;
        table.name().columns().forEach(column -> known.put(column.header(), column));
        for (int position = 0; position < table.headers().size(); position++) {
            String header = table.columnAt(position)
                    .map(Column::header)
                    .orElse(Names.tidy(table.headers().get(position)));
            String unique = header;
            for (int turn = 2; positions.containsKey(unique); turn++) {
                unique = header + " #" + turn;
            }
            positions.put(unique, position);
        }
        table.entries().forEach(row -> entries.put(row.index(), row));
        List<Column> idColumns = RowId.idColumns(table.name());
        for (int index = 0; index < table.rows().size(); index++) {
            int own = index;
            if (!table.rows().get(index).cells().isEmpty()) {
                alike.computeIfAbsent(
                                idColumns.stream()
                                        .map(column -> text(own, column.header()))
                                        .toList(),
                                first -> new ArrayList<>())
                        .add(index);
            }
        }
        alike.forEach((names, indices) -> {
            // A curve's pieces are counted along the axis, so that sorting the sheet does not change their turns.
            indices.sort(Comparator.comparingDouble(index ->
                    Numbers.parse(text(index, Column.LOWER_LIMIT.header())).orElse(Double.NEGATIVE_INFINITY)));
            for (int turn = 0; turn < indices.size(); turn++) {
                ids.put(indices.get(turn), new RowId(table.name(), names, turn + 1, indices.size()));
            }
        });
    }

    Optional<Integer> find(RowId row) {
        List<Integer> indices = withIds(row.ids());
        return indices.size() == row.count() ? Optional.of(indices.get(row.turn() - 1)) : Optional.empty();
    }

    List<Integer> withIds(List<String> names) {
        return alike.getOrDefault(names, List.of());
    }

    RowId idOf(int index) {
        return Objects.requireNonNull(ids.get(index));
    }

    SheetCell cell(int index, String header) {
        return table.cell(index, positions.getOrDefault(header, -1));
    }

    /** Tidied, or the type that a blank cell repeats from above. */
    String text(int index, String header) {
        RowView row = entries.get(index);
        Column column = known.get(header);
        return row == null || column == null ? Names.tidy(cell(index, header).text()) : row.typed(column);
    }

    /** True if the cell holds this value and no formula, however the number is spelt. */
    boolean holds(int index, String header, String value) {
        Column column = known.get(header);
        String text = text(index, header);
        return cell(index, header).formula() == null
                && (text.equals(value)
                        || (column != null
                                && column.isNumeric()
                                && Numbers.parse(text).isPresent()
                                && Numbers.parse(text).equals(Numbers.parse(value))));
    }
}
