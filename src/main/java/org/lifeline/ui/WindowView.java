package org.lifeline.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Separator;
import javafx.scene.control.Tooltip;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.StatusBar;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.NoticeBar;
import org.lifeline.ui.document.FileController;

/** The window's frame: the menus, the tool bar and the notices above the pages, and the status bar below. */
final class WindowView extends BorderPane {
    private final WindowModel model;
    private final WindowActions actions;

    /** @param warnings where work that is done shows its warnings */
    WindowView(
            WindowController controller,
            WindowActions actions,
            MenuBar menus,
            Node alternatives,
            NoticeBar warnings,
            Node pages) {
        model = controller.model;
        this.actions = actions;
        setCenter(pages);
        setTop(new VBox(menus, toolBar(alternatives), diskNotice(controller.watcher::dismiss), warnings));
        setBottom(statusBar());
        acceptDroppedFiles(controller.files);
    }

    private Node toolBar(Node alternatives) {
        Label title = Nodes.named(Nodes.label(model.title, "strong"), "title");
        title.tooltipProperty().bind(model.paths.map(paths -> paths.isEmpty() ? null : new Tooltip(paths)));
        return Nodes.styled(
                Nodes.bar(
                        Nodes.whole(actions.open.flatButton("Open")),
                        Nodes.whole(actions.save.flatButton("Save")),
                        new Separator(Orientation.VERTICAL),
                        Nodes.whole(actions.undo.flatButton("Undo")),
                        Nodes.whole(actions.redo.flatButton("Redo")),
                        new Separator(Orientation.VERTICAL),
                        Nodes.styled(Nodes.whole(actions.run.button("Run")), Styles.ACCENT),
                        alternatives,
                        Nodes.spacer(),
                        Nodes.label(model.fileName, "muted"),
                        title),
                "main-bar");
    }

    private Node diskNotice(Runnable keepMine) {
        NoticeBar notice = new NoticeBar("disk-notice");
        notice.setCloseButtonVisible(false);
        notice.getActions()
                .addAll(List.of(
                        actions.reload.forNotice("Reload"),
                        new Action("keep-mine", "Go on with the model as it is here", keepMine)
                                .forNotice("Keep Mine")));
        model.diskNotice.addListener((changed, before, text) -> notice.display(text));
        return notice;
    }

    /** The bar's own progress bar is not used, since it vanishes at 0%. */
    private Node statusBar() {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(model.progress);
        HBox progress = new HBox(
                Nodes.label(model.activity),
                bar,
                Nodes.label(model.progress.map(share -> (int) (100 * share.doubleValue()) + "%"), "percent"),
                Nodes.named(Nodes.label(model.timeLeft, "muted"), "time-left"),
                actions.cancel.button("Cancel"));
        StatusBar status = Nodes.named(new StatusBar(), "status");
        status.setFocusTraversable(false);
        status.textProperty().bind(model.status);
        status.getLeftItems().add(Nodes.named(Nodes.whole(Nodes.label(model.summary, "muted")), "summary"));
        status.getRightItems()
                .add(Nodes.shownWhen(model.activity.isNotEmpty(), Nodes.styled(Nodes.whole(progress), "run-progress")));
        return status;
    }

    private void acceptDroppedFiles(FileController files) {
        setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(drag -> {
            drag.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> files.open(file.toPath())));
            drag.setDropCompleted(true);
        });
    }
}
