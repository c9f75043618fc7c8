package org.lifeline.ui.control;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.SearchableComboBox;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;

/** Combo boxes that show an {@link OptionList}, and report only the choices that the user makes. */
public final class OptionBoxes {
    private static final int ROWS_MEASURED = 50;

    private OptionBoxes() {}

    public static <T> ComboBox<T> plain(
            String id, Function<T, String> name, ObservableValue<OptionList<T>> options, Consumer<T> chosen) {
        return bound(Nodes.choice(id, name), options, chosen);
    }

    /** For a list of any length, which typing narrows. */
    public static <T> ComboBox<T> searchable(
            String id, Function<T, String> name, ObservableValue<OptionList<T>> options, Consumer<T> chosen) {
        ComboBox<T> box = Nodes.named(new SearchableComboBox<>(), id);
        box.setConverter(Nodes.choice(id, name).getConverter());
        // The skin holds a second box, which would otherwise lay out every row to find its width.
        box.skinProperty()
                .addListener((changed, before, skin) -> box.getChildrenUnmodifiable()
                        .forEach(part -> part.getProperties().put("comboBoxRowsToMeasureWidth", ROWS_MEASURED)));
        // A search that is given up leaves the box blank.
        box.setOnHidden(hidden ->
                Platform.runLater(() -> box.setValue(options.getValue().chosen().orElse(null))));
        // The skin opens the list at any letter, even that of a menu's shortcut.
        box.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.isShortcutDown() && !box.isShowing()) {
                Event.fireEvent(box.getScene(), key.copyFor(box.getScene(), box.getScene()));
                key.consume();
            }
        });
        return bound(box, options, chosen);
    }

    private static <T> ComboBox<T> bound(ComboBox<T> box, ObservableValue<OptionList<T>> options, Consumer<T> chosen) {
        BooleanProperty filling = new SimpleBooleanProperty();
        Observables.follow(
                () -> {
                    filling.set(true);
                    if (!options.getValue().all().equals(box.getItems())) {
                        box.getItems().setAll(options.getValue().all());
                    }
                    box.setValue(options.getValue().chosen().orElse(null));
                    filling.set(false);
                },
                options);
        box.valueProperty().addListener((changed, before, value) -> {
            if (!filling.get() && value != null && !options.getValue().chosen().equals(Optional.of(value))) {
                chosen.accept(value);
            }
        });
        return box;
    }
}
