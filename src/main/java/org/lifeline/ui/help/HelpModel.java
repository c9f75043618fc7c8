package org.lifeline.ui.help;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The state of the manual's window. */
final class HelpModel {
    /** The page that is chosen; empty until the manual is first opened. */
    final ObjectProperty<Optional<ManualPage>> page = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());

    /**
     * A page that has been read, and where to scroll to.
     *
     * @param anchor the name of a heading; empty for the top
     */
    record Place(org.commonmark.node.Node markdown, String anchor) {}
}
