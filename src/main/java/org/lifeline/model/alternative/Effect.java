package org.lifeline.model.alternative;

import java.util.List;
import java.util.Optional;
import org.lifeline.model.value.DataTable;

/**
 * What one change does to the base as it is now.
 *
 * @param inBase the value that it replaces; empty for a whole row
 */
public record Effect(Change change, Outcome outcome, String inBase) {
    /** Whether the change could be made. */
    public enum Outcome {
        MADE(""),
        SAME_AS_BASE("The base has this value too."),
        REPLACES_ROW("The base now has this row too, and the alternative's replaces it."),
        NO_ROW("The base no longer has this row, so the change is left out."),
        OTHER_PIECES("The base now has another number of rows with these ids, so the change is left out."),
        NO_COLUMN("The base has no such column, so the change is left out."),
        NO_SETTING("There is no such setting, so the change is left out.");

        private final String remark;

        Outcome(String remark) {
            this.remark = remark;
        }

        public String remark() {
            return remark;
        }

        boolean isLeftOut() {
            return this == NO_ROW || this == NO_COLUMN || this == OTHER_PIECES || this == NO_SETTING;
        }

        public boolean needsAttention() {
            return isLeftOut() || this == REPLACES_ROW;
        }
    }

    public static DataTable table(List<Effect> effects) {
        DataTable.Builder table = DataTable.headed("Sheet", "Row", "Column", "Base", "Alternative", "Remark");
        for (Effect effect : effects) {
            table.row(
                    effect.row().map(row -> row.sheet().tabName()).orElse("config"),
                    effect.label(),
                    effect.change instanceof Change.Cell cell ? cell.column() : "",
                    effect.inBase,
                    effect.value(),
                    effect.outcome.remark);
        }
        return table.build().withoutBlankColumns();
    }

    /** The row that is changed, added or deleted; none for a setting. */
    public Optional<RowId> row() {
        if (change instanceof Change.Cell cell) {
            return Optional.of(cell.row());
        }
        if (change instanceof Change.AddedRow added) {
            return Optional.of(added.row());
        }
        return change instanceof Change.DeletedRow deleted ? Optional.of(deleted.row()) : Optional.empty();
    }

    /** The row's ids, or the setting's key. */
    String label() {
        return change instanceof Change.SettingValue setting
                ? setting.key()
                : row().orElseThrow().label();
    }

    private String value() {
        if (change instanceof Change.Cell cell) {
            return cell.value();
        }
        if (change instanceof Change.SettingValue setting) {
            return String.join("; ", setting.texts());
        }
        return change instanceof Change.AddedRow ? "row added" : "row deleted";
    }
}
