package org.lifeline.model.check;

import java.util.List;
import java.util.Optional;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ValueType;

/** Checks each cell against its column's type, and finds required cells that are empty. */
final class CellCheck {
    private CellCheck() {}

    static void check(IndexedRows entries, ProblemCollector findings) {
        BlankTypeCheck.check(entries, findings);
        for (SheetName sheet : SheetName.values()) {
            List<Column> columns = sheet.columns();
            for (RowView row : entries.rows(sheet)) {
                for (Column column : columns) {
                    if (row.hasColumn(column) && !AssumptionCheck.RATINGS.contains(column)) {
                        check(row, column, entries, findings);
                    }
                }
            }
        }
    }

    static Optional<ValueType.Objection> objection(Column column, String typed) {
        Optional<String> value = RowView.valueOf(column, typed);
        if (value.isEmpty() && column.needsValue()) {
            return Optional.of(new ValueType.Objection("The cell has no value.", "Fill it in. " + column.help()));
        }
        return value.flatMap(column.type()::objection);
    }

    private static void check(RowView row, Column column, IndexedRows entries, ProblemCollector findings) {
        if (row.repeatsAbove(column) && column.need() != AnalysisKind.DESCRIPTION) {
            findings.at(row, column)
                    .fix(rows -> Fixes.set("Fill in", true, rows, column, each -> each.typed(column)))
                    .warning(
                            "The cell is blank, so it repeats the one above.",
                            "Fill it in, so that moving the row cannot change it.");
        }
        objection(column, row.typed(column)).ifPresent(objection -> {
            findings.at(row, column)
                    .fix(Fixes.take(
                            Names.nearest(row.typed(column), column.type().choices()), column))
                    .errorIf(
                            entries.matters(row),
                            objection.what() + (column.isKey() ? " The row cannot be used without it." : ""),
                            objection.remedy());
            findings.explain(row, column);
        });
    }
}
