package org.lifeline.ui.weakpoints;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.cutsets.ComponentImportance;
import org.lifeline.analysis.cutsets.Retrofit;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.curve.Point;
import org.lifeline.figure.chart.WeakPointFigures;
import org.lifeline.format.openpsa.FaultTree;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.study.project.Job;
import org.lifeline.study.reliability.TopEvents;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.DocumentField;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Weak points page: the cut sets of a top event, the components' importance, retrofits, and rare probabilities. */
public final class WeakPointsView extends BorderPane {
    private static final String SYSTEM = "The whole system";

    private final Document document;
    private final LiveResult<Job, CutSetTab.Listed> search;
    private final LiveResult<Job, Ranked> retrofits;
    private final ComboBox<String> line = Nodes.choice("top-event-line", name -> name);
    private final ComboBox<ComponentImportance.Measure> measure =
            Nodes.choice("importance-measure", ComponentImportance.Measure::label);
    private final DocumentField intensity;
    private final Label statement = Nodes.named(Nodes.paragraph("", "padded"), "cut-set-statement");
    private final BooleanProperty cancelled = new SimpleBooleanProperty();
    private final Action faultTree;
    private boolean filling;

    private record Ranked(List<Retrofit> ranking, FocalScenario focalScenario, String method) {}

    /** @param usePoints takes (load, β) points, and the name of their source, to the Risk page */
    public WeakPointsView(Document document, Services services, BiConsumer<List<Point>, String> usePoints) {
        this.document = document;
        setVisible(false);
        setMinSize(0, 0);
        search = new LiveResult<>(services, CutSetTab.Listed::of);
        retrofits = new LiveResult<>(
                services,
                (job, progress) -> new Ranked(
                        Retrofit.ranking(job.facility(), job.scenario(), TopEvents.focalScenarioOf(job), progress),
                        TopEvents.focalScenarioOf(job),
                        Retrofit.method(job.facility())));
        intensity = setting(Setting.TOP_EVENT_INTENSITY, 4);
        faultTree = new Action(
                        "fault-tree",
                        "Write Fault Tree\u2026",
                        () -> search.result().ifPresent(listed -> {
                            Job job = search.input().orElseThrow();
                            services.save(
                                    "Write an Open-PSA fault tree",
                                    "fault_tree",
                                    List.of("xml"),
                                    file -> job.project()
                                            .writeBeside(
                                                    file,
                                                    FaultTree.of(
                                                            listed.found(),
                                                            job.scenario().modelName())));
                        }))
                .disabledWhen(
                        search.resultProperty().isEqualTo(Optional.empty()).or(search.busyProperty()));
        line.setStyle("-fx-pref-width: 12em;");
        line.valueProperty().addListener((changed, before, chosen) -> {
            if (!filling && chosen != null) {
                document.apply(Edit.ofSetting(
                        Setting.TOP_EVENT_LINE, line.getItems().indexOf(chosen) == 0 ? List.of() : List.of(chosen)));
            }
        });

        Tabs tabs = new Tabs();
        CutSetTab cutSets = new CutSetTab(document, services);
        tabs.add("Cut sets", cutSets);
        tabs.add("Importance", importance(services));
        tabs.add("Retrofit", this, showing -> retrofit(services, showing));
        tabs.add("Rare events", this, showing -> new RareTab(document, services, showing, usePoints));
        tabs.addTools(
                new ProgressPanel("cancel-search", search, () -> cancelled.set(true)),
                Nodes.shownWhen(
                        cancelled,
                        new Action("search-again", "Search for cut sets again", () -> cancelled.set(false))
                                .formButton("Search")),
                faultTree.formButton("Fault tree\u2026"));
        setTop(new VBox(topEventBar(), statement));
        setCenter(tabs);

        document.reviewProperty().addListener((changed, before, after) -> cancelled.set(false));
        Observables.follow(this::ask, visibleProperty(), document.reviewProperty(), cancelled);
        Observables.follow(() -> cutSets.show(search.result()), search.resultProperty());
        Observables.follow(
                this::describe,
                search.resultProperty(),
                search.failureProperty(),
                search.busyProperty(),
                document.reviewProperty(),
                cancelled);
    }

    public List<MenuItem> menuItems() {
        return List.of(faultTree.menuItem());
    }

