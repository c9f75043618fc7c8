package org.lifeline.model.alternative;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;

/** Finds which of the base's rows each row of an edited table is. It takes time in proportion to the rows. */
final class RowMatching {
    private final IdentifiedRows base;
    private final IdentifiedRows edited;
    private final Map<Integer, Integer> baseOf = new HashMap<>();
    private final Set<Integer> taken = new HashSet<>();

    private RowMatching(IdentifiedRows base, IdentifiedRows edited) {
        this.base = base;
        this.edited = edited;
    }

    /** The base's index by the edited table's. A row that was added has none. */
    static Map<Integer, Integer> of(IdentifiedRows base, IdentifiedRows edited) {
        RowMatching matching = new RowMatching(base, edited);
        matching.byOrigin();
        matching.byIds();
        matching.byLikeness();
        if (base.table.name() == SheetName.COMP_TYPE_DMG_ALGO) {
            matching.dropReorderedTypes();
        }
        return matching.baseOf;
    }

    /** The rows of a workbook know where they came from. */
    private void byOrigin() {
        Map<Integer, Integer> origins = new HashMap<>();
        base.ids
                .keySet()
                .forEach(index -> origins.put(base.table.rows().get(index).origin(), index));
        origins.keySet().removeIf(origin -> origin < 0);
        edited.ids
                .keySet()
                .forEach(index ->
                        pair(index, origins.get(edited.table.rows().get(index).origin())));
    }

    private void byIds() {
        edited.ids.forEach((index, row) -> {
            List<Integer> alike = base.withIds(row.ids());
            pair(index, row.turn() <= alike.size() ? alike.get(row.turn() - 1) : null);
        });
    }

    /** A row whose id was typed over stands where a row went missing, and has most of that row's cells. */
    private void byLikeness() {
        int next = 0;
        for (int index : edited.ids.keySet()) {
            while (next < base.table.rows().size() && !base.ids.containsKey(next)) {
                next++;
            }
            if (!baseOf.containsKey(index) && base.ids.containsKey(next) && areAlike(next, index)) {
                pair(index, next);
            }
            next = baseOf.getOrDefault(index, next - 1) + 1;
        }
    }

    private boolean areAlike(int inBase, int inEdited) {
        List<String> filled = base.positions.keySet().stream()
                .filter(header -> !base.text(inBase, header).isEmpty())
                .toList();
        long same = filled.stream()
                .filter(header -> base.text(inBase, header).equals(edited.text(inEdited, header)))
                .count();
        return 2 * same > filled.size();
    }

    /** The order of a type's rows can be the order of its states. Where that has changed, all its rows count as new. */
    private void dropReorderedTypes() {
        for (List<RowView> rows :
                RowGroups.by(Column.CURVE_TYPE, edited.table.entries()).values()) {
            List<RowView> kept =
                    rows.stream().filter(row -> baseOf.containsKey(row.index())).toList();
            List<RowView> asInBase = kept.stream()
                    .sorted(Comparator.comparingInt(row -> baseOf.getOrDefault(row.index(), 0)))
                    .toList();
            boolean reordered = kept.size() < rows.size()
                    ? !kept.equals(asInBase)
                    : !RowGroups.states(kept).equals(RowGroups.states(asInBase));
            if (reordered) {
                kept.forEach(row -> baseOf.remove(row.index()));
            }
        }
    }

    private void pair(int inEdited, @Nullable Integer inBase) {
        if (inBase != null && !baseOf.containsKey(inEdited) && taken.add(inBase)) {
            baseOf.put(inEdited, inBase);
        }
    }
}
