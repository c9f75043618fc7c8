package org.lifeline.ui.curves;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.service.ColumnChoicesModel;

/** The Data tab's observations, and what their fit gave. */
final class DataModel {

    final ColumnChoicesModel columns = new ColumnChoicesModel();
    final ObjectProperty<Optional<DataTable>> table = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty summary = new SimpleStringProperty("");
    final StringProperty warnings = new SimpleStringProperty("");
}
