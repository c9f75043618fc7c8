package org.lifeline.model.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.study.Rename;
import org.lifeline.model.study.StudyData;

/**
 * Lets the sections of {@code study.json} follow a rename. It is found by comparing the worksheets, so it counts however
 * it was made: by a command, by typing or by a fix.
 */
final class RenameDetection {
    private RenameDetection() {}

    /** The contents after an edit, with their sections following whatever it renamed. */
    static DocumentContents followed(DocumentContents before, DocumentContents after) {
        StudyData data = after.studyData();
        // The sections go by the names in the base.
        if (data.isEmpty()
                || before.alternative().isPresent()
                || after.alternative().isPresent()) {
            return after;
        }
        for (RenameEdits kind : RenameEdits.values()) {
            for (Rename rename : between(before.sheets(), after.sheets(), kind)) {
                data = data.renamed(rename);
            }
        }
        return after.withStudyData(data);
    }

    /** A name was changed if another now stands in the row that defined it, and no cell has it any more. */
    private static List<Rename> between(Worksheets before, Worksheets after, RenameEdits kind) {
        Column column = kind.columns().get(0);
        Table old = before.table(column.sheet());
        Table now = after.table(column.sheet());
        if (old.rows().size() != now.rows().size() || old.equals(now)) {
            return List.of();
        }
        Map<Integer, RowView> rows = now.entries().stream().collect(Collectors.toMap(RowView::index, row -> row));
        Map<List<String>, Rename> found = new LinkedHashMap<>();
        for (RowView was : old.entries()) {
            RowView row = rows.get(was.index());
            if (row != null
                    && !row.typed(column).equals(was.typed(column))
                    && was.text(column).isPresent()
                    && row.text(column).isPresent()
                    && kind.scope(row).equals(kind.scope(was))) {
                found.putIfAbsent(
                        List.of(was.typed(column), kind.scope(was)),
                        new Rename(column, was.typed(column), row.typed(column), kind.scope(was)));
            }
        }
        for (Column naming : found.isEmpty() ? List.<Column>of() : kind.columns()) {
            Table table = after.table(naming.sheet());
            int position = table.position(naming);
            // A formula that gives the old name has not been calculated again yet.
            table.entries().stream()
                    .filter(row -> naming == column
                            || table.cell(row.index(), position).formula() == null)
                    .forEach(row -> found.remove(List.of(row.typed(naming), kind.scope(row))));
        }
        return List.copyOf(found.values());
    }
}
