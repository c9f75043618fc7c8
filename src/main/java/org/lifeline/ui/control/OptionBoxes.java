package org.lifeline.ui.control;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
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
        return bound(Nodes.choice(id, name), new SimpleBooleanProperty(), options, chosen);
    }

    /** For a list of any length, which typing narrows. The choice counts once the list is closed. */
    public static <T> ComboBox<T> searchable(
            String id, Function<T, String> name, ObservableValue<OptionList<T>> options, Consumer<T> chosen) {
        ComboBox<T> box = Nodes.named(new SearchableComboBox<>(), id);
        box.setConverter(Nodes.choice(id, name).getConverter());
        BooleanProperty searching = new SimpleBooleanProperty();
        // The list that opens is that of a second box, which the skin holds.
        box.skinProperty()
                .addListener((changed, before, skin) -> box.getChildrenUnmodifiable()
                        .forEach(part -> {
                            if (part instanceof ComboBox<?> inner) {
                                // It would otherwise lay out every row to find its width.
                                inner.getProperties().put("comboBoxRowsToMeasureWidth", ROWS_MEASURED);
                                // Deferred, since the skin still changes the value as the list closes.
                                inner.showingProperty()
                                        .addListener(
                                                (opened, was, open) -> Platform.runLater(() -> searching.set(open)));
                            }
                        }));
        // The skin opens the list at any letter, even that of a menu's shortcut.
        box.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.isShortcutDown() && !box.isShowing()) {
                Event.fireEvent(box.getScene(), key.copyFor(box.getScene(), box.getScene()));
                key.consume();
            }
        });
        return bound(box, searching, options, chosen);
    }

    private static <T> ComboBox<T> bound(
            ComboBox<T> box, BooleanProperty searching, ObservableValue<OptionList<T>> options, Consumer<T> chosen) {
        BooleanProperty filling = new SimpleBooleanProperty();
        Runnable fill = () -> {
            filling.set(true);
            if (!options.getValue().all().equals(box.getItems())) {
                // The list is replaced, since a searchable box fails on its filtered views of one that changes.
                box.setValue(null);
                box.setItems(
                        FXCollections.observableArrayList(options.getValue().all()));
            }
            box.setValue(options.getValue().chosen().orElse(null));
            filling.set(false);
        };
        Runnable report = () -> Optional.ofNullable(box.getValue())
                .filter(value -> !filling.get()
                        && !searching.get()
                        && !options.getValue().chosen().equals(Optional.of(value)))
                .ifPresent(chosen);
        Observables.follow(fill, options);
        Observables.follow(report, box.valueProperty());
        searching.addListener((changed, before, open) -> {
            if (!open) {
                report.run();
                // A search that matched nothing has emptied the box, though the earlier choice still holds.
                fill.run();
            }
        });
        return box;
    }
}
