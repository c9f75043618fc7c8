package org.lifeline.ui.weakpoints;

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

/** The state of the Rare events tab. */
final class RareEventsModel {
    enum Kind {
        TOP_EVENT("The model's top event"),
        EXPRESSION("An expression in y1\u2026yn");

        final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.TOP_EVENT);
    final StringProperty expression = new SimpleStringProperty("");
    final StringProperty loads = new SimpleStringProperty("");

    /** Says which state vector applies. */
    final StringProperty stateVector = new SimpleStringProperty("");

    final BooleanProperty busy = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();
    final ObjectProperty<Optional<DataTable>> estimate = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Figure>> convergence = new SimpleObjectProperty<>(Optional.empty());

    /** The (load, β) points of a sweep over loads. */
    final ObjectProperty<Optional<DataTable>> points = new SimpleObjectProperty<>(Optional.empty());

    final StringProperty remark = new SimpleStringProperty("");
}
