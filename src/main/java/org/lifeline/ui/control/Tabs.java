package org.lifeline.ui.control;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** A row of tabs, with the chosen tab's page below it. */
public final class Tabs extends BorderPane {
    private final HBox row = Nodes.styled(new HBox(), "sheet-tabs");
    private final StackPane pages = new StackPane();
    private final ToggleGroup group = Nodes.oneOf();

    public Tabs() {
        pages.setMinSize(0, 0);
        setMinSize(0, 0);
        setTop(row);
        setCenter(pages);
    }

    /** A submenu of the tabs that are in view under a node. It is filled as the menu above it opens. */
    public static Menu menu(Node page) {
        Menu menu = new Menu("Tab");
        EventHandler<Event> fill = showing -> {
            menu.getItems()
                    .setAll(page.lookupAll(".sheet-tabs > .toggle-button").stream()
                            .filter(Nodes::isShowing)
                            .map(ToggleButton.class::cast)
                            .sorted(Comparator.comparingDouble(
                                    tab -> tab.localToScene(0, 0).getX()))
                            .map(tab -> new Action("tab", tab.getText(), tab::fire).menuItem())
                            .toList());
            menu.setDisable(menu.getItems().isEmpty());
        };
        menu.parentMenuProperty().addListener((changed, before, parent) -> parent.setOnShowing(fill));
        return menu;
    }

    /** The first tab shows at the start. */
    public ToggleButton add(String title, Node page) {
        ToggleButton tab = Nodes.named(
                Nodes.whole(new ToggleButton(title)),
                title.toLowerCase(Locale.ROOT).replace(' ', '-') + "-tab");
        tab.setToggleGroup(group);
        tab.setSelected(pages.getChildren().isEmpty());
        row.getChildren().add(pages.getChildren().size(), tab);
        pages.getChildren().add(Nodes.shownWhen(tab.selectedProperty(), page));
        return tab;
    }

    /** Adds a page that is told when it is in view, so that it works only then. */
    public <T extends Node> T add(String title, Node owner, Function<ObservableValue<Boolean>, T> page) {
        BooleanProperty showing = new SimpleBooleanProperty();
        T made = page.apply(showing);
        showing.bind(add(title, made).selectedProperty().and(owner.visibleProperty()));
        // A binding is held only weakly, so this one must be kept.
        made.getProperties().put(showing, showing);
        return made;
    }

    /** Adds a page that shows while the property has this value, and gives it the value when its tab is clicked. */
    public <T> ToggleButton add(String title, Node page, ObjectProperty<T> chosen, T value) {
        ToggleButton tab = add(title, page);
        if (value.equals(chosen.get())) {
            tab.setSelected(true);
        }
        tab.selectedProperty().addListener((changed, before, selected) -> {
            if (selected) {
                chosen.set(value);
            }
        });
        chosen.addListener((changed, before, now) -> {
            if (value.equals(now)) {
                tab.setSelected(true);
            }
        });
        return tab;
    }

    /** Puts controls to the right of the tabs. */
    public void addTools(Node... tools) {
        row.getChildren().addAll(Nodes.spacer(), Nodes.styled(Nodes.bar(tools), "tab-tools"));
    }
}
