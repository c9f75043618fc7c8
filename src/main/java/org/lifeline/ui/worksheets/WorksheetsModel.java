package org.lifeline.ui.worksheets;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.ui.document.ActiveCurve;

/** The state of the Worksheets page as a whole. Each sheet has a {@link SheetModel} of its own. */
public final class WorksheetsModel {
    /** Whether this is the page in front. */
    final BooleanProperty visible = new SimpleBooleanProperty();

    final BooleanExpression closed;

    /** True while the page's actions do not apply. */
    final BooleanExpression hidden;

    final ObjectProperty<SheetName> showing = new SimpleObjectProperty<>(SheetName.COMPONENT_LIST);

    /** Errors come first. */
    final ObjectProperty<List<Problem>> problems = new SimpleObjectProperty<>(List.of());

    final ObjectProperty<Optional<ActiveCurve>> activeCurve = new SimpleObjectProperty<>(Optional.empty());

    WorksheetsModel(BooleanExpression closed) {
        this.closed = closed;
        hidden = visible.not().or(closed);
    }

    /** The active row while the damage curves are the sheet in front, whether or not this page is. */
    public ObservableValue<Optional<ActiveCurve>> activeCurve() {
        return activeCurve;
    }

    /** The same, but empty while another page is in front. */
    public ObservableValue<Optional<ActiveCurve>> visibleCurve() {
        return Bindings.when(visible).then(activeCurve).otherwise(Optional.<ActiveCurve>empty());
    }
}
