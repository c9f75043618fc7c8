package org.lifeline.ui.restoration;

import java.util.Set;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Highlights;

/** The state of the Schedule tab: one outcome's repairs, and the plant at one moment of them. */
final class ScheduleModel {
    /** Which of a sampled scenario's schedules is shown. */
    enum Outcome {
        TYPICAL,
        BAD,
        EXPECTED
    }

    final ObjectProperty<Outcome> outcome = new SimpleObjectProperty<>(Outcome.TYPICAL);
    final PageResult<ScheduleDisplay> shown = new PageResult<>();
    final ObjectProperty<Diagram> diagram = new SimpleObjectProperty<>(Diagram.EMPTY);
    final ObjectProperty<Highlights> highlights = new SimpleObjectProperty<>(Highlights.NONE);

    /** The ids that the diagram, the Gantt chart and the list all show as selected. */
    final ObjectProperty<Set<String>> selected = new SimpleObjectProperty<>(Set.of());

    /** After the event, in the scenario's unit. */
    final DoubleProperty time = new SimpleDoubleProperty();

    /** The time and the output then, in words. */
    final StringProperty moment = new SimpleStringProperty("");
}
