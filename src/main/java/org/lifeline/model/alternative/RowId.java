package org.lifeline.model.alternative;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.study.Rename;
import org.lifeline.model.value.Names;

/**
 * What a row is known by, wherever it stands in its sheet.
 *
 * @param ids what the row holds in the sheet's {@link #idColumns}
 * @param turn counted from 1 among the rows that have these ids, such as the pieces of one curve
 * @param count how many such rows there are. If that changes, it is no longer known which of them was meant
 */
public record RowId(SheetName sheet, List<String> ids, int turn, int count) {
    static final Comparator<RowId> ORDER =
            Comparator.comparing(RowId::sheet).thenComparing(RowId::label, Names.NATURAL_ORDER);

    static List<Column> idColumns(SheetName sheet) {
        return sheet.columns().stream().filter(Column::isKey).toList();
    }

    /** For example {@code Pump, DS1 Slight}. */
    public String label() {
        return String.join(", ", ids) + (count == 1 ? "" : " (" + turn + " of " + count + ")");
    }

    /** Names the rows that belong together: a type's curves, or else the whole sheet. */
    String run() {
        return sheet == SheetName.COMP_TYPE_DMG_ALGO ? ids.get(0) : "";
    }

    RowId renamed(Rename rename) {
        List<Column> columns = idColumns(sheet);
        return new RowId(
                sheet,
                IntStream.range(0, ids.size())
                        .mapToObj(place -> renamed(rename, columns.get(place).header(), ids.get(place)))
                        .toList(),
                turn,
                count);
    }

    /** The text of one of this row's cells after a rename. A row that has a state begins with its type. */
    String renamed(Rename rename, String header, String text) {
        return sheet.column(header)
                .flatMap(RenameEdits::of)
                .map(kind -> switch (kind) {
                    case COMPONENT -> rename.ofComponent(text);
                    case TYPE -> rename.ofType(text);
                    case STATE -> rename.ofState(ids.get(0), text);
                })
                .orElse(text);
    }
}
