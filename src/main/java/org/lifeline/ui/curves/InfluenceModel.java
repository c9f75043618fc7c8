package org.lifeline.ui.curves;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.figure.Figure;
import org.lifeline.ui.service.OptionList;

/** The What matters tab: which of the system's curves is meant, and the types' ranking for it. */
final class InfluenceModel {
    final ObjectProperty<OptionList<String>> curves = new SimpleObjectProperty<>(OptionList.empty());
    final ObjectProperty<Optional<Figure>> ranking = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty remark = new SimpleStringProperty("");

    /** While it is, the ranking is that of an earlier model. */
    final BooleanProperty busy = new SimpleBooleanProperty();

    final DoubleProperty progress = new SimpleDoubleProperty();
}
