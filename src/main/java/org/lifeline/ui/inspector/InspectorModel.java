package org.lifeline.ui.inspector;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;

/** The state of the inspector. */
final class InspectorModel {
    final ObjectProperty<InspectorDetails> details = new SimpleObjectProperty<>(InspectorDetails.NONE);

    /** The row that is shown, if it has this column. */
    Optional<RowView> rowWith(Column column) {
        return details.get().row().filter(row -> row.sheet() == column.sheet());
    }

    String text(Column column) {
        return rowWith(column).map(row -> row.typed(column)).orElse("");
    }

    boolean isFaulty(Column column) {
        return rowWith(column)
                .filter(row -> row.isFaulty(column)
                        || (column.needsValue() && row.text(column).isEmpty()))
                .isPresent();
    }
}
