package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.calibration.CurveOffer;

/** The curves that a tab offers to the chosen type, and the state that each is to go to. */
final class OfferModel {
    final ObjectProperty<Optional<CurveOffer>> offer = new SimpleObjectProperty<>(Optional.empty());

    /** How their measure differs from the model's; empty if it does not. */
    final StringProperty measureWarning = new SimpleStringProperty("");

    final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());

    /**
     * One curve.
     *
     * @param targets the type's states, then a new state, then none
     * @param target the index of the one that is chosen
     */
    record Row(String curve, List<String> targets, IntegerProperty target) {}
}
