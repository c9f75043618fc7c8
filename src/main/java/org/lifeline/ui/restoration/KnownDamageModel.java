package org.lifeline.ui.restoration;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.ui.service.OptionList;

/** The damage that the user has stated, and that of the selected components. */
final class KnownDamageModel {
    static final String UNDAMAGED = "No damage";

    final ObjectProperty<KnownDamage> damage = new SimpleObjectProperty<>(KnownDamage.NONE);

    /** The ids of those that can be damaged, and the selected one if there is just one. */
    final ObjectProperty<OptionList<String>> components = new SimpleObjectProperty<>(OptionList.empty());

    /** No damage, and then the states of the selected components; none while nothing that can be damaged is selected. */
    final ObjectProperty<OptionList<String>> states = new SimpleObjectProperty<>(OptionList.empty());

    /** The duration that the selected components are given; empty if they have none, or differ. */
    final StringProperty duration = new SimpleStringProperty("");

    /** What holds where no duration is given; empty while no damaged component is selected. */
    final StringProperty usualDuration = new SimpleStringProperty("");

    /** True if the model has since lost a component or a state that the list names. */
    final BooleanProperty outdated = new SimpleBooleanProperty();
}
