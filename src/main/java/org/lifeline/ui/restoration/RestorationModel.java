package org.lifeline.ui.restoration;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.figure.Figure;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.restoration.RestorationStudy;

/** What all the tabs of the Restoration page share. */
final class RestorationModel {
    enum Tab {
        DOWNTIME(false),
        SCHEDULE(true),
        SPARES(true),
        ORDER(true),
        CAPACITY(false),
        FITS(false);

        final boolean appliesToKnownDamage;

        Tab(boolean appliesToKnownDamage) {
            this.appliesToKnownDamage = appliesToKnownDamage;
        }
    }

    /** Nothing is planned while the page is out of view. */
    final BooleanProperty showing = new SimpleBooleanProperty();

    final BooleanProperty closed = new SimpleBooleanProperty();
    final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.DOWNTIME);

    /** True to plan for the damage that the user states, and false to sample a scenario. */
    final BooleanProperty known = new SimpleBooleanProperty();

    final IntegerProperty streams = new SimpleIntegerProperty(1);
    final ObjectProperty<Optional<Scenario.Focal>> focal = new SimpleObjectProperty<>(Optional.empty());

    /** The chosen line's place among the priorities, from 0; -1 for the whole system. */
    final IntegerProperty selectedLine = new SimpleIntegerProperty(-1);

    /** What is planned, which also gives the focal scenarios to choose from. */
    final ObjectProperty<Optional<RestorationStudy>> study = new SimpleObjectProperty<>(Optional.empty());

    /** Why nothing can be planned; empty if nothing is in the way. */
    final StringProperty obstacle = new SimpleStringProperty("");

    /** Why some work has no result; empty if none has failed. */
    final StringProperty failure = new SimpleStringProperty("");

    final BooleanProperty busy = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();

    /** True from a click on Cancel until the user asks for something again. */
    final BooleanProperty stopped = new SimpleBooleanProperty();

    final PageResult<SampledDisplay> sampled = new PageResult<>();
    final PageResult<List<Figure>> sweepFigures = new PageResult<>();
    final PageResult<ScheduleDisplay> knownSchedule = new PageResult<>();
    final PageResult<ImprovementsDisplay> improvements = new PageResult<>();
    final PageResult<CapacityDisplay> capacity = new PageResult<>();
    final PageResult<Fits> fits = new PageResult<>();

    /** The fitted restoration curves of the chosen number of streams. */
    record Fits(Figure figure, DataTable table) {}

    /** The numbers of streams side by side, and the times to each capacity of the chosen one. */
    record CapacityDisplay(Figure figure, DataTable streams, DataTable checkpoints) {}

    /** The selected focal scenario, while one is sampled and the page may work. */
    Optional<FocalScenario> focalScenario() {
        return activeStudy()
                .filter(any -> !known.get())
                .flatMap(own -> focal.get().flatMap(chosen -> FocalScenario.of(chosen, own.hazard(), own.scenario())));
    }

    Optional<RestorationStudy> activeStudy() {
        return study.get().filter(any -> !stopped.get());
    }
}
