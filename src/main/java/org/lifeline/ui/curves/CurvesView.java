package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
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
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.service.Observables;

/** The Curves page: a type's values on the left, its curves in the middle, and the whole facility on the right. */
public final class CurvesView extends BorderPane {
    private static final int USERS_NAMED = 3;

    /** The least width, at a zoom of 100%, that leaves the chart enough between the two panels. */
    private static final double THREE_COLUMNS = 980;

    private final CurvesController controller;
    private final CurvesModel model;
    private final CurveActions actions;
    private final LibraryView library;
    private final OverlayView overlays;
    private final Tabs tabs = new Tabs();

    private final Hyperlink users = Nodes.named(new Hyperlink(), "type-users");

    public CurvesView(CurvesController controller) {
        this.controller = controller;
        model = controller.model();
        actions = new CurveActions(controller, this);
        library = new LibraryView(controller.library, controller.services, actions);
        overlays = new OverlayView(controller.overlays);
        setVisible(false);
        getStyleClass().add("curves-page");
        getStylesheets().add(Appearance.stylesheet("curves"));
        setLeft(Nodes.styled(new VBox(typeBar(), users, Nodes.growing(tabs())), "calibration"));
        FacilityView facility = new FacilityView(controller.facility, controller.services, actions);
        setCenter(facility.inFrontOf(new TypeChartsView(controller, overlays, notice())));
        place(facility);
        setMinSize(0, 0);
        model.onChosen(this::showUsers);
        model.showing.bind(visibleProperty());
    }

    public List<MenuItem> menuItems() {
        return actions.menuItems(
                () -> {
                    model.tab.set(CurvesModel.Tab.LIBRARY);
                    library.search.requestFocus();
                },
                () -> {
                    overlays.choices.requestFocus();
                    overlays.choices.show();
                });
    }

    /** The facility has a column of its own where there is room, and is otherwise one more tab, as on a projector. */
    private void place(FacilityView facility) {
        BorderPane inTab = new BorderPane();
        ToggleButton tab = tabs.add("Facility", inTab);
        tab.selectedProperty().addListener((changed, before, selected) -> {
            if (selected) {
                model.tab.set(CurvesModel.Tab.FACILITY);
            }
        });

        Nodes.shownWhen(
                Bindings.createBooleanBinding(
                        () -> getWidth() > 0 && getWidth() < THREE_COLUMNS * model.zoom.get(),
                        widthProperty(),
                        model.zoom),
                tab);
        Observables.follow(
                () -> {
                    boolean narrow = tab.isVisible();
                    pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), narrow);
                    setRight(null);
                    inTab.setCenter(narrow ? facility : null);
                    setRight(narrow ? null : facility);
                    facility.narrow.set(narrow);
                    if (narrow && controller.facility.model.tab.get() != FacilityModel.Tab.RESPONSE) {
                        tab.setSelected(true);
                    }
                    if (!narrow && tab.isSelected()) {
                        model.tab.set(CurvesModel.Tab.VALUES);
                    }
                },
                tab.visibleProperty());
        // The middle shows the system's chart only while the facility's Target tab can be seen.
        ObjectProperty<FacilityModel.Tab> facilityTab = controller.facility.model.tab;
        model.tab.addListener((changed, before, now) -> {
            if (tab.isVisible() && now != CurvesModel.Tab.FACILITY) {
                facilityTab.set(FacilityModel.Tab.RESPONSE);
            }
        });
        facilityTab.addListener((changed, before, now) -> {
            if (tab.isVisible() && now != FacilityModel.Tab.RESPONSE) {
                tab.setSelected(true);
            }
        });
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
        tabs.add(
                "Values",
                Nodes.scrolling(new StateView(controller.state, controller.charts.model, actions)),
                model.tab,
                CurvesModel.Tab.VALUES);
        tabs.add("Data", Nodes.scrolling(new DataView(controller.data, actions)), model.tab, CurvesModel.Tab.DATA);
        tabs.add(
                "Judge",
                Nodes.scrolling(new JudgementView(controller.judgement, model)),
                model.tab,
                CurvesModel.Tab.JUDGE);
        tabs.add("Library", Nodes.scrolling(library), model.tab, CurvesModel.Tab.LIBRARY);
        return tabs;
    }

    private Node typeBar() {
        ComboBox<String> types =
                OptionBoxes.searchable("curve-type", this::withUse, model.types, controller.type::choose);
        types.setMaxWidth(Double.MAX_VALUE);

        types.setPrefWidth(1);
        types.setVisibleRowCount(11);
        types.setPromptText("No types yet");
        users.setMnemonicParsing(false);
        users.setOnAction(event -> controller.selectUsers());
        MenuButton more = Nodes.named(
                Nodes.whole(new MenuButton("", new FontIcon(Feather.MORE_VERTICAL), actions.typeMenu())), "type-menu");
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
