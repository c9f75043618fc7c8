package org.lifeline.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.figure.Figure;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.service.Observables;

/** The Results page: the latest run's charts, filling in while one proceeds, or what to do to get them. */
public final class ResultsView extends StackPane {
    private final ResultsModel model;
    private final ComparisonController comparison;
    private final ToggleButton compareTab;
    private final Label sampling = Nodes.named(Nodes.label("", "muted"), "sampling");
    private final Label notes = Nodes.paragraph("");
    private final List<FigurePane> ofSystem;
    private final List<FigurePane> ofEvents;
    private final FigurePane exceedance;
    private final ResultGrid fits = new ResultGrid("fits");
    private final ResultGrid annualRates = new ResultGrid("annual-rates");
    private final Label annualLoss = Nodes.named(Nodes.paragraph("", "strong"), "catalogue-loss");
    private final ToggleButton systemTab;
    private final ToggleButton eventsTab;
    private final ToggleButton annualTab;

    /** @param showMap turns to the Topology page */
    public ResultsView(ResultsController controller, Action run, Action export, Action report, Runnable showMap) {
        model = controller.model();
        getStylesheets().add(Appearance.stylesheet("results"));
        Function<String, FigurePane> pane = name -> new FigurePane(name + "-chart", controller.services());
        ofSystem = Stream.of("fragility", "loss", "output", "lines").map(pane).toList();
        ofEvents = Stream.of("event-loss", "event-output", "event-scatter")
                .map(pane)
                .toList();
        exceedance = pane.apply("event-exceedance");
        Tabs tabs = new Tabs();
        ToggleButton impactTab =
                tabs.add("Outages", new ImpactView(controller.impact(), controller.services(), showMap));
        systemTab = tabs.add(
                "System", twoColumns(new VBox(Nodes.growing(ofSystem.get(0)), fits), ofSystem.get(1), ofSystem.get(2)));
        follow(controller.impact().model, impactTab);
        tabs.add("Lines", ofSystem.get(3));
        tabs.add(
                "Focal scenario",
                this,
                showing -> new FocalScenarioTab(controller.focalScenario(), controller.services(), showing));
        tabs.add(
                "Assumptions",
                this,
                showing -> new AssumptionsView(controller.assumptions(), controller.services(), showing));
        tabs.add(
                "Uncertainty",
                this,
                showing -> new UncertaintyView(controller.uncertainty(), controller.services(), showing));
        eventsTab = Nodes.shownWhen(
                model.display.map(
                        shown -> shown.filter(own -> !own.events().isEmpty()).isPresent()),
                tabs.add("Events", twoColumns(ofEvents.get(2), ofEvents.get(0), ofEvents.get(1))));
        annualTab = Nodes.shownWhen(
                model.display.map(shown -> shown.flatMap(ResultsDisplay::annual).isPresent()),
                tabs.add("Annual loss", new VBox(annualLoss, Nodes.growing(exceedance), annualRates)));
        comparison = controller.comparison();
        BooleanProperty comparing = new SimpleBooleanProperty();
        compareTab = tabs.add("Compare", new ComparisonTab(comparison, controller.services(), comparing));
        comparing.bind(compareTab.selectedProperty().and(visibleProperty()));
        // A comparison needs no run, and is never stale.
        BooleanBinding ofRun = compareTab.selectedProperty().not();
        tabs.addTools(Nodes.shownWhen(systemTab.selectedProperty(), choices()));

        Button fix = new Action("fix-caution", "Apply this fix, as one step that Undo takes back", controller::applyFix)
                .formButton("");
        fix.textProperty().bind(model.fix.map(offered -> offered.map(Fix::label).orElse("")));
        HBox stale = Nodes.named(
                Nodes.banner(Nodes.label(
                        "These results are stale: the model or its scenario has changed. Run again to update them.")),
                "stale");
        VBox page = new VBox(
                Nodes.bar(
                        Nodes.whole(Nodes.label("Results", "page-title")),
                        Nodes.shownWhen(ofRun, sampling),
                        Nodes.spacer(),
                        Nodes.whole(export.button("Export all\u2026")),
                        Nodes.whole(report.button("Report\u2026"))),
                Nodes.shownWhen(model.stale.and(ofRun), stale),
                Nodes.shownWhen(
                        notes.textProperty().isNotEmpty().and(ofRun),
                        Nodes.banner(notes, Nodes.shownWhen(fix.textProperty().isNotEmpty(), fix))),
                Nodes.growing(tabs));
        getChildren()
                .addAll(
                        Nodes.shownWhen(model.hasResults.or(ofRun.not()), page),
                        Nodes.shownWhen(model.hasResults.not().and(ofRun), emptyPage(run)));
        Observables.follow(() -> show(model.display.get()), model.display);
    }

