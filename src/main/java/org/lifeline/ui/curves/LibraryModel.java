package org.lifeline.ui.curves;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.lifeline.model.calibration.CurveLibrary;

/** The Library tab's open library, and the entry that is picked from it. */
final class LibraryModel {
    final ObjectProperty<Optional<CurveLibrary>> library = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty search = new SimpleStringProperty("");
    final ObservableList<CurveLibrary.Type> matches = FXCollections.observableArrayList();
    final ObjectProperty<Optional<CurveLibrary.Type>> picked = new SimpleObjectProperty<>(Optional.empty());
}
