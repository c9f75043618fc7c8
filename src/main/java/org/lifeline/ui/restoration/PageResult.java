package org.lifeline.ui.restoration;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** A result on the page. While a newer one is being worked out it stays, and is marked as stale. */
final class PageResult<T> {
    final ObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty stale = new SimpleBooleanProperty();
}
