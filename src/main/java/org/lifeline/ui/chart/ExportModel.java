package org.lifeline.ui.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.figure.Drawing;

/** What is typed in the export dialog, and the drawing that it describes. */
final class ExportModel {
    /** Empty while the form is faulty. */
    final ObjectProperty<Optional<Drawing>> drawing = new SimpleObjectProperty<>(Optional.empty());

    /** The fault, or else what the files will hold. */
    final StringProperty remark = new SimpleStringProperty("");

    final Map<String, StringProperty> fields = new HashMap<>();

    StringProperty field(String name) {
        return fields.computeIfAbsent(name, absent -> new SimpleStringProperty(""));
    }
}
