package org.lifeline.ui.risk;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.figure.Figure;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.service.OptionList;

/** The state of the Levee tab, apart from the text of its points. */
final class LeveeModel {
    /** The points can be drawn even where there is no hazard to integrate them over. */
    record Result(
            Figure beta, Figure probability, Optional<Figure> sources, Optional<DataTable> table, String remark) {}

    /** A damage state that can take the points as its curve. */
    record Target(String type, String state) {
        String label() {
            return type + ", " + state;
        }
    }

    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty remark = new SimpleStringProperty("");
    final ObjectProperty<OptionList<Target>> targets = new SimpleObjectProperty<>(OptionList.empty());
}
