package org.lifeline.ui.control;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A page once its result is there. Until then it says why there is none, with the progress of the work. */
public class PendingPane extends StackPane {
    /** @param id of the label with the obstacle */
    protected final void showWhenReady(
            Node page,
            ObservableValue<Boolean> ready,
            String id,
            ObservableValue<String> obstacle,
            ProgressPanel progress) {
        Label reason = Nodes.named(Nodes.paragraph("", "muted"), id);
        reason.textProperty().bind(obstacle);
        progress.setMaxWidth(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Nodes.shownWhen(ready, Nodes.scrolling(page)),
                        Nodes.shownWhen(ready.map(is -> !is), Nodes.styled(new VBox(reason, progress), "empty-page")));
    }
}
