package org.lifeline.ui.service;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.value.Numbers;

/** Reads the numbers that users type into fields. */
public final class TypedNumbers {
    private TypedNumbers() {}

    /** As a worksheet's cell would be read, with the user's decimal mark. */
    public static OptionalDouble parse(String typed) {
        return Numbers.parse(
                CellEdits.normalise(typed, Optional.of(Column.MEDIAN), Locale.getDefault(Locale.Category.FORMAT)));
    }
}
