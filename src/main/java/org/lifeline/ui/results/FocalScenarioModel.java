package org.lifeline.ui.results;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.analysis.Results;
import org.lifeline.figure.Figure;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;

/** The state of the Results page's Focal scenario tab. */
final class FocalScenarioModel {
    /** Nothing is analysed while the tab is out of view. */
    final BooleanProperty showing = new SimpleBooleanProperty();

    /** The results that give the focal scenarios to choose from. */
    final ObjectProperty<Optional<Results>> results = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<Scenario.Focal>> focal = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Damage>> damage = new SimpleObjectProperty<>(Optional.empty());

    /** Why there is no {@link #damage}; empty if nothing went wrong. */
    final StringProperty failure = new SimpleStringProperty("");

    /** The damage in the chosen scenario, as the tab shows it. */
    record Damage(String title, String summary, List<Figure> figures, DataTable byType) {}
}
