package org.lifeline.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.help.ManualPage;
import org.lifeline.ui.service.Observables;

/** The list of pages on the left, and the one that is showing. */
final class PageNavigation {
    private static final int EMS_FOR_NAMES = 86;

    private final VBox navigation = Nodes.styled(new VBox(), "navigation");
    private final StackPane content = new StackPane();
    private final ToggleGroup group = Nodes.oneOf();
    private final List<Action> actions = new ArrayList<>();

    private final List<Node> pages = new ArrayList<>();
    private final List<ManualPage> guides = new ArrayList<>();
    private final ObservableValue<Boolean> unavailable;

    /** @param unavailable true while there is no document to show */
    PageNavigation(ObservableValue<Boolean> unavailable) {
        this.unavailable = unavailable;
        content.setMinSize(0, 0);
    }

    /** Gives a page its button, its entry in the View menu, its shortcut and its help. The first page shows at the start. */
    void add(String title, Ikon icon, ManualPage guide, Node page) {
        pages.add(page);
        guides.add(guide);
        String id = title.toLowerCase(Locale.ROOT).replace(' ', '-') + "-page";
        ToggleButton button = Nodes.named(new ToggleButton(title, new FontIcon(icon)), id);
        button.setToggleGroup(group);
        button.setFocusTraversable(false);
        button.setTooltip(new Tooltip(title));
        button.selectedProperty().addListener(turned -> attach(page));
        button.setSelected(actions.isEmpty());
        navigation.getChildren().add(button);
        Nodes.shownWhen(button.selectedProperty(), page);
        Action action = new Action(id, title, () -> show(page)).disabledWhen(unavailable);
        actions.add(actions.size() < 9 ? action.shortcut("Shortcut+" + (actions.size() + 1)) : action);
    }

    void show(Node page) {
        group.selectToggle(group.getToggles().get(pages.indexOf(page)));
    }

    /** A page joins the window when it is first shown, since styling all of them would be most of the window's start. */
    private void attach(Node page) {
        if (page.getParent() == null) {
            content.getChildren().add(page);
            page.applyCss();
        }
    }

    /** The manual's page about the page that is showing. */
    ManualPage guide() {
        return guides.get(group.getToggles().indexOf(group.getSelectedToggle()));
    }

    /** In a narrow window, such as one zoomed for a projector, the names give their room to the page. */
    void fitInto(Region window) {
        Labeled button = (Labeled) navigation.getChildren().get(0);
        Observables.follow(
                () -> navigation.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("narrow"),
                        window.getWidth() > 0
                                && window.getWidth()
                                        < EMS_FOR_NAMES * button.getFont().getSize()),
                window.widthProperty(),
                button.fontProperty());
    }

    void onLeaving(Runnable action) {
        group.selectedToggleProperty().addListener((changed, before, after) -> action.run());
    }

    Node navigation() {
        return navigation;
    }

    Node content() {
        return content;
    }

    List<MenuItem> menuItems() {
        return actions.stream().map(Action::menuItem).toList();
    }
}
