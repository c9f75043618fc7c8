package org.lifeline.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.lifeline.analysis.Results;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Series;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.study.project.FailureLog;
import org.lifeline.testing.Figures;
import org.lifeline.testing.FixedFileChoosers;
import org.lifeline.testing.Workbooks;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.Preferences;
import org.testfx.api.FxToolkit;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** A fresh window for each test, with its own home folder and file dialogs that the test answers. */
@ResourceLock("the screen")
@Order(0) // They take turns and often wait, so they must not be left to the end.
abstract class WindowTest extends ApplicationTest {
    @TempDir
    Path home;

    Workbench workbench;
    Stage stage;
    Path chosen;
    private BackgroundTasks background;

    @BeforeAll
    static void loadFonts() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Appearance.loadFonts();
    }

    @Override
    public void start(Stage primary) {

        stage = new Stage();
        background = new BackgroundTasks(Platform::runLater, new FailureLog(home.resolve(".lifeline")));
        workbench = new Workbench(stage, Preferences.load(home), new FixedFileChoosers(() -> chosen), background);
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1280);
        stage.setHeight(800);
        stage.show();
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).forEach(Window::hide);
        background.close();
    }

    Document document() {
        return workbench.document();
    }

    /** Waits until the condition, asked on the FX thread, holds. */
    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    60,
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(condition).get());
        } catch (TimeoutException never) {
            throw new AssertionError("the window never reached the expected state", never);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    void open(Worksheets sheets, String config) throws IOException {
        chosen = Workbooks.project(home.resolve("plant"), sheets, config);
        clickOn("#open");
        await(() -> document().reviewProperty().get().isPresent());
    }

    Results run() {
        Optional<Document.Outcome> before = document().outcomeProperty().get();
        clickOn("#run");
        await(() -> document().outcomeProperty().get().orElse(null) != before.orElse(null));
        Document.Outcome outcome = document().outcomeProperty().get().orElseThrow();
        await(() -> text("#sampling").startsWith(outcome.name()));
        return outcome.run().results();
    }

    String text(String query) {
        Node node = lookup(query).query();
        return node instanceof StatusBar bar ? bar.getText() : ((Labeled) node).getText();
    }

    List<String> texts(String query) {
        return from(lookup(query).<Node>query()).lookup(".label").queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList();
    }

    boolean isShowing(String query) {
        return lookup(query).tryQuery().filter(Nodes::isShowing).isPresent();
    }

    Figure chart(String query) {
        return lookup(query).queryAs(FigurePane.class).shown().orElseThrow();
    }

    List<Series.Datum> series(String query, String name) {
        return Figures.series(chart(query), name);
    }
}
