package org.lifeline.ui.document;

import java.util.Optional;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Table;

/** A row of the damage curves, in a table that already holds whatever is being typed into it. */
public record ActiveCurve(Table table, int index) {
    /** Empty for a row that has no type. */
    public Optional<TypeDraft> type() {
        return table.entries().stream()
                .filter(row -> row.index() == index)
                .findFirst()
                .flatMap(row -> row.text(Column.CURVE_TYPE))
                .map(name -> TypeDraft.of(table, name));
    }
}
