package org.lifeline.ui;

import java.awt.geom.Point2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.study.project.FailureLog;
import org.lifeline.study.project.Study;
import org.lifeline.testing.GeneratedPlants;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.Preferences;
import org.lifeline.ui.topology.DiagramCanvas;
import org.testfx.util.WaitForAsyncUtils;

/** Frames a second in the real window with software rendering, while the diagram and a long sheet are worked on. It needs a display. */
public final class WindowBenchmark {
    private static final int WARM_UP_FRAMES = 150;
    private static final int FRAMES = 300;

    private final Stage stage = new Stage();
    private final Document document;

    private WindowBenchmark(Path home) {
        document = new Workbench(
                        stage,
                        Preferences.load(home),
                        new SystemFileChoosers(stage),
                        new BackgroundTasks(Platform::runLater, new FailureLog(home.resolve(".lifeline"))))
                .document();
        stage.show();
        Platform.runLater(() -> {
            stage.setWidth(1280);
            stage.setHeight(800);
        });
    }

    public static void run() throws Exception {
        WindowBenchmark window = start();
        Path home = Files.createTempDirectory("lifeline-benchmark");
        window.diagram(home);
        window.sheet(home);
    }

    Scene scene() {
        return stage.getScene();
    }

    static WindowBenchmark start() throws Exception {
        System.setProperty("prism.order", "sw");
        System.setProperty("java.awt.headless", "true");
        Platform.startup(Appearance::loadFonts);
        Path home = Files.createTempDirectory("lifeline-benchmark");
        return WaitForAsyncUtils.asyncFx(() -> new WindowBenchmark(home)).get();
    }

    private void diagram(Path home) throws Exception {
        open(home, GeneratedPlants.network(5000), "#topology-page");
        DiagramCanvas canvas = (DiagramCanvas) stage.getScene().lookup("#diagram");
        WaitForAsyncUtils.waitFor(
                2, TimeUnit.MINUTES, () -> !canvas.diagram().sites().isEmpty());
        Point2D middle = new Point2D.Double(400, 280);
        measure(
                "diagram, zoom in and out",
                frame -> canvas.zoom(frame / 75 % 2 == 0 ? 1.045 : 1 / 1.045, middle.getX(), middle.getY()));
        for (double factor : new double[] {1, 2, 1.5, 1.3, 1.5}) {
            WaitForAsyncUtils.asyncFx(() -> canvas.zoom(factor, middle.getX(), middle.getY()))
                    .get();
            long inView = canvas.diagram().sites().stream()
                    .filter(site -> canvas.contains(
                            canvas.view().x(site.at().getX()),
                            canvas.view().y(site.at().getY())))
                    .count();
            measure("diagram, pan with " + inView + " in view", frame -> canvas.pan(frame / 25 % 2 == 0 ? 2 : -2, 0));
        }
    }

    private void sheet(Path home) throws Exception {
        open(home, GeneratedPlants.network(20_000), "#worksheets-page");
        TableView<?> table = (TableView<?>) stage.getScene().lookup("#component_list .sheet");
        measure("sheet, scroll 3 rows a frame", frame -> table.scrollTo(3 * frame));
        measure("sheet, a key a frame, 6 to a cell", frame -> {
            Node focus = stage.getScene().getFocusOwner();
            focus.fireEvent(
                    frame % 6 < 5
                            ? new KeyEvent(
                                    KeyEvent.KEY_TYPED,
                                    Integer.toString(frame / 6 + 100)
                                            .concat("xy")
                                            .substring(frame % 6, frame % 6 + 1),
                                    "",
                                    KeyCode.UNDEFINED,
                                    false,
                                    false,
                                    false,
                                    false)
                            : new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
    }

    private void open(Path home, Worksheets sheets, String page) throws Exception {
        open(Study.untitled(home).with(new DocumentContents(sheets, Config.EMPTY)), page);
    }

    void open(Study study, String page) throws Exception {
        WaitForAsyncUtils.asyncFx(() -> {
                    document.open(study, false);
                    ((ToggleButton) stage.getScene().lookup(page)).setSelected(true);
                })
                .get();
        WaitForAsyncUtils.waitFor(
                2, TimeUnit.MINUTES, () -> !document.checkingProperty().get());
    }

    /** JavaFX starts a frame only when the last has been drawn, and at most 60 times a second. */
    static void measure(String name, IntConsumer step) throws Exception {
        long[] starts = new long[WARM_UP_FRAMES + FRAMES + 1];
        CountDownLatch done = new CountDownLatch(1);
        Platform.runLater(new AnimationTimer() {
            private int frame;

            @Override
            public void handle(long now) {
                starts[frame] = System.nanoTime();
                if (frame == starts.length - 1) {
                    stop();
                    done.countDown();
                } else {
                    step.accept(frame++);
                }
            }
        }::start);
        done.await();
        double[] milliseconds = IntStream.range(WARM_UP_FRAMES, starts.length - 1)
                .mapToDouble(frame -> (starts[frame + 1] - starts[frame]) / 1e6)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%-40s %5.1f frames/s, 95%% of frames within %3.0f ms%n",
                name,
                1000 / Arrays.stream(milliseconds).average().orElseThrow(),
                milliseconds[FRAMES * 95 / 100]);
    }
}
