package org.lifeline.ui.risk;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.figure.Figure;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.service.PendingModel;

/** The state of the Uncertainty tab. */
final class RiskBandsModel extends PendingModel {
    record Result(String statement, DataTable states, String method, String warnings, Figure rates, Figure ranking) {}

    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
}
