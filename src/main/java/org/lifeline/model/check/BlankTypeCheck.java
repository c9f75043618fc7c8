package org.lifeline.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;

/** A blank component_type repeats the one above, as in SIRA. Finds the rows where that would give a state to the wrong type. */
final class BlankTypeCheck {
    private BlankTypeCheck() {}

    static void check(IndexedRows entries, ProblemCollector findings) {
        List<RowView> rows = entries.rows(SheetName.COMP_TYPE_DMG_ALGO);
        Map<String, List<RowView>> types = entries.grouped(Column.CURVE_TYPE);
        Set<List<String>> seen = new HashSet<>();
        int named = 0;
        for (int index = 0; index < rows.size(); index++) {
            RowView row = rows.get(index);
            boolean repeated = !seen.add(List.of(row.typed(Column.CURVE_TYPE), row.typed(Column.CURVE_STATE)));
            if (!row.repeatsAbove(Column.CURVE_TYPE) || row.isFaulty(Column.CURVE_TYPE)) {
                continue;
            }
            while (named < rows.size() && (named <= index || rows.get(named).repeatsAbove(Column.CURVE_TYPE))) {
                named++;
            }
            String below = named < rows.size() ? rows.get(named).typed(Column.CURVE_TYPE) : "";
            List<RowView> rowsBelow = types.getOrDefault(below, List.of());
            boolean wantedBelow = entries.typesInUse().contains(below)
                    && !below.equals(row.typed(Column.CURVE_TYPE))
                    && !RowGroups.by(Column.CURVE_STATE, rowsBelow).containsKey(row.typed(Column.CURVE_STATE));
            boolean misfit = !RowGroups.isPiece(row) && (repeated || goesBack(rows.get(index - 1), row));
            // A type that is named on each of its rows has lost its name from this one.
            boolean spelledOut =
                    !rowsBelow.isEmpty() && rowsBelow.stream().noneMatch(each -> each.repeatsAbove(Column.CURVE_TYPE));
            boolean ownType = !rows.get(index - 1).repeatsAbove(Column.CURVE_TYPE);
            if ((repeated && misfit && entries.matters(row))
                    || (wantedBelow && (misfit || (spelledOut && ownType && !entries.matters(row))))) {
                findings.at(row, Column.CURVE_TYPE)
                        .fix(
                                wantedBelow
                                        ? all -> Fixes.set(
                                                "Use " + Names.brief(below),
                                                false,
                                                all,
                                                Column.CURVE_TYPE,
                                                each -> below)
                                        : null)
                        .error(
                                "The cell is blank, and the row may not belong to the type above it, which a blank repeats.",
                                (wantedBelow ? Names.didYouMean(List.of(below)) : "") + "Fill in the row's type.");
                findings.explain(row, Column.CURVE_TYPE);
                findings.explain(row, Column.CURVE_STATE);
            }
        }
    }

    /** True if the states' names say that the second is the lighter. */
    private static boolean goesBack(RowView before, RowView row) {
        return Stream.<ToIntFunction<String>>of(RowGroups::stateNumber, RowGroups::severity)
                .anyMatch(rank -> {
                    int own = rank.applyAsInt(row.typed(Column.CURVE_STATE));
                    return own >= 0 && own < rank.applyAsInt(before.typed(Column.CURVE_STATE));
                });
    }
}
