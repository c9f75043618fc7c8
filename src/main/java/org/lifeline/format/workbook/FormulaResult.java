package org.lifeline.format.workbook;

import java.util.OptionalLong;
import java.util.Set;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/**
 * The value that is used for a formula, and how far it can be trusted.
 *
 * @param value null if there is none
 * @param calculated what the interpreter made of the formula, if it could
 * @param inputs a hash of the cells that it refers to, kept if the formula is not calculated here and those cells are known
 * @param doubtfulInputs some of the formulas behind this one that need a warning
 * @param staleInput a stale formula behind this one
 */
record FormulaResult(
        Status status,
        @Nullable ValueEval value,
        @Nullable ValueEval calculated,
        OptionalLong inputs,
        Set<CellKey> doubtfulInputs,
        @Nullable CellKey staleInput) {

    enum Status {
        /** The interpreter reproduced the saved value, so the formula follows edits. */
        CONFIRMED,
        /** No value was saved, and the formula is a basic one. */
        CALCULATED,
        /** A 0 was saved in place of a value, and the formula is a basic one that gives something else. */
        REPLACED_ZERO,
        /** No spreadsheet program's value was saved, and the interpreter may be wrong. */
        UNCONFIRMED,
        /** The saved value is used, and the interpreter gives another. */
        DIFFERS,
        /** The saved value is used, and the interpreter gives none. */
        UNCHECKED,
        /** The saved value is used, though the formula's inputs have changed. */
        STALE,
        /** No value was saved, and the interpreter gives none. */
        UNKNOWN;

        boolean needsWarning() {
            return this != CONFIRMED && this != CALCULATED;
        }

        boolean keepsSavedValue() {
            return this == DIFFERS || this == UNCHECKED || this == STALE;
        }
    }
}
