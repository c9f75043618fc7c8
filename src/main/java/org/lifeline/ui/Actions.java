package org.lifeline.ui;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.FileController;
import org.lifeline.ui.document.RunController;
import org.lifeline.ui.shared.Action;

/** The window's commands, each bound to the state in which it applies. */
final class Actions {
    final Action open;
    final Action openProject;
    final Action reload;
    final Action close;
    final Action export;
    final Action run;
    final Action cancel;

    Actions(Document document, FileController files, RunController runs) {
        BooleanExpression closed = document.closedProperty();
        BooleanExpression cannotRun = Bindings.createBooleanBinding(
                () -> document.reviewProperty()
                        .get()
                        .filter(review -> review.job().isEmpty())
                        .isPresent(),
                document.reviewProperty());
        open = new Action("open", "Open Model\u2026", files::chooseModel)
                .icon(Feather.FOLDER)
                .shortcut("Shortcut+O");
        openProject = new Action("open-project", "Open Project Folder\u2026", files::chooseProject)
                .shortcut("Shortcut+Shift+O");
        reload = new Action("reload", "Reload from Disk", files::reload)
                .icon(Feather.REFRESH_CW)
                .shortcut("Shortcut+Shift+R")
                .disabledWhen(closed);
        close = new Action("close", "Close", files::close)
                .shortcut("Shortcut+W")
                .disabledWhen(closed);
        export = new Action("export", "Export Results\u2026", runs::export)
                .icon(Feather.DOWNLOAD)
                .shortcut("Shortcut+E")
                .disabledWhen(document.outcomeProperty().map(Optional::isEmpty));
        run = new Action("run", "Run Simulation", runs::run)
                .icon(Feather.PLAY)
                .shortcut("F5")
                .disabledWhen(closed.or(cannotRun).or(runs.runningProperty()));
        cancel = new Action("cancel", "Cancel Run", runs::cancel)
                .shortcut("Shift+F5")
                .disabledWhen(runs.runningProperty().not());
    }
}
