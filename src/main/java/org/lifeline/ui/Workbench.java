package org.lifeline.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Study;
import org.lifeline.ui.chart.ChartActions;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Autosave;
import org.lifeline.ui.document.DiskWatcher;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.FileController;
import org.lifeline.ui.document.RunController;
import org.lifeline.ui.document.SaveController;
import org.lifeline.ui.help.HelpWindow;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.FileChoosers;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Preferences;
import org.lifeline.ui.service.Services;
import org.lifeline.ui.welcome.WelcomeView;

/** Puts the window together around one document. */
final class Workbench {
    private static final String NAME = "Lifeline Workbench";

    private final Document document;
    private final FileController files;
    private final Autosave autosave;
    private final UncaughtErrorHandler errorHandler;

    Workbench(Stage stage, Preferences preferences, FileChoosers choosers, BackgroundTasks background) {
        Messages messages = new DialogMessages(stage);
        Services services = new Services(preferences, choosers, background, messages);
        document = new Document(background, messages.failure("The model could not be checked"));
        errorHandler = new UncaughtErrorHandler(services);
        SaveController saves = new SaveController(document, services);
        RunController runs = new RunController(document, services);
        files = new FileController(document, saves, runs, services);
        autosave = new Autosave(document, saves, services);
        DiskWatcher watcher = new DiskWatcher(document, saves, services);

        WindowActions actions = new WindowActions(document, files, saves, runs);
        preferences.keepSaved(
                background,
                failure -> messages.status("Preferences could not be saved in " + preferences.settingsFolder()));

        StackPane centre =
                new StackPane(Nodes.shownWhen(document.closedProperty(), new WelcomeView(files, preferences)));
        Workspace workspace = new Workspace(document, services, actions, runs.simulatingProperty());
        centre.getChildren().add(Nodes.shownWhen(document.closedProperty().not(), workspace));
        centre.setMinSize(0, 0);
        Runnable quit = () -> files.quit(stage::close);
        MenuBar menus = new MenuBar(
                Menus.file(actions, files, preferences, quit),
                Menus.edit(actions, workspace.editItems()),
                Menus.view(workspace.viewItems(), preferences),
                new Menu("_Diagram", null, workspace.diagramItems().toArray(MenuItem[]::new)),
                new Menu("C_urves", null, workspace.curveItems().toArray(MenuItem[]::new)),
                ChartActions.menu(services, workspace),
                Menus.run(actions, workspace.analysisItems()),
                Menus.help(new HelpWindow(stage, services), workspace::guide, messages));
        BorderPane root = new BorderPane(
                centre,
                new VBox(menus, toolBar(actions, stage), diskNotice(watcher, actions)),
                null,
                new StatusBar(document, runs, messages, actions.cancel),
                null);
        acceptDroppedFiles(root);

        Scene scene = new Scene(root);
        Appearance.apply(scene, preferences);
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+Shift+Z"), document::redo);
        stage.setScene(scene);
        stage.getIcons().setAll(List.of(Appearance.icon()));
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit.run();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> watcher.stop());
    }

    /** Call once the window is showing: offers what a crash left behind, and otherwise opens the path. */
    void start(Optional<Path> path) {
        autosave.offerRecovery(() -> path.ifPresent(files::open));
    }

    Thread.UncaughtExceptionHandler errorHandler() {
        return errorHandler;
    }

    Document document() {
        return document;
    }

    private HBox toolBar(WindowActions actions, Stage stage) {
        Label title = Nodes.named(Nodes.label("", "strong"), "title");
        Label file = Nodes.label("", "muted");
        file.textProperty()
                .bind(document.studyProperty()
                        .map(study -> study.filter(Study::hasFile)
                                .map(open -> open.project().modelName())
                                .filter(name -> !name.equals(document.title()))
                                .orElse("")));
        Observables.follow(
                () -> {
                    title.setText(Names.brief(document.title())
                            + (document.unsavedProperty().get() ? " \u2022" : ""));
                    title.setTooltip(document.studyProperty()
                            .get()
                            .filter(Study::hasFile)
                            .map(study -> new Tooltip(study.project().files().stream()
                                    .map(Path::toString)
                                    .collect(Collectors.joining("\n"))))
                            .orElse(null));
                    stage.setTitle(title.getText().isEmpty() ? NAME : title.getText() + " \u2013 " + NAME);
                },
                document.studyProperty(),
                document.unsavedProperty());
        return Nodes.styled(
                Nodes.bar(
                        actions.open.flatButton("Open"),
                        actions.save.flatButton("Save"),
                        new Separator(Orientation.VERTICAL),
                        actions.undo.flatButton("Undo"),
                        actions.redo.flatButton("Redo"),
                        new Separator(Orientation.VERTICAL),
                        Nodes.styled(actions.run.button("Run"), Styles.ACCENT),
                        Nodes.spacer(),
                        file,
                        title),
                "main-bar");
    }

    private static HBox diskNotice(DiskWatcher watcher, WindowActions actions) {
        Label text = Nodes.named(Nodes.label(""), "disk-notice");
        text.textProperty().bind(watcher.noticeProperty());
        return Nodes.shownWhen(
                watcher.noticeProperty().isNotEmpty(),
                Nodes.banner(
                        text,
                        Nodes.spacer(),
                        actions.reload.button("Reload"),
                        new Action("keep-mine", "Go on with the model as it is here", watcher::dismiss)
                                .button("Keep Mine")));
    }

    private void acceptDroppedFiles(Node root) {
        root.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(drag -> {
            drag.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> files.open(file.toPath())));
            drag.setDropCompleted(true);
        });
    }
}
