package org.lifeline.ui;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The state of the window's frame: its title, its status bar and its notice. */
final class WindowModel {
    /** The model's name, with a dot while it has unsaved changes; empty while none is open. */
    final StringProperty title = new SimpleStringProperty("");

    /** The active alternative's name; empty for the base. */
    final StringProperty alternative = new SimpleStringProperty("");
    /** Empty if there is no file, or the title is its name already. */
    final StringProperty fileName = new SimpleStringProperty("");

    /** The paths of the model and its config, one to a line. */
    final StringProperty paths = new SimpleStringProperty("");

    /** The number of components, or how far the hazard file has been read. */
    final StringProperty summary = new SimpleStringProperty("");

    /** The last message. */
    final StringProperty status = new SimpleStringProperty("");

    /** The run, export or report that is under way, in a word; empty if none is. */
    final StringProperty activity = new SimpleStringProperty("");

    final DoubleProperty progress = new SimpleDoubleProperty();
    final StringProperty timeLeft = new SimpleStringProperty("");

    /** What another program has done to the files; empty if nothing. */
    final StringProperty diskNotice = new SimpleStringProperty("");
}
