package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.curve.Interval;
import org.lifeline.model.calibration.CrossingFix;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** The Curves page: a type's values on the left, its curves in the middle, and the whole facility on the right. */
public final class CurvesView extends BorderPane {
    private static final int USERS_NAMED = 3;

    private final Document document;
    private final Services services;
    private final TypeController calibration;
    private final CurveActions actions;
    private final TypeChartsView charts;
    private final StateView form;
    private final DataView data;
    private final LibraryView library;
    private final BooleanExpression hidden;
    private final ComboBox<String> types = Nodes.choice("curve-type", this::withUse);
    private final Hyperlink users = Nodes.named(new Hyperlink(), "type-users");
    private final Label notice = Nodes.named(Nodes.paragraph(""), "curve-notice");
    private final Button fix;
    private boolean filling;

    /** @param activeCurve the worksheets' row, whose type the page opens at */
    public CurvesView(Document document, Services services, ObservableValue<Optional<ActiveCurve>> activeCurve) {
        this.document = document;
        this.services = services;
        setVisible(false);
        hidden = visibleProperty().not().or(document.closedProperty());
        calibration = new TypeController(document, visibleProperty());
        actions = new CurveActions(calibration, services, hidden, this::intensities);
        fix = Nodes.whole(actions.fixCrossing.button(""));
        HBox banner = Nodes.styled(
                Nodes.banner(notice, Nodes.shownWhen(fix.textProperty().isNotEmpty(), fix)), "floating");
        banner.setMaxHeight(USE_PREF_SIZE);
        charts = new TypeChartsView(
                calibration, services, Nodes.shownWhen(notice.textProperty().isNotEmpty(), banner));
        form = new StateView(calibration, services.messages());
        Tabs tabs = new Tabs();
        Map<Node, Node> scrollers = new HashMap<>();
        Consumer<Node> reveal = panel -> tabs.show(Objects.requireNonNull(scrollers.get(panel)));
        data = new DataView(calibration, services, charts, reveal);
        library = new LibraryView(calibration, services, charts, actions, reveal);
        List<Node> panels = List.of(form, data, new JudgementView(calibration, services.messages(), charts), library);
        List<String> titles = List.of("Values", "Data", "Judge", "Library");
        IntStream.range(0, panels.size())
                .forEach(index ->
                        tabs.add(titles.get(index), scrollers.computeIfAbsent(panels.get(index), Nodes::scrolling)));

        setLeft(Nodes.styled(new VBox(typeBar(), users, Nodes.growing(tabs)), "calibration"));
        setCenter(charts);
        setRight(new FacilityView(calibration, services, actions));
        setMinSize(0, 0);
        calibration.onChange(this::show);
        charts.onRescaled(this::show);
        services.preferences().darkProperty().addListener((changed, before, after) -> show());
        followOtherPages(activeCurve);
    }

    public List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        for (List<Action> group : List.of(
                actions.ofType,
                actions.ofBaseline,
                Stream.of(data.paste, data.load, library.open)
                        .map(action -> action.disabledWhen(hidden))
                        .toList())) {
            group.forEach(action -> items.add(action.menuItem()));
            items.add(new SeparatorMenuItem());
        }
        Map.of("Logarithmic Axis", charts.logarithmic, "Recovery in Front", charts.recoveryInFront).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(toggle -> {
                    CheckMenuItem item = new CheckMenuItem(toggle.getKey());
                    item.selectedProperty().bindBidirectional(toggle.getValue());
                    item.disableProperty().bind(hidden);
                    items.add(item);
                });
        return items;
    }

    /** The page opens at whichever was picked last elsewhere: a component's type, or a row of the curves. */
    private void followOtherPages(ObservableValue<Optional<ActiveCurve>> activeCurve) {
        AtomicReference<Runnable> opening = new AtomicReference<>(() -> {});
        document.selectionProperty().addListener((changed, before, selection) -> {
            if (!isVisible() && !selection.components().isEmpty()) {
                opening.set(() -> calibration.types().stream()
                        .filter(type -> calibration
                                .usersOf(type)
                                .contains(selection.components().iterator().next()))
                        .filter(type -> !TypeDraft.of(
                                        document.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO), type)
                                .states()
                                .isEmpty())
                        .findFirst()
                        .ifPresent(calibration::choose));
            }
        });
        activeCurve.addListener((changed, before, after) -> after.filter(curve -> !isVisible())
                .ifPresent(curve -> opening.set(() -> curve.type().ifPresent(type -> {
                    calibration.choose(type.name());
                    calibration.chooseRow(curve.index());
                }))));
        document.onLeavingStudy(() -> opening.set(() -> {}));
        visibleProperty().addListener((changed, before, visible) -> {
            if (visible) {
                opening.getAndSet(() -> {}).run();
            }
        });
    }

    private Node typeBar() {
        types.setMaxWidth(Double.MAX_VALUE);
        types.setPrefWidth(1);
        types.setVisibleRowCount(16);
        types.setPromptText("No types yet");
        types.valueProperty().addListener((changed, before, type) -> {
            if (!filling && type != null) {
                calibration.choose(type);
            }
        });
        users.setMnemonicParsing(false);
        users.setOnAction(event -> document.selectType(calibration.draft().name(), services.messages()));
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

    private Interval intensities() {
        return charts.intensities();
    }

    private String withUse(String type) {
        return type + (calibration.usersOf(type).isEmpty() ? " (not used)" : "");
    }

    private void show() {
        if (hidden.get()) {
            return;
        }
        TypeDraft type = calibration.draft();
        filling = true;
        if (!types.getItems().equals(calibration.types())) {
            types.getItems().setAll(calibration.types());
        }
        types.setValue(type.name().isEmpty() ? null : type.name());
        filling = false;
        List<String> ids = calibration.usersOf(type.name());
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
        if (!calibration.isDragging()) {
            users.setTooltip(Nodes.tooltip("Click to select: "
                    + ids.stream().limit(60).map(Names::brief).collect(Collectors.joining(", "))));
        }
        charts.show();
        form.show(charts.intensities(), charts.times(), Appearance.figureTheme(services.preferences()));
        Optional<Problem> error =
                type.problems().stream().filter(Problem::isError).findFirst();
        Optional<CrossingFix> crossing = error.isPresent() ? Optional.empty() : CrossingFix.of(type);
        notice.setText(error.map(problem -> problem.places().get(0).label().replace(type.name() + ", ", "") + ", "
                        + problem.column() + ": " + problem.fault() + " " + problem.remedy())
                .or(() -> crossing.map(CrossingFix::fault))
                .orElse(
                        type.states().isEmpty()
                                ? "There are no curves here yet. Choose Add State in the Curves menu, or apply some from data or a library."
                                : ""));
        fix.setText(crossing.map(found -> found.edit().label()).orElse(""));
    }
}
