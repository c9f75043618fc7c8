package org.lifeline.model.alternative;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;

/** Makes an alternative's changes to one sheet. Each finds its row in the base, so none depends on another. */
final class ChangedSheet {
    private final IdentifiedRows base;
    private final List<String> headers;
    private final Map<String, Integer> positions;
    private final List<SheetRow> rows;
    private final Set<Integer> deleted = new HashSet<>();
    private final Set<Integer> withOtherIds = new HashSet<>();
    /** By the index of the base's row that they stand above. */
    private final Map<Integer, List<SheetRow>> added = new HashMap<>();

    private final Map<String, Integer> endOfRun = new HashMap<>();

    ChangedSheet(Table table) {
        base = new IdentifiedRows(table.isMissing() ? Table.blank(table.name()) : table);
        headers = new ArrayList<>(base.table.headers());
        positions = new HashMap<>(base.positions);
        rows = new ArrayList<>(base.table.rows());
        base.ids.forEach((index, row) -> endOfRun.put(row.run(), index + 1));
    }

    Effect set(Change.Cell change) {
        Optional<Integer> index = base.find(change.row());
        if (index.isEmpty()) {
            return missing(change, change.row());
        }
        if (!base.positions.containsKey(change.column())
                && change.row().sheet().column(change.column()).isEmpty()) {
            return new Effect(change, Effect.Outcome.NO_COLUMN, "");
        }
        String old = base.text(index.get(), change.column());
        if (base.holds(index.get(), change.column(), change.value())) {
            return new Effect(change, Effect.Outcome.SAME_AS_BASE, old);
        }
        rows.set(index.get(), with(rows.get(index.get()), change.column(), change.value()));
        if (change.row().sheet().column(change.column()).filter(Column::isKey).isPresent()) {
            withOtherIds.add(index.get());
        }
        return new Effect(change, Effect.Outcome.MADE, old);
    }

    Effect delete(Change.DeletedRow change) {
        Optional<Integer> index = base.find(change.row());
        index.ifPresent(deleted::add);
        return index.isEmpty() ? missing(change, change.row()) : new Effect(change, Effect.Outcome.MADE, "");
    }

    /** Call it after the other changes, which may take away a row of the same ids. */
    Effect add(Change.AddedRow change) {
        RowId id = change.row();
        SheetRow row = SheetRow.EMPTY;
        List<Column> idColumns = RowId.idColumns(id.sheet());
        for (int place = 0; place < idColumns.size(); place++) {
            row = with(row, idColumns.get(place).header(), id.ids().get(place));
        }
        for (Map.Entry<String, String> cell : change.cells().entrySet()) {
            row = with(row, cell.getKey(), cell.getValue());
        }
        Optional<Integer> twin = base.find(id)
                .filter(index -> id.count() == 1 && !deleted.contains(index) && !withOtherIds.contains(index));
        twin.ifPresent(deleted::add);
        int place = twin.or(() -> change.before().flatMap(base::find))
                .orElse(endOfRun.getOrDefault(id.run(), base.ids.isEmpty() ? 0 : base.ids.lastKey() + 1));
        added.computeIfAbsent(place, first -> new ArrayList<>()).add(row);
        return new Effect(change, twin.isPresent() ? Effect.Outcome.REPLACES_ROW : Effect.Outcome.MADE, "");
    }

    Table table() {
        boolean rearranged = !(deleted.isEmpty() && added.isEmpty() && withOtherIds.isEmpty());
        List<SheetRow> all = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            all.addAll(added.getOrDefault(index, List.of()));
            if (!deleted.contains(index)) {
                all.add(rearranged ? withTypeFilledIn(index) : rows.get(index));
            }
        }
        all.addAll(added.getOrDefault(rows.size(), List.of()));
        return base.table.withHeaders(headers).withRows(all);
    }

    /** A type that is left blank repeats the row above, which may now be another. */
    private SheetRow withTypeFilledIn(int index) {
        Column first = RowId.idColumns(base.table.name()).get(0);
        SheetRow row = rows.get(index);
        boolean blank =
                row.cell(positions.getOrDefault(first.header(), -1)).text().isBlank();
        return first.continuesFromAbove() && blank && base.ids.containsKey(index)
                ? with(row, first.header(), base.text(index, first.header()))
                : row;
    }

    private SheetRow with(SheetRow row, String header, String text) {
        int position = positions.computeIfAbsent(header, absent -> {
            headers.add(absent);
            return headers.size() - 1;
        });
        return row.with(position, SheetCell.of(text));
    }

    private Effect missing(Change change, RowId row) {
        return new Effect(
                change, base.withIds(row.ids()).isEmpty() ? Effect.Outcome.NO_ROW : Effect.Outcome.OTHER_PIECES, "");
    }
}
