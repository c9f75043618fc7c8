package org.lifeline.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.lifeline.figure.Figure;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.ui.chart.FigurePane;
import org.testfx.util.WaitForAsyncUtils;

/** Frames a second while a median is dragged, and the time from an edit to the frame that shows the system's new curve. It needs a display. */
public final class CalibrationBenchmark {
    private static final int WARM_UP_EDITS = 10;
    private static final int EDITS = 40;

    private CalibrationBenchmark() {}

    public static void run(Path project) throws Exception {
        WindowBenchmark window = WindowBenchmark.start();
        window.open(Study.open(Project.locate(project, Optional.empty())), "#curves-page");
        Scene scene = window.scene();
        FigurePane system = (FigurePane) scene.lookup("#live-response");
        WaitForAsyncUtils.waitFor(
                2, TimeUnit.MINUTES, () -> system.frameProperty().get().isPresent());
        Thread.sleep(2000);
        Node handle = scene.lookup("#handle-0-median");

        Point2D start = handle.localToScene(
                handle.getLayoutBounds().getCenterX(), handle.getLayoutBounds().getCenterY());
        BiConsumer<EventType<MouseEvent>, Integer> mouse = (type, by) -> handle.fireEvent(new MouseEvent(
                type,
                start.getX() + by,
                start.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null));
        WaitForAsyncUtils.asyncFx(() -> mouse.accept(MouseEvent.MOUSE_PRESSED, 0))
                .get();

        double[] milliseconds = new double[WARM_UP_EDITS + EDITS];
        for (int edit = 0; edit < milliseconds.length; edit++) {
            int by = 5 + 3 * (edit % 20);
            CompletableFuture<Long> shown = new CompletableFuture<>();
            long begun = System.nanoTime();
            Platform.runLater(() -> {
                Figure before = system.shown().orElseThrow();
                mouse.accept(MouseEvent.MOUSE_DRAGGED, by);
                new AnimationTimer() {
                    // A frame begins only when the one before it has been drawn.
                    @Override
                    public void handle(long now) {
                        if (!system.frameProperty().get().orElseThrow().figure().equals(before)) {
                            stop();
                            shown.complete(System.nanoTime());
                        }
                    }
                }.start();
            });
            milliseconds[edit] = (shown.get() - begun) / 1e6;
            Thread.sleep(700);
        }
        double first = milliseconds[0];
        double[] warm = Arrays.stream(milliseconds).skip(WARM_UP_EDITS).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "edit to system curve: first %.0f ms, median %.0f ms, slowest of %d %.0f ms%n",
                first,
                warm[EDITS / 2],
                EDITS,
                warm[EDITS - 1]);
        WindowBenchmark.measure(
                "drag a median", frame -> mouse.accept(MouseEvent.MOUSE_DRAGGED, Math.abs(frame % 120 - 60)));
    }
}
