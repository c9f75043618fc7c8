package org.lifeline.ui.risk;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.figure.Figure;
import org.lifeline.model.value.DataTable;

/** The state of the Uncertainty tab. */
final class RiskBandsModel {
    record Result(String statement, DataTable states, String method, String warnings, Figure rates, Figure ranking) {}

    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty busy = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();

    /** What is said in place of a result. */
    final StringProperty obstacle = new SimpleStringProperty("");
}
