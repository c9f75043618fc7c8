package org.lifeline.ui.restoration;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.figure.Figure;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.restoration.RestorationStudy;

/** The state of the Restoration page. */
final class RestorationModel {
    /** Nothing is planned while the page is out of view. */
    final BooleanProperty showing = new SimpleBooleanProperty();

    final BooleanProperty closed = new SimpleBooleanProperty();
    final BooleanProperty fitsWanted = new SimpleBooleanProperty();
    final IntegerProperty streams = new SimpleIntegerProperty(1);
    final ObjectProperty<Optional<Scenario.Focal>> focal = new SimpleObjectProperty<>(Optional.empty());

    /** Its place among the priorities, from 0; -1 if none is selected. */
    final IntegerProperty selectedLine = new SimpleIntegerProperty(-1);

    /** What is planned, which also gives the focal scenarios to choose from. */
    final ObjectProperty<Optional<RestorationStudy>> study = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<PlanDisplay>> plan = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Fits>> fits = new SimpleObjectProperty<>(Optional.empty());

    /** Why there is no plan; empty if nothing is in the way. */
    final StringProperty obstacle = new SimpleStringProperty("");

    /** The fitted restoration curves of the chosen number of streams. */
    record Fits(Figure figure, DataTable table) {}
}
