package org.lifeline.ui.alternatives;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.model.alternative.Effect;
import org.lifeline.ui.service.OptionList;

/** The study's alternatives, and what the active one changes. */
final class AlternativesModel {
    final BooleanProperty closed = new SimpleBooleanProperty(true);
    /** The base, and then each alternative. */
    final ObjectProperty<OptionList<String>> names = new SimpleObjectProperty<>(OptionList.empty());

    final BooleanProperty inBase = new SimpleBooleanProperty(true);
    /** Of the active alternative's changes. They lag an edit for a moment. */
    final ObjectProperty<List<Effect>> effects = new SimpleObjectProperty<>(List.of());
}
