package org.lifeline.ui.curves;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.figure.Figure;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.project.Job;

/** The whole facility's response to the curves as they stand, beside the baseline's. */
final class FacilityModel {
    /** The panel's tabs. */
    enum Tab {
        RESPONSE("Response"),
        TARGET("Target"),
        INFLUENCE("What matters");

        final String title;

        Tab(String title) {
            this.title = title;
        }
    }

    final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.RESPONSE);

    /** The system's curves, with the target and the calibrated curves over them. */
    final ObjectProperty<Optional<Figure>> chart = new SimpleObjectProperty<>(Optional.empty());

    final BooleanProperty pinned = new SimpleBooleanProperty();

    /** Null until the scenario's own has been read. */
    final ObjectProperty<FragilityBasis> basis = new SimpleObjectProperty<>();

    /** Where loss and output are to be read, as typed; blank for the usual intensity. */
    final StringProperty intensity = new SimpleStringProperty("");

    /** Why the response is missing or does not move; empty if it follows the curves. */
    final StringProperty obstacle = new SimpleStringProperty("");

    final ObjectProperty<Optional<Response>> response = new SimpleObjectProperty<>(Optional.empty());

    FragilityBasis basisFor(Job job) {
        return Objects.requireNonNullElse(basis.get(), job.scenario().basis());
    }

    /**
     * @param usualIntensity the one that is read when none is typed
     * @param intensityRefused true if the typed one is outside the simulated range
     * @param unit after the intensity that was read, where that is not the one asked for
     */
    record Response(
            int samples,
            double usualIntensity,
            boolean intensityRefused,
            String unit,
            DataTable table,
            Figure fragility,
            Figure lossAndOutput) {}
}
