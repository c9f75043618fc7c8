package org.lifeline.ui.control;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import org.lifeline.figure.FigureTheme;
import org.lifeline.figure.Fonts;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Preferences;

/** Applies the theme, the typeface and the zoom. */
public final class Appearance {
    private static final double FONT_SIZE = 13;

    private Appearance() {}

    public static void loadFonts() {
        Fonts.faces().values().forEach(file -> Font.loadFont(file.toExternalForm(), FONT_SIZE));
    }

    /** Call before any control is made, or JavaFX reads its own theme first and styles each tooltip twice. */
    public static void applyTheme(Preferences preferences) {
        Observables.follow(
                () -> Application.setUserAgentStylesheet(
                        (preferences.darkProperty().get() ? new PrimerDark() : new PrimerLight())
                                .getUserAgentStylesheet()),
                preferences.darkProperty());
    }

    public static void apply(Scene scene, Preferences preferences) {
        scene.getStylesheets().addAll(stylesheet("controlsfx"), stylesheet("workbench"));
        Observables.follow(
                () -> scene.getRoot()
                        .setStyle("-fx-font-size: "
                                + FONT_SIZE * preferences.zoomProperty().get() + "px;"),
                preferences.zoomProperty());
    }

    public static FigureTheme figureTheme(Preferences preferences) {
        return preferences.darkProperty().get() ? FigureTheme.DARK : FigureTheme.LIGHT;
    }

    /** The address of a stylesheet among the resources of {@code ui}. A page adds its own to its root node. */
    public static String stylesheet(String name) {
        return Objects.requireNonNull(Appearance.class.getResource("/org/lifeline/ui/" + name + ".css"), name)
                .toExternalForm();
    }

    public static Image icon() {
        return new Image(Objects.requireNonNull(Appearance.class.getResource("/org/lifeline/icons/lifeline.png"))
                .toExternalForm());
    }
}
