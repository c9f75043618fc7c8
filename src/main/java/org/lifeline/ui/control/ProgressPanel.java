package org.lifeline.ui.control;

import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.lifeline.ui.service.LiveResult;

/** The progress of some work, with a button that stops it. It shows only while there is work. */
public final class ProgressPanel extends HBox {
    public ProgressPanel(String id, LiveResult<?, ?> work, Runnable cancel) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(work.progressProperty());
        getStyleClass().add("field");
        getChildren().addAll(bar, new Action(id, "Stop this work", cancel).formButton("Cancel"));
        Nodes.shownWhen(work.busyProperty(), Nodes.whole(this));
    }
}
