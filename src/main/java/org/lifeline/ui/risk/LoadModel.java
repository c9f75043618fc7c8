package org.lifeline.ui.risk;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.curve.LoadDistribution;
import org.lifeline.ui.service.OptionList;

/** A load distribution as it is typed. */
final class LoadModel {
    final ObjectProperty<OptionList<LoadDistribution.Family>> families = new SimpleObjectProperty<>(
            OptionList.of(List.of(LoadDistribution.Family.values()), LoadDistribution.Family.GUMBEL));

    /** As many as any family has. */
    final List<StringProperty> parameters =
            List.of(new SimpleStringProperty(""), new SimpleStringProperty(""), new SimpleStringProperty(""));

    LoadDistribution.Family family() {
        return families.get().chosen().orElseThrow();
    }
}
