package org.lifeline.ui.retrofit;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.analysis.retrofit.RetrofitChoice;
import org.lifeline.figure.Figure;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Highlights;
import org.lifeline.model.retrofit.RetrofitSetup;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.retrofit.RetrofitStudy;
import org.lifeline.ui.service.PendingModel;

/** The state of the Retrofit page. */
public final class RetrofitModel extends PendingModel {

    enum Tab {
        BEST_SET,
        OPTIONS
    }

    /** A choice, with all that is shown of it. */
    record Result(
            RetrofitStudy study,
            RetrofitChoice choice,
            String recommendation,
            String worth,
            String method,
            String warnings,
            DataTable options,
            Figure frontier) {}

    final BooleanProperty visible = new SimpleBooleanProperty();
    final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.BEST_SET);
    final BooleanProperty closed = new SimpleBooleanProperty();
    final ObjectProperty<RetrofitSetup> setup = new SimpleObjectProperty<>(RetrofitSetup.NONE);

    /** Such as {@code PGA (g)}. */
    final StringProperty measure = new SimpleStringProperty("");

    /** Empty while it would be of other inputs than the present ones. */
    final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());

    final StringProperty robustness = new SimpleStringProperty("");
    final BooleanProperty stopped = new SimpleBooleanProperty();
    final BooleanProperty trialsStopped = new SimpleBooleanProperty();
    final ObjectProperty<Diagram> diagram = new SimpleObjectProperty<>(Diagram.EMPTY);
    final ObjectProperty<Highlights> highlights = new SimpleObjectProperty<>(Highlights.NONE);
}
