package org.lifeline.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.lifeline.study.project.FailureLog;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.document.EarlyReading;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.Preferences;

/** Opens the window, if this machine can show one. */
public final class DesktopLauncher {
    private DesktopLauncher() {}

    /** Shows the window until it is closed. If it cannot be shown, returns the reason at once. */
    public static Optional<String> show(Optional<Path> path) {
        String system = System.getProperty("os.name", "");
        boolean needsX = !system.startsWith("Windows") && !system.startsWith("Mac");
        if (needsX && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("There is no display, so the window cannot open.");
        }
        Optional<EarlyReading> early = path.map(EarlyReading::new);
        try {
            Platform.startup(() -> {});
        } catch (RuntimeException | UnsatisfiedLinkError unavailable) {
            return Optional.of("There is no display that the window can open on (" + unavailable.getMessage()
                    + "); on Linux it needs GTK 3.");
        }
        Preferences preferences = Preferences.load(Path.of(System.getProperty("user.home")));
        Appearance.loadFonts();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        BackgroundTasks background =
                new BackgroundTasks(Platform::runLater, new FailureLog(preferences.settingsFolder()));
        Stage stage =
                CompletableFuture.supplyAsync(Stage::new, Platform::runLater).join();
        // Two turns of the JavaFX thread, so that a model that has been read by the end of the first is in the first
        // frame.
        CompletableFuture.supplyAsync(
                        () -> new Workbench(stage, preferences, new SystemFileChoosers(stage), background, early),
                        Platform::runLater)
                .thenAcceptAsync(
                        workbench -> {
                            stage.setOnHidden(event -> closed.complete(true));
                            WindowPlacement.show(stage, preferences);
                            Thread.setDefaultUncaughtExceptionHandler(workbench.errorHandler());
                            // A dialog that opens before the window has settled would freeze it at the wrong size.
                            PauseTransition settling = new PauseTransition(Duration.millis(250));
                            settling.setOnFinished(settled -> workbench.start());
                            Platform.runLater(settling::play);
                        },
                        Platform::runLater)
                .join();
        closed.join();
        background.close();
        return Optional.empty();
    }
}
