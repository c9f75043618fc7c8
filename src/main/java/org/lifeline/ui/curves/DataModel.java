package org.lifeline.ui.curves;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.calibration.FittedData;

/** The Data tab's observations, and what their fit gave. */
final class DataModel {
    final ObjectProperty<Optional<FittedData.Source>> source = new SimpleObjectProperty<>(Optional.empty());

    /** The latest question about which column is meant. */
    final ObjectProperty<Optional<AmbiguousColumnException>> question = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<DataTable>> table = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty summary = new SimpleStringProperty("");
    final StringProperty warnings = new SimpleStringProperty("");
}
