package org.lifeline.model.problem;

import java.util.function.UnaryOperator;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Worksheets;

/**
 * An edit that corrects a problem. It applies only to the contents in which the problem was found.
 *
 * @param certain true if no other mending is plausible, so that it may be applied unasked
 */
public record Fix(Edit edit, boolean certain) {
    public static Fix ofSheets(String label, boolean certain, UnaryOperator<Worksheets> change) {
        return new Fix(Edit.ofSheets(label, change), certain);
    }

    public String label() {
        return edit.label();
    }
}
