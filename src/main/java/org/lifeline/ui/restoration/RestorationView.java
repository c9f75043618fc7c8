package org.lifeline.ui.restoration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.model.config.Setting;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.FocalScenarioChooser;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.document.SettingTextField;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Restoration page: the repair plan and the capacity that it brings back, for any number of streams and order of lines. */
public final class RestorationView extends StackPane {
    private final RestorationController controller;
    private final RestorationModel model;
    private final FigurePane gantt;
    private final FigurePane capacity;
    private final FigurePane fitted;
    private final ResultTable lines = new ResultTable("lines-back");
    private final ResultTable checkpoints = new ResultTable("checkpoints");
    private final ResultTable comparison = new ResultTable("streams-table");
    private final ResultGrid fitTable = new ResultGrid("restoration-fits");
    private final Label outcome = Nodes.named(Nodes.paragraph("", "strong"), "all-back");
    private final Label gain = Nodes.named(Nodes.paragraph(""), "one-more");
    private final Label legend = Nodes.paragraph("", "muted");
    private final Label caveat = Nodes.remark("plan-caveat", "warning-text");
    private final List<Action> actions;

    public RestorationView(RestorationController controller) {
        this.controller = controller;
        model = controller.model();
        Services services = controller.services();
        getStylesheets().add(Appearance.stylesheet("restoration"));
        setVisible(false);
        model.showing.bind(visibleProperty());
        FocalScenarioChooser chooser = new FocalScenarioChooser("restoration");
        model.focal.bind(chooser.chosenProperty());
        gantt = new FigurePane("gantt-chart", services);
        capacity = new FigurePane("capacity-chart", services);
        fitted = new FigurePane("restoration-fit-chart", services);
        BooleanExpression hidden = visibleProperty().not().or(model.closed);
        actions = List.of(
                new Action(
                                "fewer-streams",
                                "One Repair Stream Fewer",
                                () -> controller.setStreams(model.streams.get() - 1))
                        .icon(Feather.MINUS)
                        .disabledWhen(hidden.or(model.streams.isEqualTo(1))),
                new Action(
                                "more-streams",
                                "One Repair Stream More",
                                () -> controller.setStreams(model.streams.get() + 1))
                        .icon(Feather.PLUS)
                        .disabledWhen(hidden),
                new Action("line-up", "Restore Line Sooner", () -> controller.moveLine(-1))
                        .icon(Feather.ARROW_UP)
                        .disabledWhen(hidden),
                new Action("line-down", "Restore Line Later", () -> controller.moveLine(1))
                        .icon(Feather.ARROW_DOWN)
                        .disabledWhen(hidden));

        Tabs tabs = new Tabs();
        tabs.add(
                "Plan",
                new BorderPane(Nodes.scrolling(new VBox(gantt, Nodes.growing(capacity))), null, side(), null, null));
        tabs.add("Streams", comparison);
        tabs.add("Checkpoints", checkpoints);
        model.fitsWanted.bind(tabs.add("Fitted curves", new VBox(Nodes.growing(fitted), fitTable))
                .selectedProperty());
        tabs.addTools(
                setting("Streams to compare", Setting.RESTORATION_STREAMS, 7),
                setting("Plot up to", Setting.RESTORATION_TIME_MAX, 4));

        Label obstacle = Nodes.named(Nodes.paragraph("", "muted"), "restoration-obstacle");
        obstacle.textProperty().bind(model.obstacle);
        getChildren()
                .addAll(
                        Nodes.shownWhen(
                                obstacle.textProperty().isEmpty(),
                                new VBox(
                                        Nodes.bar(
                                                Nodes.whole(Nodes.label("Restoration", "page-title")),
                                                chooser,
                                                Nodes.spacer(),
                                                streamsField()),
                                        Nodes.growing(tabs))),
                        Nodes.shownWhen(
                                obstacle.textProperty().isNotEmpty(),
                                Nodes.styled(
                                        new VBox(Nodes.label("No repairs can be planned yet", "page-title"), obstacle),
                                        "empty-page")));
        followModel(chooser);
    }

    private void followModel(FocalScenarioChooser chooser) {
        model.study.addListener(
                (changed, before, after) -> after.ifPresent(study -> chooser.offer(study.scenario(), study.hazard())));
        model.plan.addListener((changed, before, after) -> after.ifPresentOrElse(this::show, this::clear));
        model.fits.addListener((changed, before, after) -> showFits(after));
        lines.getSelectionModel()
                .selectedIndexProperty()
                .addListener((changed, before, line) -> model.selectedLine.setValue(line));
        model.selectedLine.addListener((changed, before, line) -> {
            if (line.intValue() != lines.getSelectionModel().getSelectedIndex()) {
                lines.getSelectionModel().select(line.intValue());
            }
        });
    }

    public List<MenuItem> menuItems() {
        return actions.stream().map(Action::menuItem).toList();
    }

    private Node side() {
        return Nodes.styled(
                new VBox(
                        outcome,
                        gain,
                        caveat,
                        Nodes.styled(
                                new HBox(
                                        Nodes.label("WHEN EACH LINE IS BACK, BY PRIORITY", "section-title"),
                                        Nodes.spacer(),
                                        actions.get(2).formButton(""),
                                        actions.get(3).formButton("")),
                                "field"),
                        Nodes.growing(lines),
                        legend),
                "form",
                "side-panel");
    }

    private Node streamsField() {
        TextField count = Nodes.named(new TextField(), "streams");
        count.setPrefColumnCount(3);
        count.setAlignment(Pos.CENTER);
        Observables.follow(
                () -> count.setText(Integer.toString(model.streams.get())), model.streams, count.focusedProperty());
        count.textProperty().addListener((changed, before, text) -> {
            if (text.matches("[1-9][0-9]{0,4}")) {
                controller.setStreams(Integer.parseInt(text));
            }
        });
        return Nodes.field(
                "Repair streams",
                actions.get(0).formButton(""),
                count,
                actions.get(1).formButton(""));
    }

    private Node setting(String label, Setting setting, int columns) {
        CommitField field = SettingTextField.of("restoration-" + setting.name(), controller.setting(setting));
        field.setPrefColumnCount(columns);
        return Nodes.field(label, field);
    }

    private void clear() {
        Stream.of(gantt, capacity).forEach(pane -> pane.show(null));
        Stream.of(lines, checkpoints, comparison)
                .forEach(table -> table.getItems().clear());
        Stream.of(outcome, gain, legend, caveat).forEach(label -> label.setText(""));
    }

    private void show(PlanDisplay plan) {
        gantt.show(plan.gantt());
        capacity.show(plan.capacity());
        outcome.setText(plan.outcome());
        gain.setText(plan.gain());
        legend.setText(plan.method());
        // A plan without its samples yet leaves the warning as it is, so that nothing jumps.
        plan.caveat().ifPresent(caveat::setText);
        int selected = model.selectedLine.get();
        lines.show(plan.lines());
        lines.getColumns().forEach(column -> column.setSortable(false));
        lines.getSelectionModel().select(selected);
        checkpoints.show(plan.checkpoints());
        comparison.show(plan.comparison());
    }

    private void showFits(Optional<RestorationModel.Fits> fits) {
        fitted.show(fits.map(RestorationModel.Fits::figure).orElse(null));
        fits.map(RestorationModel.Fits::table).ifPresentOrElse(fitTable::show, fitTable::clear);
    }
}
