package org.lifeline.model.edit;

import java.util.List;
import java.util.Map;
import org.lifeline.model.Facility;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;

/** The order in which the output lines are restored. */
public final class LinePriorities {
    private LinePriorities() {}

    /** Numbers the lines from 1, in this order. */
    public static Edit set(List<String> lines) {
        return Edit.ofTable("Reorder the priorities", SheetName.OUTPUT_SETUP, narrow -> {
            Table table = narrow.including(Column.PRIORITY);
            return CellEdits.apply(
                    table,
                    table.entries().stream()
                            .filter(row -> lines.contains(row.typed(Column.OUTPUT_NODE)))
                            .map(row -> CellEdits.change(
                                    table,
                                    row.index(),
                                    Column.PRIORITY,
                                    Integer.toString(lines.indexOf(row.typed(Column.OUTPUT_NODE)) + 1)))
                            .toList());
        });
    }

    /** The facility with the valid priorities that the sheets give now. */
    public static Facility applied(Facility facility, Worksheets sheets) {
        Map<String, List<RowView>> rows = RowGroups.by(
                Column.OUTPUT_NODE, sheets.table(SheetName.OUTPUT_SETUP).entries());
        return facility.withLines(facility.lines().stream()
                .map(line -> new Facility.OutputLine(line.node(), line.capacity(), line.capacityFraction(), (int)
                        rows.getOrDefault(line.node(), List.of()).stream()
                                .flatMapToDouble(row -> row.number(Column.PRIORITY).stream())
                                .findFirst()
                                .orElse(line.priority())))
                .toList());
    }
}
