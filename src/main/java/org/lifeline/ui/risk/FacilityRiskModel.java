package org.lifeline.ui.risk;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.RiskStatements;
import org.lifeline.figure.Figure;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.project.Job;
import org.lifeline.ui.service.OptionList;
import org.lifeline.ui.service.PendingModel;

/** The state of the Annual cost and Damage states tabs. */
final class FacilityRiskModel extends PendingModel {

    record Result(Job job, FacilityRisk risk, String warnings, Costs costs, States states) {}

    /**
     * @param summary what follows from the key figures
     * @param downtimeByType empty if there is no downtime
     */
    record Costs(
            List<RiskStatements.KeyFigure> keyFigures,
            String summary,
            DataTable returnPeriods,
            String causes,
            String method,
            Figure lossByType,
            Optional<Figure> downtimeByType,
            Figure byIntensity,
            Figure lossExceedance) {}

    /** @param sources for each damage state, the intensities that its risk comes from */
    record States(DataTable table, String method, List<String> names, List<Figure> sources, Figure hazard) {}

    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<OptionList<String>> states = new SimpleObjectProperty<>(OptionList.empty());

    /** Where the risk of the chosen state comes from. */
    final ObjectProperty<Optional<Figure>> sources = new SimpleObjectProperty<>(Optional.empty());
}
