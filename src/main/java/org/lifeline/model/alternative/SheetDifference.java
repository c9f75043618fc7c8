package org.lifeline.model.alternative;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;

/** How a sheet, as it has been edited in an alternative, differs from the base's. Moving rows is no difference. */
public final class SheetDifference {
    private final IdentifiedRows base;
    private final IdentifiedRows edited;
    private final Map<Integer, Integer> baseOf;
    private final Set<String> headers = new LinkedHashSet<>();

    public SheetDifference(Table baseTable, Table editedTable) {
        base = new IdentifiedRows(baseTable);
        edited = new IdentifiedRows(editedTable);
        baseOf = RowMatching.of(base, edited);
        headers.addAll(edited.positions.keySet());
        headers.addAll(base.positions.keySet());
    }

    /** True if the edited table's row at this index is not in the base. */
    public boolean isAdded(int index) {
        return edited.ids.containsKey(index) && !baseOf.containsKey(index);
    }

    /** What the base has in a cell of the edited table, if that is something else. */
    public Optional<String> baseText(int index, int position) {
        Integer old = baseOf.get(index);
        return old == null
                ? Optional.empty()
                : edited.positions.entrySet().stream()
                        .filter(column -> column.getValue() == position && !isSame(old, index, column.getKey()))
                        .findFirst()
                        .map(column -> base.text(old, column.getKey()));
    }

    List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        Map<Integer, RowId> below = rowsBelowAdded();
        boolean sameHeaders = base.positions.equals(edited.positions);
        for (int index : edited.ids.keySet()) {
            Integer old = baseOf.get(index);
            if (old == null) {
                changes.add(added(index, Optional.ofNullable(below.get(index))));
            } else if (!sameHeaders
                    || !base.table.rows().get(old).equals(edited.table.rows().get(index))
                    || !base.idOf(old).ids().equals(edited.idOf(index).ids())) {
                headers.stream()
                        .filter(header -> !isSame(old, index, header))
                        .forEach(header ->
                                changes.add(new Change.Cell(base.idOf(old), header, edited.text(index, header))));
            }
        }
        Set<Integer> kept = new HashSet<>(baseOf.values());
        base.ids.forEach((index, row) -> {
            if (!kept.contains(index)) {
                changes.add(new Change.DeletedRow(row));
            }
        });
        return changes;
    }

    /** The edited table with values for the formulas that are not the base's, since an alternative keeps only values. */
    Table withoutNewFormulas() {
        List<SheetRow> rows = new ArrayList<>(edited.table.rows());
        for (int index : edited.ids.keySet()) {
            Integer old = baseOf.get(index);
            if (rows.get(index).hasFormulas()) {
                edited.positions.forEach((header, position) -> {
                    SheetCell cell = edited.cell(index, header);
                    if (cell.formula() != null && (old == null || !isSame(old, index, header))) {
                        rows.set(index, rows.get(index).with(position, SheetCell.of(cell.text())));
                    }
                });
            }
        }
        return edited.table.withRows(rows);
    }

    /** A formula is unchanged whatever value it has come to. */
    private boolean isSame(int old, int index, String header) {
        SheetCell.Formula was = base.cell(old, header).formula();
        SheetCell.Formula now = edited.cell(index, header).formula();
        if (now == null) {
            return base.holds(old, header, edited.text(index, header));
        }
        return was != null
                && was.sourceColumn() == now.sourceColumn()
                && base.table.rows().get(old).origin()
                        == edited.table.rows().get(index).origin();
    }

    /**
     * For each added row, the next one that the base has; among the curves, the next of its own type. A row's place matters
     * to the order of a type's states, and to a formula that sums a range.
     */
    private Map<Integer, RowId> rowsBelowAdded() {
        Map<Integer, RowId> below = new HashMap<>();
        Map<String, RowId> next = new HashMap<>();
        edited.ids.descendingMap().forEach((index, row) -> {
            Integer old = baseOf.get(index);
            if (old != null) {
                next.put(row.run(), base.idOf(old));
            } else {
                Optional.ofNullable(next.get(row.run())).ifPresent(own -> below.put(index, own));
            }
        });
        return below;
    }

    private Change added(int index, Optional<RowId> before) {
        RowId row = edited.idOf(index);
        Map<String, String> cells = new LinkedHashMap<>();
        edited.positions.keySet().forEach(header -> cells.put(header, edited.text(index, header)));
        RowId.idColumns(row.sheet()).forEach(column -> cells.remove(column.header()));
        cells.values().removeIf(String::isEmpty);
        return new Change.AddedRow(row, cells, before);
    }
}
