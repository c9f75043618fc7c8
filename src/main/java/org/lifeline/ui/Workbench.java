package org.lifeline.ui;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.lifeline.figure.ChartWarmUp;
import org.lifeline.study.template.ModelTemplate;
import org.lifeline.ui.alternatives.AlternativesController;
import org.lifeline.ui.alternatives.AlternativesView;
import org.lifeline.ui.chart.ChartActions;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.NoticeBar;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.EarlyReading;
import org.lifeline.ui.document.FileController;
import org.lifeline.ui.export.ExportAllView;
import org.lifeline.ui.help.HelpController;
import org.lifeline.ui.help.HelpWindow;
import org.lifeline.ui.report.ReportView;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.FileChoosers;
import org.lifeline.ui.service.Preferences;
import org.lifeline.ui.service.Services;
import org.lifeline.ui.welcome.NewController;
import org.lifeline.ui.welcome.NewView;
import org.lifeline.ui.welcome.WelcomeController;
import org.lifeline.ui.welcome.WelcomeView;

/** Makes the document, the services, the controllers and the views of one window, and joins them. */
final class Workbench {
    private static final String NAME = "Lifeline Workbench";

    private final Document document;
    private final WindowController window;
    private final DialogMessages messages;
    private final UncaughtErrorHandler errorHandler;

    Workbench(Stage stage, Preferences preferences, FileChoosers choosers, BackgroundTasks background) {
        this(stage, preferences, choosers, background, Optional.empty());
    }

    /** @param early the project to open. Any message about it waits for {@link #start} */
    Workbench(
            Stage stage,
            Preferences preferences,
            FileChoosers choosers,
            BackgroundTasks background,
            Optional<EarlyReading> early) {
        Appearance.applyTheme(preferences);
        NoticeBar warnings = new NoticeBar("warnings");
        messages = new DialogMessages(stage);
        messages.showWarningsIn(warnings);

        document = new Document(background, messages.failure("The model could not be checked"));
        Services services = new Services(preferences, choosers, background, messages, document);
        errorHandler = new UncaughtErrorHandler(services);
        window = new WindowController(document, services);
        if (early.isPresent()) {
            messages.hold();
            window.files.open(early.get());
        }
        new ReportView(window.reports, stage).follow();
        new ExportAllView(window.exports, stage).follow();
        FileController files = window.files;
        Consumer<ModelTemplate> showNew = first -> new NewView(new NewController(files, services)).show(stage, first);
        WindowActions actions = new WindowActions(document, window, () -> showNew.accept(ModelTemplate.BLANK));

        StackPane centre = new StackPane(Nodes.shownWhen(
                document.closedProperty(), new WelcomeView(new WelcomeController(files, preferences), showNew)));
        Workspace workspace = new Workspace(document, services, actions, window.runs.simulatingProperty());
        centre.getChildren().add(Nodes.shownWhen(document.closedProperty().not(), workspace));
        centre.setMinSize(0, 0);
        Runnable quit = () -> files.quit(stage::close);
        AlternativesView alternatives =
                new AlternativesView(new AlternativesController(document, services), workspace::showComparison);
        MenuBar menus = new MenuBar(
                Menus.file(actions, files, preferences, quit),
                Menus.edit(actions, workspace.editItems()),
                Menus.view(workspace.viewItems(), window, preferences),
                new Menu("_Diagram", null, workspace.diagramItems().toArray(MenuItem[]::new)),
                new Menu("C_urves", null, workspace.curveItems().toArray(MenuItem[]::new)),
                ChartActions.menu(services, workspace, actions.combine),
                alternatives.menu(),
                Menus.run(actions, workspace.analysisItems()),
                Menus.help(new HelpWindow(stage, new HelpController(services), preferences), workspace::guide, window));

        menus.getMenus().get(menus.getMenus().size() - 1).getItems().add(0, CommandSearch.menuItem(menus));
        Scene scene = new Scene(new WindowView(window, actions, menus, alternatives, warnings, centre));
        Appearance.apply(scene, preferences);
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+Shift+Z"), window::redo);
        stage.setScene(scene);
        // A split pane's contents join the scene only once it has its skin, and a model may open before the first
        // frame.
        scene.getRoot().applyCss();
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> Stream.of(window.model.title.get(), window.model.alternative.get(), NAME)
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(" \u2013 ")),
                        window.model.title,
                        window.model.alternative));
        stage.getIcons().setAll(List.of(Appearance.icon()));
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit.run();
        });
        // After the first frames. A failure is logged, and is reported by the first chart that meets it.
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                shown -> background.after(
                        Duration.ofSeconds(1), () -> background.compute(ChartWarmUp::run, done -> {}, failure -> {})));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> window.watcher.stop());
    }

    /** Call once the window is ready for dialogs. */
    void start() {
        messages.release();
        window.offerRecovery();
    }

    Thread.UncaughtExceptionHandler errorHandler() {
        return errorHandler;
    }

    Document document() {
        return document;
    }
}
