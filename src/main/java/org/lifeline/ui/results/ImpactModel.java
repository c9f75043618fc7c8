package org.lifeline.ui.results;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.ui.service.PendingModel;

/** The state of the Results page's tab for events: Outages for a ShakeMap, and Ranking for any other set. */
final class ImpactModel extends PendingModel {
    /** Nothing is worked out while the tab is out of view. */
    final BooleanProperty showing = new SimpleBooleanProperty();

    final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.NONE);
    final ObjectProperty<Optional<ImpactDisplay>> display = new SimpleObjectProperty<>(Optional.empty());

    /** What the latest run allows. */
    enum Kind {
        NONE,
        OUTAGES,
        RANKING
    }
}
