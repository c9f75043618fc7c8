package org.lifeline.ui.service;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.PreferencesFile;

/** What the window remembers from one start to the next, kept in the user's home folder. */
public final class Preferences {
    private static final int RECENT_KEPT = 8;

    private final Path home;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final DoubleProperty zoom = new SimpleDoubleProperty(1);
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    private final ObjectProperty<WindowSize> window = new SimpleObjectProperty<>(new WindowSize(1440, 900, false));

    /** The size is that of the window when it is not maximised. */
    public record WindowSize(double width, double height, boolean maximised) {}

    private Preferences(Path home) {
        this.home = home;
    }

    public static Preferences load(Path home) {
        Preferences preferences = new Preferences(home);
        Properties stored = preferences.file().read();
        try {
            preferences.dark.set(Boolean.parseBoolean(stored.getProperty("dark")));
            preferences.setZoom(Numbers.parse(stored.getProperty("zoom", "")).orElse(1));
            WindowSize usual = preferences.window.get();
            preferences.window.set(new WindowSize(
                    Numbers.parse(stored.getProperty("width", "")).orElse(usual.width()),
                    Numbers.parse(stored.getProperty("height", "")).orElse(usual.height()),
                    Boolean.parseBoolean(stored.getProperty("maximised"))));
            IntStream.range(0, RECENT_KEPT)
                    .mapToObj(i -> stored.getProperty("recent." + i))
                    .filter(Objects::nonNull)
                    .map(Path::of)
                    .forEach(preferences.recent::add);
            return preferences;
        } catch (InvalidPathException fromAnotherLocale) {
            return new Preferences(home);
        }
    }

    /** From now on, writes each change in the background. */
    public void keepSaved(BackgroundTasks background, Consumer<Throwable> failed) {
        InvalidationListener save = changed -> {
            Properties stored = new Properties();
            stored.setProperty("dark", Boolean.toString(dark.get()));
            stored.setProperty("zoom", Double.toString(zoom.get()));
            stored.setProperty("width", Double.toString(window.get().width()));
            stored.setProperty("height", Double.toString(window.get().height()));
            stored.setProperty("maximised", Boolean.toString(window.get().maximised()));
            IntStream.range(0, recent.size())
                    .forEach(
                            i -> stored.setProperty("recent." + i, recent.get(i).toString()));
            background.save(() -> file().write(stored), written -> {}, failed);
        };
        Stream.of(dark, zoom, recent, window).forEach(value -> value.addListener(save));
    }

    public ObjectProperty<WindowSize> windowProperty() {
        return window;
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    public ReadOnlyDoubleProperty zoomProperty() {
        return zoom;
    }

    public void setZoom(double factor) {
        zoom.set(Math.max(0.8, Math.min(2.5, Math.round(factor * 10) / 10.0)));
    }

    /** The models opened last, newest first. */
    public ObservableList<Path> recent() {
        return recent;
    }

    public void remember(Path model) {
        recent.setAll(Stream.concat(Stream.of(model), recent.stream())
                .distinct()
                .limit(RECENT_KEPT)
                .toList());
    }

    /** Where the user's copies of the samples go. */
    public Path samplesFolder() {
        return home.resolve("Lifeline");
    }

    public Path settingsFolder() {
        return home.resolve(".lifeline");
    }

    private PreferencesFile file() {
        return new PreferencesFile(settingsFolder());
    }
}
