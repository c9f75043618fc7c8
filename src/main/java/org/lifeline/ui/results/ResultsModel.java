package org.lifeline.ui.results;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.FragilityBasis;

/** The state of the Results page. */
final class ResultsModel {
    final ObjectProperty<FragilityBasis> basis = new SimpleObjectProperty<>(FragilityBasis.values()[0]);

    /** It turns true a moment before there is a {@link #display}. */
    final BooleanProperty hasResults = new SimpleBooleanProperty();

    final ObjectProperty<Optional<ResultsDisplay>> display = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty stale = new SimpleBooleanProperty();

    /** With {@link #advice}, what the page says while it has no results. */
    final StringProperty headline = new SimpleStringProperty("");

    final StringProperty advice = new SimpleStringProperty("");
}
