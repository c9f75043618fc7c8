package org.lifeline.model.calibration;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Numbers;

/** What differs between two states of a document, cell by cell. Rows are matched by their names, so moving them is no difference. */
public final class ModelDifferences {
    private ModelDifferences() {}

    public static DataTable between(DocumentContents before, DocumentContents after) {
        return between(before, after, column -> true);
    }

    /** Of the settings, and of only some columns. A deleted row is listed if the columns that name it are among them. */
    static DataTable between(DocumentContents before, DocumentContents after, Predicate<Column> listed) {
        DataTable.Builder table = DataTable.headed("Sheet", "Row", "Column", "Baseline", "Now");
        for (SheetName sheet : SheetName.values()) {
            Map<String, RowView> old = byName(before.sheets().table(sheet));
            byName(after.sheets().table(sheet)).forEach((name, row) -> {
                RowView was = old.remove(name);
                for (Column column : sheet.columns()) {
                    String then = was == null ? "" : value(was, column);
                    if (listed.test(column)
                            && !column.isKey()
                            && column != Column.CURVE_ID
                            && !then.equals(value(row, column))) {
                        table.row(
                                sheet.tabName(),
                                name + (was == null ? " (added)" : ""),
                                column.header(),
                                then,
                                value(row, column));
                    }
                }
            });
            if (sheet.columns().stream().filter(Column::isKey).allMatch(listed)) {
                old.keySet().forEach(name -> table.row(sheet.tabName(), name, "", "", "deleted"));
            }
        }
        for (Setting setting : Setting.values()) {
            if (!before.config().texts(setting).equals(after.config().texts(setting))) {
                table.row(
                        "config",
                        setting.name(),
                        "",
                        String.join("; ", before.config().texts(setting)),
                        String.join("; ", after.config().texts(setting)));
            }
        }
        return table.build();
    }

    private static String value(RowView row, Column column) {
        return column.isNumeric() && row.number(column).isPresent()
                ? Numbers.rounded(row.number(column).getAsDouble(), 12)
                : row.text(column).orElse("");
    }

    private static Map<String, RowView> byName(Table table) {
        Map<String, RowView> rows = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        for (RowView row : table.entries()) {
            int turn = seen.merge(row.label(), 1, Integer::sum);
            rows.put(row.label() + (turn == 1 ? "" : " #" + turn), row);
        }
        return rows;
    }
}
