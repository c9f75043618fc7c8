package org.lifeline.ui.risk;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.ui.service.ColumnChoicesModel;

/** A table of two columns as it is typed, and what reading it has found. */
final class PointsModel {
    final StringProperty text = new SimpleStringProperty("");
    final StringProperty fault = new SimpleStringProperty("");
    final StringProperty remarks = new SimpleStringProperty("");
    final ColumnChoicesModel columns = new ColumnChoicesModel();
}
