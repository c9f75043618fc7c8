package org.lifeline.ui.document;

import java.util.Optional;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Table;

/** The row of the damage curves that the user is on. Its table includes what is still being typed. */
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