    private Node topEventBar() {
        return Nodes.bar(
                Nodes.whole(Nodes.label("Weak points", "page-title")),
                Nodes.spacer(),
                Nodes.field("Output of", line),
                Nodes.field("below", setting(Setting.TOP_EVENT_BELOW, 3)),
                Nodes.field("at intensity", intensity),
                Nodes.field("Up to order", setting(Setting.CUT_SET_MAX_ORDER, 2)),
                Nodes.field("Cut-off", setting(Setting.CUT_SET_CUTOFF, 4)));
    }

    private DocumentField setting(Setting setting, int columns) {
        DocumentField field = Nodes.named(DocumentField.of(document, setting), "weak-" + setting.name());
        field.setPrefColumnCount(columns);
        return field;
    }

    /** What was found stays while another page is showing, unless the model changes meanwhile. */
    private void ask() {
        search.ask(document.job()
                .filter(job ->
                        !cancelled.get() && (isVisible() || search.input().equals(Optional.of(job)))));
        document.job().filter(job -> isVisible()).ifPresent(job -> {
            filling = true;
            line.getItems()
                    .setAll(Stream.concat(
                                    Stream.of(SYSTEM),
                                    job.facility().lines().stream().map(Facility.OutputLine::node))
                            .toList());
            line.setValue(job.scenario().text(Setting.TOP_EVENT_LINE).orElse(SYSTEM));
            filling = false;
            List<Scenario.Focal> usual = FocalScenario.usual(job.hazard(), job.scenario());
            intensity.setPromptText(usual.get(usual.size() - 1).intensityOrEvent());
        });
    }

    private void describe() {
        statement.setText(
                document.job().isEmpty()
                        ? document.obstacle()
                        : cancelled.get()
                                ? "The search was cancelled. A lower order, one line or a cut-off makes it shorter."
                                : search.busyProperty().get()
                                        ? "Searching for cut sets\u2026"
                                        : search.result()
                                                .map(listed -> listed.found().statement())
                                                .orElse(search.failureProperty().get()));
    }

    private Node importance(Services services) {
        ResultTable table = new ResultTable("importance-table");
        FigurePane chart = new FigurePane("importance-chart", services);
        table.setStyle("-fx-min-width: 48em; -fx-max-width: 48em;");
        chart.onPicked(id -> document.selectionProperty().set(Selection.of(List.of(id))));
        measure.getItems().setAll(ComponentImportance.Measure.values());
        measure.setValue(ComponentImportance.Measure.FUSSELL_VESELY);
        Observables.follow(
                () -> {
                    Optional<WeakPoints> found = search.result().map(CutSetTab.Listed::found);
                    found.ifPresentOrElse(own -> table.show(own.importance().table()), table.getItems()::clear);
                    chart.show(found.map(own -> WeakPointFigures.importance(own, measure.getValue()))
                            .orElse(null));
                },
                search.resultProperty(),
                measure.valueProperty());
        return new VBox(
                Nodes.growing(Nodes.evenly(
                        table,
                        new VBox(Nodes.bar(Nodes.field("Rank by", measure)), Nodes.growing(Nodes.scrolling(chart))))),
                Nodes.paragraph(ComponentImportance.definitions(), "muted", "padded"));
    }

    private Node retrofit(Services services, ObservableValue<Boolean> showing) {
        ResultTable table = new ResultTable("retrofit-table");
        FigurePane chart = new FigurePane("retrofit-chart", services);
        Label method = Nodes.paragraph("", "muted", "padded");
        table.setStyle("-fx-min-width: 48em; -fx-max-width: 48em;");
        chart.onPicked(type -> document.selectType(type, services.messages()));
        Observables.follow(
                () -> retrofits.ask(document.job().filter(job -> showing.getValue())),
                showing,
                document.reviewProperty());
        Observables.follow(
                () -> {
                    retrofits
                            .result()
                            .ifPresentOrElse(own -> table.show(Retrofit.table(own.ranking())), table.getItems()::clear);
                    chart.show(retrofits
                            .result()
                            .map(own -> WeakPointFigures.retrofits(own.ranking(), own.focalScenario()))
                            .orElse(null));
                    method.setText(
                            retrofits.busyProperty().get()
                                    ? "Simulating each retrofit\u2026"
                                    : retrofits
                                            .result()
                                            .map(Ranked::method)
                                            .orElse(retrofits.failureProperty().get()));
                },
                retrofits.resultProperty(),
                retrofits.busyProperty());
        return new VBox(Nodes.growing(Nodes.evenly(table, Nodes.scrolling(chart))), method);
    }
}
