package org.lifeline.model.check;

import java.util.List;
import java.util.Set;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.CurveSource;
import org.lifeline.model.sheet.RowView;

/** Warns where a result rests on a value that data_source calls a placeholder. */
final class PlaceholderCheck {
    private PlaceholderCheck() {}

    static void check(IndexedRows entries, ProblemCollector findings) {
        for (List<RowView> rows : entries.grouped(Column.CURVE_TYPE).values()) {
            for (RowView row : rows) {
                Set<CurveSource.Part> parts = CurveSource.of(row).placeholders();
                if (!parts.isEmpty() && entries.matters(row)) {
                    findings.at(row, Column.DATA_SOURCE)
                            .warning(
                                    "The results rest on a placeholder for this state's "
                                            + CurveSource.Part.listed(parts) + ".",
                                    "Set it or accept it on the Curves page, or take the word out of data_source.");
                }
            }
        }
    }
}
