package org.lifeline.ui.service;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What every tab whose result takes a while has to show until then. */
public class PendingModel {
    public static final String CANCELLED = "The work was cancelled. It starts again when you come back to this tab.";

    public final BooleanProperty busy = new SimpleBooleanProperty();
    public final DoubleProperty progress = new SimpleDoubleProperty();

    /** What is said in place of a result. */
    public final StringProperty obstacle = new SimpleStringProperty("");
}
