package org.lifeline.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Separator;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.FileController;
import org.lifeline.ui.document.RunController;
import org.lifeline.ui.problems.ProblemsView;
import org.lifeline.ui.results.ResultsView;
import org.lifeline.ui.shared.Appearance;
import org.lifeline.ui.shared.Background;
import org.lifeline.ui.shared.FileChoosers;
import org.lifeline.ui.shared.Messages;
import org.lifeline.ui.shared.Nodes;
import org.lifeline.ui.shared.Preferences;
import org.lifeline.ui.welcome.WelcomeView;

/** Puts the window together around one document. */
final class Workbench {
    private static final String NAME = "Lifeline Workbench";
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 900;

    private final Document document;
    private final FileController files;
    private final BooleanProperty problemsShown = new SimpleBooleanProperty();

    Workbench(Stage stage, Preferences preferences, FileChoosers choosers, Background background) {
        Messages messages = new Messages(stage);
        document = new Document(background, messages.failure("The model could not be checked"));
        files = new FileController(document, preferences, choosers, background, messages);
        RunController runs = new RunController(document, choosers, background, messages);
        Actions actions = new Actions(document, files, runs);
        preferences.keepSaved(
                background,
                failure -> messages.status("Preferences could not be saved in " + preferences.settingsFolder()));

        Pages pages = new Pages();
        Runnable showResults = pages.add(
                "Results",
                Feather.TRENDING_UP,
                new ResultsView(document, preferences, actions.run, actions.export),
                document.closedProperty());
        runs.runningProperty().addListener((changed, before, running) -> {
            if (running) {
                showResults.run();
            }
        });
        BorderPane workspace = new BorderPane(withProblems(pages.content()), null, null, null, pages.navigation());
        StackPane centre = new StackPane(
                Nodes.shownWhen(document.closedProperty().not(), workspace),
                Nodes.shownWhen(document.closedProperty(), new WelcomeView(files, preferences)));
        centre.setMinSize(0, 0);
        MenuBar menus = new MenuBar(
                Menus.file(actions, files, preferences, stage::close),
                Menus.view(pages, problemsShown, preferences),
                Menus.run(actions),
                Menus.help(messages));
        BorderPane root = new BorderPane(
                centre,
                new VBox(menus, toolBar(actions, stage)),
                null,
                new StatusBar(document, runs, messages, actions.cancel),
                null);
        acceptDroppedFiles(root);

        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
        Scene scene = new Scene(root);
        Appearance.apply(scene, preferences);
        stage.setScene(scene);
        stage.setMinWidth(800);
        stage.setMinHeight(520);
        stage.getIcons().setAll(List.of(Appearance.icon()));
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, failure) -> Platform.runLater(
                        () -> messages.failure("Something went wrong").accept(failure)));
    }

    void open(Path path) {
        files.open(path);
    }

    Document document() {
        return document;
    }

    private HBox toolBar(Actions actions, Stage stage) {
        Label title = Nodes.named(Nodes.label("", "strong"), "title");
        Nodes.follow(
                () -> {
                    title.setText(Names.brief(document.title()));
                    title.setTooltip(document.studyProperty()
                            .get()
                            .map(study -> new Tooltip(study.project().model()
                                    + study.project()
                                            .config()
                                            .map(config -> "\n" + config)
                                            .orElse("")))
                            .orElse(null));
                    stage.setTitle(title.getText().isEmpty() ? NAME : title.getText() + " \u2013 " + NAME);
                },
                document.studyProperty(),
                document.reviewProperty());
        return Nodes.styled(
                Nodes.bar(
                        actions.open.flatButton("Open"),
                        actions.reload.flatButton("Reload"),
                        new Separator(Orientation.VERTICAL),
                        Nodes.styled(actions.run.button("Run"), Styles.ACCENT),
                        Nodes.spacer(),
                        title),
                "main-bar");
    }

    /** The panel opens by itself for a model's first problems and for every new error, and otherwise stays as the user left it. */
    private SplitPane withProblems(Node page) {
        ProblemsView problems = new ProblemsView(document);
        SplitPane split = new SplitPane(page);
        split.setOrientation(Orientation.VERTICAL);
        SplitPane.setResizableWithParent(problems, false);
        problemsShown.addListener((changed, before, shown) -> {
            split.getItems().setAll(shown ? List.of(page, problems) : List.of(page));
            split.setDividerPositions(0.77);
        });
        document.reviewProperty()
                .addListener((changed, before, after) -> after.ifPresent(review -> {
                    if (before.isEmpty()) {
                        problemsShown.set(!review.problems().isEmpty());
                    } else if (review.count(Problem.Severity.ERROR)
                            > before.get().count(Problem.Severity.ERROR)) {
                        problemsShown.set(true);
                    }
                }));
        return split;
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
