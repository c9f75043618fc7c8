package org.lifeline.ui.control;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that the user can do, from a menu, a button or the keyboard alike. */
public final class Action {
    private final String id;
    private final StringProperty label;
    private final Runnable body;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private @Nullable Ikon icon;
    private @Nullable KeyCombination shortcut;

    /** @param id names its menu item and its button, with a suffix each */
    public Action(String id, String label, Runnable body) {
        this.id = id;
        this.label = new SimpleStringProperty(label);
        this.body = body;
    }

    public Action icon(Ikon symbol) {
        icon = symbol;
        return this;
    }

    /** @param keys such as {@code Shortcut+O} */
    public Action shortcut(String keys) {
        shortcut = KeyCombination.keyCombination(keys);
        return this;
    }

    public Action disabledWhen(ObservableValue<Boolean> condition) {
        disabled.bind(condition);
        return this;
    }

    /** The menu item's text, where it changes with the document. */
    public Action labelled(ObservableValue<String> text) {
        label.bind(text);
        return this;
    }

    /** Does it, unless it is disabled. */
    public void run() {
        if (!disabled.get()) {
            body.run();
        }
    }

    /** A second menu item, for a context menu. Only one item may own the shortcut. */
    public MenuItem plainMenuItem() {
        MenuItem item = menuItem();
        item.setAccelerator(null);
        return item;
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem();
        item.setId(id + "-item");
        item.setMnemonicParsing(false);
        item.textProperty().bind(label);
        item.setAccelerator(shortcut);
        item.disableProperty().bind(disabled);
        item.setOnAction(event -> body.run());
        return item;
    }

    /** A button with its own short text, which may be empty. It leaves the focus where the user is working. */
    public Button button(String text) {
        Button button = new Button(text, icon == null ? null : new FontIcon(icon));
        button.setId(id);
        button.setFocusTraversable(false);
        // A tooltip is a window with a scene, so one for every button would slow the start.
        button.setOnMouseEntered(entered -> {
            if (button.getTooltip() == null) {
                button.setTooltip(tooltip());
            }
        });
        button.accessibleTextProperty().bind(label);
        button.disableProperty().bind(disabled);
        button.setOnAction(event -> body.run());
        return button;
    }

    private Tooltip tooltip() {
        Tooltip tooltip = new Tooltip();
        tooltip.textProperty().bind(label.concat(shortcut == null ? "" : "  (" + shortcut.getDisplayText() + ")"));
        return tooltip;
    }

    /** A button within a form, which Tab stops at. */
    public Button formButton(String text) {
        Button button = Nodes.whole(button(text));
        button.setFocusTraversable(true);
        return button;
    }

    /** As a button of a {@link NoticeBar}. */
    public org.controlsfx.control.action.Action forNotice(String text) {
        org.controlsfx.control.action.Action action =
                new org.controlsfx.control.action.Action(text, event -> body.run());
        action.longTextProperty().bind(label);
        action.disabledProperty().bind(disabled);
        return action;
    }

    public Button flatButton(String text) {
        return Nodes.styled(button(text), Styles.FLAT);
    }
}
