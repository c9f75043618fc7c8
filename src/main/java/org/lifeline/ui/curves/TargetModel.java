package org.lifeline.ui.curves;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.figure.chart.TargetOverlay;
import org.lifeline.model.calibration.Target;
import org.lifeline.study.calibration.FacilityCalibration;
import org.lifeline.ui.service.ColumnChoicesModel;
import org.lifeline.ui.service.OptionList;

/** The Target tab: what the system's curves are compared with, the types in doubt, and the factors found for them. */
final class TargetModel {
    final ObjectProperty<OptionList<String>> targets = new SimpleObjectProperty<>(OptionList.empty());
    final ObjectProperty<Optional<Target>> chosen = new SimpleObjectProperty<>(Optional.empty());

    /** The names of the built-in curves. They are offered while there is no target, and when they are asked for. */
    final ObjectProperty<OptionList<String>> published = new SimpleObjectProperty<>(OptionList.empty());

    final BooleanProperty choosingPublished = new SimpleBooleanProperty();

    /** What the target may stand for. */
    final ObjectProperty<OptionList<String>> states = new SimpleObjectProperty<>(OptionList.empty());

    /** The types that may yet be doubted. */
    final ObjectProperty<OptionList<String>> otherTypes = new SimpleObjectProperty<>(OptionList.empty());

    final ColumnChoicesModel columns = new ColumnChoicesModel();
    final ObjectProperty<Optional<TargetOverlay>> overlay = new SimpleObjectProperty<>(Optional.empty());

    /** Of the model as it stands, since a change drops it. */
    final ObjectProperty<Optional<FacilityCalibration>> solution = new SimpleObjectProperty<>(Optional.empty());

    final StringProperty summary = new SimpleStringProperty("");
    final StringProperty warnings = new SimpleStringProperty("");
    final BooleanProperty solvable = new SimpleBooleanProperty();
    final BooleanProperty solving = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();
}
