package org.lifeline.ui.risk;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.figure.Figure;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.project.Job;
import org.lifeline.ui.service.OptionList;

/** The state of the Facility tab. */
final class FacilityRiskModel {
    /** @param sources for each damage state, the intensities that its risk comes from */
    record Result(
            Job job,
            FacilityRisk risk,
            String loss,
            DataTable states,
            String method,
            String warnings,
            List<String> stateNames,
            List<Figure> sources,
            Figure lossExceedance,
            Figure types,
            Figure hazard) {}

    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty busy = new SimpleBooleanProperty();

    /** What is said in place of a result. */
    final StringProperty obstacle = new SimpleStringProperty("");

    final ObjectProperty<OptionList<String>> states = new SimpleObjectProperty<>(OptionList.empty());

    /** Where the risk of the chosen state comes from. */
    final ObjectProperty<Optional<Figure>> sources = new SimpleObjectProperty<>(Optional.empty());
}
