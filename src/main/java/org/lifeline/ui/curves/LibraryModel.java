package org.lifeline.ui.curves;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.study.calibration.CurveLibraries;

/** The Library tab's open library, and the entry that is picked from it. */
final class LibraryModel {
    /** The user's own types and the built-in ones, unless a file is open. Empty until they have been read. */
    final ObjectProperty<Optional<CurveLibrary>> library = new SimpleObjectProperty<>(Optional.empty());

    final BooleanProperty fileOpen = new SimpleBooleanProperty();
    final StringProperty search = new SimpleStringProperty("");
    final ObservableList<CurveLibrary.Type> matches = FXCollections.observableArrayList();
    final ObjectProperty<Optional<CurveLibrary.Type>> picked = new SimpleObjectProperty<>(Optional.empty());

    /** True to take only the entry's curves, into states that the user chooses. */
    final BooleanProperty curvesOnly = new SimpleBooleanProperty();

    /** Why the picked entry cannot be a type of this model; empty if it can. */
    final StringProperty refusal = new SimpleStringProperty("");

    /** What would be converted, or be a placeholder. */
    final StringProperty caveat = new SimpleStringProperty("");

    /** True while one of the user's own types is picked. */
    final ObservableValue<Boolean> personal =
            picked.map(entry -> entry.filter(this::isPersonal).isPresent());

    boolean isPersonal(CurveLibrary.Type entry) {
        return !fileOpen.get() && !CurveLibraries.isBuiltIn(entry);
    }
}
