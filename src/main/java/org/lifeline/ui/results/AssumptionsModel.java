package org.lifeline.ui.results;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.value.DataTable;

/** The state of the Results page's Assumptions tab. */
final class AssumptionsModel {
    /** Nothing is worked out while the tab is out of view. */
    final BooleanProperty showing = new SimpleBooleanProperty();

    final ObjectProperty<Optional<Comparison>> comparison = new SimpleObjectProperty<>(Optional.empty());

    /** Why there is no {@link #comparison}. */
    final StringProperty obstacle = new SimpleStringProperty("");

    final BooleanProperty busy = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();

    record Comparison(String findings, DataTable table, String method) {}
}
