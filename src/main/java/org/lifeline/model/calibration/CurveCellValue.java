package org.lifeline.model.calibration;

import java.util.List;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Numbers;

/** New text for one cell of the damage curves. */
public record CurveCellValue(int row, Column column, String text) {
    /** Enough digits for any dragged value, and too few for the noise of a subtraction. */
    private static final int DIGITS = 10;

    static CurveCellValue of(RowView row, Column column, double value) {
        return new CurveCellValue(row.index(), column, Numbers.rounded(value, DIGITS));
    }

    /** A value that was worked out, and whose further digits would mean nothing. */
    static CurveCellValue rough(RowView row, Column column, double value, int digits) {
        return new CurveCellValue(row.index(), column, Numbers.rounded(value, digits));
    }

    public static Table applied(Table table, List<CurveCellValue> entries) {
        Table changed = table;
        for (CurveCellValue entry : entries) {
            // A column is not added only to be left empty.
            if (!entry.text().isEmpty() || changed.position(entry.column()) >= 0) {
                changed = changed.including(entry.column());
                changed = CellEdits.apply(
                        changed,
                        List.of(new CellEdits.Change(entry.row(), changed.position(entry.column()), entry.text())));
            }
        }
        return changed;
    }

    public static Edit edit(String label, List<CurveCellValue> entries) {
        return Edit.ofSheets(
                label, sheets -> sheets.change(SheetName.COMP_TYPE_DMG_ALGO, table -> applied(table, entries)));
    }
}
