package org.lifeline.ui.control;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.lifeline.ui.service.PendingModel;

/** A page once its result is there. Until then it says why there is none, with the progress of the work. */
public class PendingPane extends StackPane {
    protected final void showWhenReady(
            Node page, ObservableValue<? extends Optional<?>> result, PendingModel model, Runnable cancel) {
        ProgressPanel progress = new ProgressPanel("cancel-work", model.busy, model.progress, cancel);
        progress.setMaxWidth(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Nodes.shownWhen(result.map(Optional::isPresent), Nodes.scrolling(page)),
                        Nodes.shownWhen(
                                result.map(Optional::isEmpty),
                                Nodes.emptyPage(Nodes.paragraph(model.obstacle, "muted"), progress)));
    }
}
