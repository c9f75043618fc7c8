package org.lifeline.ui.results;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.problem.Fix;

/** The state of the Results page. */
final class ResultsModel {
    final ObjectProperty<FragilityBasis> basis = new SimpleObjectProperty<>(FragilityBasis.values()[0]);

    /** It turns true a moment before there is a {@link #display}. */
    final BooleanProperty hasResults = new SimpleBooleanProperty();

    final ObjectProperty<Optional<ResultsDisplay>> display = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty stale = new SimpleBooleanProperty();

    /** For the first caution about the results, while they are of the model as it stands. */
    final ObjectProperty<Optional<Fix>> fix = new SimpleObjectProperty<>(Optional.empty());

    /** With {@link #advice}, what the page says while it has no results. */
    final StringProperty headline = new SimpleStringProperty("");

    final StringProperty advice = new SimpleStringProperty("");
}
