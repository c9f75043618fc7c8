package org.lifeline.model.problem;

import java.util.Map;

/**
 * The columns that the user has chosen.
 *
 * @param byRole each a header, or a column's number from 1
 * @param advice how to make a choice here, with {@code ROLE} for the role's name
 */
public record ColumnChoices(Map<String, String> byRole, String advice) {
    /** For a table whose columns can be told apart only by their headers. */
    public static final ColumnChoices NONE = new ColumnChoices(Map.of(), "Rename or delete the others.");

    public ColumnChoices {
        byRole = Map.copyOf(byRole);
    }

    public String adviceFor(String role) {
        return advice.replace("ROLE", role);
    }
}
