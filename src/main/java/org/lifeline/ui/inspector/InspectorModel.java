package org.lifeline.ui.inspector;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The state of the inspector. */
final class InspectorModel {

    /** Stands in a field whose rows have different values. */
    static final String SEVERAL = "Several";

    final ObjectProperty<InspectorDetails> details = new SimpleObjectProperty<>(InspectorDetails.NONE);

    InspectorFields fields() {
        return details.get().fields();
    }
}
