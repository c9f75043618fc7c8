package org.lifeline.ui.results;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.FragilityBasis;
import org.lifeline.ui.document.Document;

/** The state of the Results page. */
final class ResultsModel {
    final ObjectProperty<FragilityBasis> basis = new SimpleObjectProperty<>(FragilityBasis.values()[0]);

    /** The earlier runs that can be overlaid, newest first. */
    final ObjectProperty<List<Document.Outcome>> comparable = new SimpleObjectProperty<>(List.of());

    final ObjectProperty<Optional<Document.Outcome>> compared = new SimpleObjectProperty<>(Optional.empty());

    /** It turns true a moment before there is a {@link #display}. */
    final BooleanProperty hasResults = new SimpleBooleanProperty();

    final ObjectProperty<Optional<ResultsDisplay>> display = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty stale = new SimpleBooleanProperty();

    /** With {@link #advice}, what the page says while it has no results. */
    final StringProperty headline = new SimpleStringProperty("");

    final StringProperty advice = new SimpleStringProperty("");
}
