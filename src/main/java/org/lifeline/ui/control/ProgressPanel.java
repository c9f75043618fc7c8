package org.lifeline.ui.control;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** The progress of some work, with a button that stops it. It shows only while there is work. */
public final class ProgressPanel extends HBox {
    public ProgressPanel(String id, ObservableValue<Boolean> busy, ObservableValue<Number> progress, Runnable cancel) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(progress);
        getStyleClass().add("field");
        getChildren().addAll(bar, new Action(id, "Stop this work", cancel).formButton("Cancel"));
        Nodes.shownWhen(busy, Nodes.whole(this));
    }
}
