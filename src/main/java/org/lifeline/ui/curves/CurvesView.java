package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.Tabs;

/** The Curves page: a type's values on the left, its curves in the middle, and the whole facility on the right. */
public final class CurvesView extends BorderPane {
    private static final int USERS_NAMED = 3;

    private final CurvesController controller;
    private final CurvesModel model;
    private final CurveActions actions;

    private final Hyperlink users = Nodes.named(new Hyperlink(), "type-users");

    public CurvesView(CurvesController controller) {
        this.controller = controller;
        model = controller.model();
        actions = new CurveActions(controller, this);
        setVisible(false);
        getStylesheets().add(Appearance.stylesheet("curves"));
        setLeft(Nodes.styled(new VBox(typeBar(), users, Nodes.growing(tabs())), "calibration"));
        FacilityView facility = new FacilityView(controller.facility, controller.services, actions);
        setCenter(facility.inFrontOf(new TypeChartsView(controller, notice())));
        setRight(facility);
        setMinSize(0, 0);
        model.onChosen(this::showUsers);
        model.showing.bind(visibleProperty());
    }

    public List<MenuItem> menuItems() {
        return actions.menuItems();
    }

    private Node notice() {
        Label notice = Nodes.named(Nodes.paragraph(""), "curve-notice");
        notice.textProperty().bind(model.notice);
        Button fix = Nodes.whole(actions.fixCrossing.button(""));
        fix.textProperty().bind(model.crossingFix);
        HBox banner =
                Nodes.styled(Nodes.banner(notice, Nodes.shownWhen(model.crossingFix.isNotEmpty(), fix)), "floating");
        banner.setMaxHeight(USE_PREF_SIZE);
        return Nodes.shownWhen(model.notice.isNotEmpty(), banner);
    }

    private Node tabs() {
        Tabs tabs = new Tabs();
        BiConsumer<CurvesModel.Tab, Node> add = (tab, content) -> {
            ToggleButton button =
                    tabs.add(Names.capitalised(tab.name().toLowerCase(Locale.ROOT)), Nodes.scrolling(content));
            // The arrow keys select a tab without firing its action.
            button.selectedProperty().addListener((changed, before, selected) -> {
                if (selected) {
                    model.tab.set(tab);
                }
            });
            model.tab.addListener((changed, before, after) -> {
                if (after == tab) {
                    button.setSelected(true);
                }
            });
        };
        add.accept(CurvesModel.Tab.VALUES, new StateView(controller.state, controller.charts.model));
        add.accept(CurvesModel.Tab.DATA, new DataView(controller.data, actions));
        add.accept(CurvesModel.Tab.JUDGE, new JudgementView(controller.judgement, model));
        add.accept(CurvesModel.Tab.LIBRARY, new LibraryView(controller.library, controller.services, actions));
        return tabs;
    }

    private Node typeBar() {
        ComboBox<String> types =
                OptionBoxes.searchable("curve-type", this::withUse, model.types, controller.type::choose);
        types.setMaxWidth(Double.MAX_VALUE);

        types.setPrefWidth(1);
        types.setVisibleRowCount(16);
        types.setPromptText("No types yet");
        users.setMnemonicParsing(false);
        users.setOnAction(event -> controller.selectUsers());
        MenuButton more = Nodes.named(
                Nodes.whole(new MenuButton(
                        "",
                        new FontIcon(Feather.MORE_VERTICAL),
                        actions.ofType.stream().map(Action::plainMenuItem).toArray(MenuItem[]::new))),
                "type-menu");
        more.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW);
        more.setAccessibleText("Types, states and pieces");
        return Nodes.bar(Nodes.growing(types), more);
    }

    private String withUse(String type) {
        return type + (model.usage.get().usersOf(type).isEmpty() ? " (not used)" : "");
    }

    private void showUsers(ChosenCurve chosen) {
        List<String> ids = model.usage.get().usersOf(chosen.type().name());
        users.setText(
                ids.isEmpty()
                        ? "No component has this type"
                        : "Used by " + ids.size() + ": "
                                + ids.stream()
                                        .limit(USERS_NAMED)
                                        .map(Names::brief)
                                        .collect(Collectors.joining(", "))
                                + (ids.size() > USERS_NAMED ? "\u2026" : ""));
        users.setDisable(ids.isEmpty());
        if (!chosen.dragging()) {
            users.setTooltip(Nodes.tooltip("Click to select: "
                    + ids.stream().limit(60).map(Names::brief).collect(Collectors.joining(", "))));
        }
    }
}
