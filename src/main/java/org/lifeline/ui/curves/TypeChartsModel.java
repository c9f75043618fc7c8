package org.lifeline.ui.curves;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.curve.Interval;
import org.lifeline.figure.Figure;

/** The chosen type's figures, and how the user wants their axes. */
final class TypeChartsModel {
    final BooleanProperty logarithmic = new SimpleBooleanProperty();
    final ObjectProperty<Chart> front = new SimpleObjectProperty<>(Chart.DAMAGE);

    /** The ends of the intensity axis as typed; blank for automatic ones. */
    final StringProperty from = new SimpleStringProperty("");

    final StringProperty to = new SimpleStringProperty("");
    final ObjectProperty<Interval> automaticRange = new SimpleObjectProperty<>(new Interval(0, 1));

    /** True while the typed ends make no axis. */
    final BooleanProperty rangeRefused = new SimpleBooleanProperty();

    final ObjectProperty<Optional<Drawn>> drawn = new SimpleObjectProperty<>(Optional.empty());

    /** The type's charts, of which one is the large one. */
    enum Chart {
        DAMAGE("Damage"),
        RECOVERY("Recovery"),
        STATES("In each state"),
        EXPECTED("Expected loss");

        final String label;

        Chart(String label) {
            this.label = label;
        }
    }

    /** The figures of one choice, with the ranges of their axes. */
    record Drawn(
            ChosenCurve chosen,
            Interval intensities,
            Interval times,
            Figure damage,
            Figure recovery,
            Figure states,
            Figure expectations) {}

    /** Calls back each time the figures are made, without the cost of comparing them. */
    void onDrawn(Consumer<Drawn> listener) {
        drawn.addListener(invalidated -> drawn.get().ifPresent(listener));
    }
}
