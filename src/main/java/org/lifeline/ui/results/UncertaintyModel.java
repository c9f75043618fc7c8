package org.lifeline.ui.results;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.figure.Figure;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.project.Job;
import org.lifeline.ui.service.PendingModel;

/** The state of the Results page's Uncertainty tab. */
final class UncertaintyModel extends PendingModel {
    record Bands(String statement, Figure fragility, Figure loss, DataTable hclpf, String method) {}

    record Ranking(String statement, Figure chart) {}

    /** Nothing is tried while the tab is out of view. */
    final BooleanProperty showing = new SimpleBooleanProperty();

    /** The latest run's, if it has uncertain medians. */
    final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<Scenario.Focal>> focal = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Bands>> bands = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Ranking>> ranking = new SimpleObjectProperty<>(Optional.empty());
}
