package org.lifeline.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.lifeline.ui.shared.Appearance;
import org.lifeline.ui.shared.Background;
import org.lifeline.ui.shared.Messages;
import org.lifeline.ui.shared.Preferences;

/** Opens the window, if this machine can show one. */
public final class Desktop {
    private Desktop() {}

    /** Shows the window until it is closed. If it cannot be shown, returns the reason at once. */
    public static Optional<String> show(Optional<Path> path) {
        String system = System.getProperty("os.name", "");
        boolean needsX = !system.startsWith("Windows") && !system.startsWith("Mac");
        if (needsX && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("There is no display, so the window cannot open.");
        }
        try {
            Platform.startup(() -> {});
        } catch (RuntimeException | UnsatisfiedLinkError unavailable) {
            return Optional.of("There is no display that the window can open on (" + unavailable.getMessage()
                    + "); on Linux it needs GTK 3.");
        }
        Preferences preferences = Preferences.load(Path.of(System.getProperty("user.home")));
        Appearance.loadFonts();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Background background = new Background();
        Platform.runLater(() -> {
            try {
                Stage stage = new Stage();
                stage.setOnHidden(event -> closed.complete(true));
                Workbench workbench = new Workbench(stage, preferences, new SystemFileChoosers(stage), background);
                fitToScreen(stage);
                stage.show();
                // Some X11 window managers lose the size that a JavaFX window asks for before it shows.
                Platform.runLater(() -> fitToScreen(stage));
                Consumer<Throwable> report = new Messages(stage).failure("Something went wrong");
                Thread.currentThread()
                        .setUncaughtExceptionHandler(
                                (thread, failure) -> Platform.runLater(() -> report.accept(failure)));
                // A dialog that opens before the window has settled would freeze it at the wrong size.
                PauseTransition settling = new PauseTransition(Duration.millis(250));
                settling.setOnFinished(settled -> workbench.start(path));
                Platform.runLater(settling::play);
            } catch (RuntimeException | Error failure) {
                closed.completeExceptionally(failure);
            }
        });
        closed.join();
        background.close();
        return Optional.empty();
    }

    private static void fitToScreen(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1440, screen.getWidth());
        double height = Math.min(900, screen.getHeight());
        stage.setMinWidth(Math.min(900, width));
        stage.setMinHeight(Math.min(560, height));
        // Asking for the size that the stage believes it has would do nothing.
        stage.setWidth(stage.isShowing() ? width : width - 1);
        stage.setHeight(stage.isShowing() ? height : height - 1);
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
    }
}
