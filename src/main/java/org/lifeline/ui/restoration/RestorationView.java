package org.lifeline.ui.restoration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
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
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.figure.chart.RestorationFigures;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.Job;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.DocumentField;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Restoration page: the repair plan and the capacity that it brings back, for any number of streams and order of lines. */
public final class RestorationView extends StackPane {
    private static final int MOST_STREAMS = 100_000;

    private final Document document;
    private final Services services;
    private final RestorationController controller;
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

    public RestorationView(Document document, Services services) {
        this.document = document;
        this.services = services;
        setVisible(false);
        BooleanProperty fitsWanted = new SimpleBooleanProperty();
        controller = new RestorationController(document, services, visibleProperty(), fitsWanted);
        gantt = new FigurePane("gantt-chart", services);
        capacity = new FigurePane("capacity-chart", services);
        fitted = new FigurePane("restoration-fit-chart", services);
        BooleanExpression hidden = visibleProperty().not().or(document.closedProperty());
        actions = List.of(
                new Action("fewer-streams", "One Repair Stream Fewer", () -> staff(controller.streams.get() - 1))
                        .icon(Feather.MINUS)
                        .disabledWhen(hidden.or(controller.streams.isEqualTo(1))),
                new Action("more-streams", "One Repair Stream More", () -> staff(controller.streams.get() + 1))
                        .icon(Feather.PLUS)
                        .disabledWhen(hidden),
                new Action("line-up", "Restore Line Sooner", () -> move(-1))
                        .icon(Feather.ARROW_UP)
                        .disabledWhen(hidden),
                new Action("line-down", "Restore Line Later", () -> move(1))
                        .icon(Feather.ARROW_DOWN)
                        .disabledWhen(hidden));

        capacity.setStyle("-fx-min-height: 19em;");

        Tabs tabs = new Tabs();
        tabs.add(
                "Plan",
                new BorderPane(Nodes.scrolling(new VBox(gantt, Nodes.growing(capacity))), null, side(), null, null));
        tabs.add("Streams", comparison);
        tabs.add("Checkpoints", checkpoints);
        fitsWanted.bind(tabs.add("Fitted curves", new VBox(Nodes.growing(fitted), fitTable))
                .selectedProperty());
        tabs.addTools(
                setting("Streams to compare", Setting.RESTORATION_STREAMS, 7),
                setting("Plot up to", Setting.RESTORATION_TIME_MAX, 4));

        Label obstacle = Nodes.named(Nodes.paragraph("", "muted"), "restoration-obstacle");
        obstacle.textProperty().bind(controller.obstacleProperty());
        getChildren()
                .addAll(
                        Nodes.shownWhen(
                                obstacle.textProperty().isEmpty(),
                                new VBox(
                                        Nodes.bar(
                                                Nodes.whole(Nodes.label("Restoration", "page-title")),
                                                controller.chooser,
                                                Nodes.spacer(),
                                                streamsField()),
                                        Nodes.growing(tabs))),
                        Nodes.shownWhen(
                                obstacle.textProperty().isNotEmpty(),
                                Nodes.styled(
                                        new VBox(Nodes.label("No repairs can be planned yet", "page-title"), obstacle),
                                        "empty-page")));
        controller
                .restorationProperty()
                .addListener((changed, before, after) -> after.ifPresentOrElse(this::show, this::clear));
        controller.fits.resultProperty().addListener((changed, before, after) -> showFits());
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
                () -> count.setText(Integer.toString(controller.streams.get())),
                controller.streams,
                count.focusedProperty());
        count.textProperty().addListener((changed, before, text) -> {
            if (text.matches("[1-9][0-9]{0,4}")) {
                staff(Integer.parseInt(text));
            }
        });
        return Nodes.field(
                "Repair streams",
                actions.get(0).formButton(""),
                count,
                actions.get(1).formButton(""));
    }

    private Node setting(String label, Setting setting, int columns) {
        DocumentField field = Nodes.named(DocumentField.of(document, setting), "restoration-" + setting.name());
        field.setPrefColumnCount(columns);
        return Nodes.field(label, field);
    }

    private void staff(int streams) {
        controller.streams.set(Math.max(1, Math.min(MOST_STREAMS, streams)));
    }

    private void move(int by) {
        int line = lines.getSelectionModel().getSelectedIndex();
        if (line < 0) {
            services.messages().status("Select a line in the table to move it");
        } else if (line + by >= 0 && line + by < lines.getItems().size()) {
            lines.getSelectionModel().select(line + by);
            controller.move(line, by);
        }
    }

    private void clear() {
        Stream.of(gantt, capacity).forEach(pane -> pane.show(null));
        Stream.of(lines, checkpoints, comparison)
                .forEach(table -> table.getItems().clear());
        Stream.of(outcome, gain, legend, caveat).forEach(label -> label.setText(""));
    }

    private void show(Restoration restoration) {
        RepairPlan plan = restoration.staffings().get(0).plan();
        RepairPlan more = restoration.with(plan.streams() + 1).plan();
        String unit = " " + restoration.scenario().timeUnit();
        RestorationFigures figures = new RestorationFigures(restoration);
        gantt.show(figures.gantt(plan.streams()));
        capacity.show(figures.capacity(
                Stream.concat(Restoration.usualStreams(restoration.scenario()).stream(), Stream.of(plan.streams()))
                        .distinct()
                        .toList()));
        outcome.setText(
                plan.allLinesBack() == 0
                        ? "In the plan, no line loses output."
                        : "On " + Names.count(plan.streams(), "stream") + ", all lines are back after "
                                + Numbers.shown(plan.allLinesBack()) + unit + " in the plan, and after "
                                + (restoration.samples() == 0
                                        ? "\u2026"
                                        : Numbers.shown(restoration
                                                .staffings()
                                                .get(0)
                                                .spread(RepairPlan::allLinesBack)
                                                .get(1)))
                                + " in half the samples.");
        double sooner = plan.allLinesBack() - more.allLinesBack();
        double saved = plan.lostOutput() - more.lostOutput();
        gain.setText(
                plan.allLinesBack() == 0
                        ? ""
                        : sooner < 1e-9 && saved < 1e-9
                                ? "One more stream would bring nothing back sooner."
                                : "One more stream "
                                        + (sooner > 1e-9
                                                ? "brings that forward by " + Numbers.shown(sooner) + unit + ", and "
                                                : "")
                                        + "saves " + Numbers.shown(saved) + unit + " of full output.");
        legend.setText(restoration.method());
        // A plan without its samples yet leaves the warning as it is, so that nothing jumps.
        if (restoration.samples() > 0) {
            caveat.setText(restoration.caveat().orElse(""));
        }
        int selected = lines.getSelectionModel().getSelectedIndex();
        lines.show(restoration.linesTable(plan.streams()));
        lines.getColumns().forEach(column -> column.setSortable(false));
        lines.getSelectionModel().select(selected);
        checkpoints.show(restoration
                .checkpointsTable(plan.streams())
                .withHeaders(
                        "Capacity (%)",
                        "Reached in the plan (" + unit.strip() + ")",
                        "In 10% of samples by",
                        "In 50% by",
                        "In 90% by"));
        comparison.show(restoration.streamsTable());
    }

    private void showFits() {
        Optional<Scenario> scenario = document.job().map(Job::scenario);
        Optional<List<RestorationFit>> fits = controller.fits.result().filter(any -> scenario.isPresent());
        fitted.show(fits.map(all -> RestorationFigures.fits(all, all.get(0).streams(), scenario.orElseThrow()))
                .orElse(null));
        fits.ifPresentOrElse(
                all -> fitTable.show(
                        RestorationFit.table(all, scenario.orElseThrow().timeUnit())
                                .withoutBlankColumns()),
                fitTable::clear);
    }
}
