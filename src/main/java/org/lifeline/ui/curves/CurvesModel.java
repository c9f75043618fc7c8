package org.lifeline.ui.curves;

import java.util.function.Consumer;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.TypeUsage;
import org.lifeline.ui.service.OptionList;

/** The state that all parts of the Curves page share. It follows the document only while the page is showing. */
final class CurvesModel {
    /** The tabs on the left. */
    enum Tab {
        VALUES,
        DATA,
        JUDGE,
        LIBRARY,
        /** Only in a narrow window. */
        FACILITY
    }

    final BooleanProperty showing = new SimpleBooleanProperty();
    final BooleanProperty closed = new SimpleBooleanProperty(true);
    final BooleanExpression hidden = showing.not().or(closed);
    final BooleanProperty dark = new SimpleBooleanProperty();
    final DoubleProperty zoom = new SimpleDoubleProperty(1);
    final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.VALUES);
    final ObjectProperty<TypeUsage> usage = new SimpleObjectProperty<>(TypeUsage.NONE);
    final ObjectProperty<OptionList<String>> types = new SimpleObjectProperty<>(OptionList.empty());
    final ObjectProperty<IntensityMeasure> measure = new SimpleObjectProperty<>(IntensityMeasure.UNSTATED);
    final ObjectProperty<ChosenCurve> chosen = new SimpleObjectProperty<>(ChosenCurve.NONE);

    /** What is wrong with the chosen type; empty if nothing is. */
    final StringProperty notice = new SimpleStringProperty("");

    /** The name of the edit that would part its crossing curves; empty if none cross. */
    final StringProperty crossingFix = new SimpleStringProperty("");

    /** Which of the type's values are placeholders, in words; empty if none is. */
    final StringProperty placeholders = new SimpleStringProperty("");

    /** Also calls back when the choice is the same but something else in the document has changed, such as its check. */
    void onChosen(Consumer<ChosenCurve> listener) {
        chosen.addListener(invalidated -> listener.accept(chosen.get()));
    }
}
