package org.lifeline.ui.results;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.service.PendingModel;

/** The state of the Results page's Assumptions tab. */
final class AssumptionsModel extends PendingModel {
    /** Nothing is worked out while the tab is out of view. */
    final BooleanProperty showing = new SimpleBooleanProperty();

    final ObjectProperty<Optional<Comparison>> comparison = new SimpleObjectProperty<>(Optional.empty());

    record Comparison(String findings, DataTable table, String method) {}
}
