package org.lifeline.ui.weakpoints;

import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.analysis.cutsets.ComponentImportance;
import org.lifeline.figure.Figure;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Highlights;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.service.OptionList;

/** The state of the Weak points page, apart from its tab for rare events. */
public final class WeakPointsModel {
    enum Tab {
        CUT_SETS,
        IMPORTANCE,
        RETROFIT,
        RARE_EVENTS
    }

    /** What the search for cut sets has found. */
    record Found(
            String headline,
            DataTable cutSets,
            DataTable importance,
            Map<ComponentImportance.Measure, Figure> rankings) {}

    record Retrofits(DataTable table, Figure chart, String method) {}

    final BooleanProperty visible = new SimpleBooleanProperty();
    final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.CUT_SETS);

    /** The whole system, and then each output line. */
    final ObjectProperty<OptionList<String>> lines = new SimpleObjectProperty<>(OptionList.empty());

    /** The intensity that applies while none is typed. */
    final StringProperty usualIntensity = new SimpleStringProperty("");

    final StringProperty statement = new SimpleStringProperty("");
    final BooleanProperty searching = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();
    final BooleanProperty cancelled = new SimpleBooleanProperty();
    final ObjectProperty<Optional<Found>> found = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Diagram> diagram = new SimpleObjectProperty<>(Diagram.EMPTY);
    final ObjectProperty<Highlights> highlights = new SimpleObjectProperty<>(Highlights.NONE);
    final ObjectProperty<ComponentImportance.Measure> measure =
            new SimpleObjectProperty<>(ComponentImportance.Measure.FUSSELL_VESELY);
    final ObjectProperty<Optional<Retrofits>> retrofits = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty retrofitRemark = new SimpleStringProperty("");

    BooleanExpression showing(Tab wanted) {
        return visible.and(tab.isEqualTo(wanted));
    }
}
