package org.lifeline.ui;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.lifeline.ui.service.Preferences;

/** Gives the window the size that it last had, as far as the screen allows. */
final class WindowPlacement {
    private WindowPlacement() {}

    static void show(Stage stage, Preferences preferences) {
        Preferences.WindowSize size = preferences.windowProperty().get();
        fit(stage, size);
        stage.show();
        // Some X11 window managers lose the size that a JavaFX window asks for before it shows.
        Platform.runLater(() -> {
            fit(stage, size);
            stage.setMaximized(size.maximised());
        });
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDING,
                hiding -> preferences
                        .windowProperty()
                        .set(
                                stage.isMaximized()
                                        ? new Preferences.WindowSize(size.width(), size.height(), true)
                                        : new Preferences.WindowSize(stage.getWidth(), stage.getHeight(), false)));
    }

    private static void fit(Stage stage, Preferences.WindowSize size) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(900, screen.getWidth()));
        stage.setMinHeight(Math.min(560, screen.getHeight()));
        double width = Math.max(stage.getMinWidth(), Math.min(size.width(), screen.getWidth()));
        double height = Math.max(stage.getMinHeight(), Math.min(size.height(), screen.getHeight()));
        // Asking for the size that the stage believes it has would do nothing.
        stage.setWidth(stage.isShowing() ? width : width - 1);
        stage.setHeight(stage.isShowing() ? height : height - 1);
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
    }
}
