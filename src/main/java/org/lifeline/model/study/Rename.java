package org.lifeline.model.study;

import org.lifeline.model.sheet.Column;

/**
 * A component, a type or a state has a new name.
 *
 * @param column the one that defines such names
 * @param type the type of a renamed state; otherwise empty
 */
public record Rename(Column column, String from, String to, String type) {
    /** What a component of this id is called now. */
    public String ofComponent(String id) {
        return column == Column.COMPONENT_ID && id.equals(from) ? to : id;
    }

    /** What a type of this name is called now. */
    public String ofType(String name) {
        return column == Column.CURVE_TYPE && name.equals(from) ? to : name;
    }

    /** What a type's state of this name is called now. */
    public String ofState(String ownType, String name) {
        return column == Column.CURVE_STATE && ownType.equals(type) && name.equals(from) ? to : name;
    }
}