    public void showComparison() {
        compareTab.setSelected(true);
        comparison.ask();
    }

    /** Leaves the Compare tab, which would hide a run's results. */
    public void showRun() {
        if (compareTab.isSelected()) {
            systemTab.setSelected(true);
        }
    }

    /** Gives each pane its figure, or empties them all if there are no figures. */
    static void show(List<FigurePane> panes, List<Figure> figures) {
        IntStream.range(0, panes.size())
                .forEach(index -> panes.get(index).show(figures.isEmpty() ? null : figures.get(index)));
    }

    /** The tab is there only for events, and an earthquake's results open on it. */
    private void follow(ImpactModel impact, ToggleButton tab) {
        Nodes.shownWhen(impact.kind.isNotEqualTo(ImpactModel.Kind.NONE), tab);
        impact.showing.bind(tab.selectedProperty().and(visibleProperty()));
        Observables.follow(
                () -> {
                    ImpactModel.Kind kind = impact.kind.get();
                    tab.setText(kind == ImpactModel.Kind.RANKING ? "Ranking" : "Outages");
                    if (kind == ImpactModel.Kind.OUTAGES) {
                        tab.setSelected(true);
                    } else if (kind == ImpactModel.Kind.NONE && tab.isSelected()) {
                        systemTab.setSelected(true);
                    }
                },
                impact.kind);
    }

    private Node choices() {
        ComboBox<FragilityBasis> basis = Nodes.choice("basis", own -> Names.capitalised(own.description()));
        basis.getItems().setAll(FragilityBasis.values());
        basis.valueProperty().bindBidirectional(model.basis);
        return Nodes.field("Fragility basis", Nodes.whole(basis));
    }

    private Node emptyPage(Action run) {
        return Nodes.emptyPage(
                Nodes.label(model.headline, "page-title"),
                Nodes.named(Nodes.paragraph(model.advice, "muted"), "advice"),
                Nodes.named(Nodes.styled(run.button("Run"), Styles.ACCENT), "first-run"));
    }

    private static Node twoColumns(Region large, Region upper, Region lower) {
        GridPane grid = new GridPane();
        grid.add(large, 0, 0, 1, 2);
        grid.add(upper, 1, 0);
        grid.add(lower, 1, 1);
        for (double share : new double[] {56, 44}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            grid.getColumnConstraints().add(column);
            RowConstraints row = new RowConstraints();
            row.setPercentHeight(50);
            grid.getRowConstraints().add(row);
        }
        return Nodes.scrolling(Nodes.styled(grid, "chart-grid"));
    }

    private void show(Optional<ResultsDisplay> shown) {
        sampling.setText(shown.map(ResultsDisplay::sampling).orElse(""));
        notes.setText(shown.map(ResultsDisplay::notes).orElse(""));
        show(
                ofSystem,
                shown.map(own -> List.of(own.fragility(), own.loss(), own.output(), own.lines()))
                        .orElse(List.of()));
        shown.map(ResultsDisplay::fits).ifPresentOrElse(fits::show, fits::clear);
        List<Figure> events = shown.map(ResultsDisplay::events).orElse(List.of());
        show(ofEvents, events);
        Optional<ResultsDisplay.AnnualLoss> annual = shown.flatMap(ResultsDisplay::annual);
        exceedance.show(annual.map(ResultsDisplay.AnnualLoss::exceedance).orElse(null));
        annual.ifPresent(loss -> {
            annualLoss.setText(loss.statement());
            annualRates.show(loss.rates());
        });
        if ((events.isEmpty() && eventsTab.isSelected()) || (annual.isEmpty() && annualTab.isSelected())) {
            systemTab.setSelected(true);
        }
    }
}
