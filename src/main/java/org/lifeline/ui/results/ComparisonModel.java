package org.lifeline.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.analysis.compare.Comparison;
import org.lifeline.figure.Figure;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.service.OptionList;
import org.lifeline.ui.service.PendingModel;

/** The state of the Results page's Compare tab. */
final class ComparisonModel extends PendingModel {
    /** Nothing is simulated while the tab is out of view. */
    final BooleanProperty showing = new SimpleBooleanProperty();
    /** The base, the alternatives and the baseline. The differences are taken from the chosen one. */
    final ObjectProperty<OptionList<String>> against = new SimpleObjectProperty<>(OptionList.empty());
    /** Those that the user has unticked, so that a new alternative is compared unasked. */
    final ObjectProperty<Set<String>> leftOut = new SimpleObjectProperty<>(Set.of());

    final ObjectProperty<OptionList<FragilityBasis>> basis = new SimpleObjectProperty<>(OptionList.empty());
    /** The system's states, of which one is charted. */
    final ObjectProperty<OptionList<String>> states = new SimpleObjectProperty<>(OptionList.empty());

    final ObjectProperty<Form> form = new SimpleObjectProperty<>(Form.TABLE);
    /** While {@link #busy}, it is of earlier inputs. */
    final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());

    /** The ways in which the tab shows a comparison. */
    enum Form {
        TABLE,
        CURVES,
        DIFFERENCES
    }

    /** @param exceedance by state */
    record Charts(List<Figure> exceedance, Figure loss, Figure output) {}

    /** A comparison as the tab shows it. */
    record Shown(
            Comparison comparison,
            DataTable table,
            String method,
            String warnings,
            Charts values,
            Charts differences) {}
}
