package org.lifeline.ui.risk;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.model.value.DataTable;

/** The state of the D-Stability tab: its fields as they are typed, and the points that were read. */
final class DStabilityModel {
    final StringProperty base = new SimpleStringProperty("");
    final StringProperty levels = new SimpleStringProperty("");
    final StringProperty folder = new SimpleStringProperty("");
    final StringProperty console = new SimpleStringProperty("");
    final StringProperty minutes = new SimpleStringProperty("60");
    final BooleanProperty busy = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();
    final ObjectProperty<DataTable> points = new SimpleObjectProperty<>(ReliabilityPoint.table(List.of()));
    final StringProperty remark = new SimpleStringProperty("");
}
