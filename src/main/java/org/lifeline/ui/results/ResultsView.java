package org.lifeline.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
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
import org.lifeline.analysis.Results;
import org.lifeline.analysis.events.CatalogueRisk;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.EventFigures;
import org.lifeline.figure.chart.SystemFigures;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.StudyReview;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Results page: the latest run's charts, filling in while one proceeds, or what to do to get them. */
public final class ResultsView extends StackPane {
    private final Document document;
    private final ComboBox<FragilityBasis> basis = Nodes.choice("basis", own -> Names.capitalised(own.description()));
    private final ComboBox<Optional<Document.Outcome>> compared =
            Nodes.choice("compare", run -> run.map(Document.Outcome::name).orElse("Nothing"));
    private final Label sampling = Nodes.named(Nodes.label("", "muted"), "sampling");
    private final Label notes = Nodes.paragraph("");
    private final FigurePane fragility;
    private final FigurePane loss;
    private final FigurePane output;
    private final FigurePane lines;
    private final List<FigurePane> ofEvents;
    private final FigurePane exceedance;
    private final ResultGrid annualRates = new ResultGrid("annual-rates");
    private final Label annualLoss = Nodes.named(Nodes.paragraph(""), "catalogue-loss");
    private final BooleanProperty hasAnnual = new SimpleBooleanProperty();
    private final ToggleButton annualTab;
    private final ResultGrid fits = new ResultGrid("fits");
    private final Label headline = Nodes.label("", "page-title");
    private final Label advice = Nodes.named(Nodes.paragraph("", "muted"), "advice");
    private final ObservableValue<Optional<Results>> results;
    private final ToggleButton systemTab;
    private final ToggleButton eventsTab;
    private Optional<FragilityBasis> usualBasis = Optional.empty();

    public ResultsView(Document document, Services services, Action run, Action export, Action report) {
        this.document = document;
        results = Bindings.createObjectBinding(
                () -> document.soFarProperty()
                        .get()
                        .or(() -> document.outcomeProperty()
                                .get()
                                .map(outcome -> outcome.run().results())),
                document.soFarProperty(),
                document.outcomeProperty());
        fragility = new FigurePane("fragility-chart", services);
        loss = new FigurePane("loss-chart", services);
        output = new FigurePane("output-chart", services);
        lines = new FigurePane("lines-chart", services);
        ofEvents = Stream.of("event-loss", "event-output", "event-scatter")
                .map(name -> new FigurePane(name + "-chart", services))
                .toList();
        basis.getItems().setAll(FragilityBasis.values());

        Tabs tabs = new Tabs();
        systemTab = tabs.add("System", twoColumns(new VBox(Nodes.growing(fragility), fits), loss, output));
        tabs.add("Lines", lines);
        tabs.add("Scenario", this, showing -> new FocalScenarioTab(document, services, showing));
        eventsTab = Nodes.shownWhen(
                results.map(shown -> shown.filter(own -> own.hazard() instanceof Hazard.EventSet)
                        .isPresent()),
                tabs.add("Events", twoColumns(ofEvents.get(2), ofEvents.get(0), ofEvents.get(1))));
        exceedance = new FigurePane("event-exceedance-chart", services);
        annualLoss.setPadding(new Insets(8, 12, 0, 12));
        annualTab = Nodes.shownWhen(
                hasAnnual, tabs.add("Annual loss", new VBox(annualLoss, Nodes.growing(exceedance), annualRates)));
        tabs.addTools(Nodes.shownWhen(
                systemTab.selectedProperty(),
                new HBox(
                        12,
                        Nodes.field("Compare with", compared),
                        Nodes.field("Fragility basis", Nodes.whole(basis)))));

        HBox stale = Nodes.named(
                Nodes.banner(Nodes.label(
                        "These results are stale: the model or its scenario has changed. Run again to update them.")),
                "stale");
        VBox page = new VBox(
                Nodes.bar(
                        Nodes.whole(Nodes.label("Results", "page-title")),
                        sampling,
                        Nodes.spacer(),
                        Nodes.whole(export.button("Export all\u2026")),
                        Nodes.whole(report.button("Report\u2026"))),
                Nodes.shownWhen(
                        document.staleProperty().and(document.soFarProperty().isEqualTo(Optional.empty())), stale),
                Nodes.shownWhen(notes.textProperty().isNotEmpty(), Nodes.banner(notes)),
                Nodes.growing(tabs));
        VBox empty = Nodes.styled(
                new VBox(headline, advice, Nodes.named(Nodes.styled(run.button("Run"), Styles.ACCENT), "first-run")),
                "empty-page");
        getChildren()
                .addAll(
                        Nodes.shownWhen(results.map(Optional::isPresent), page),
                        Nodes.shownWhen(results.map(Optional::isEmpty), empty));

        Observables.follow(this::listEarlierRuns, document.outcomeProperty());
        Observables.follow(this::show, results, basis.valueProperty(), compared.valueProperty());
        Observables.follow(this::advise, document.reviewProperty());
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
        // Below this the charts could not be read, so the page scrolls instead.
        grid.setStyle("-fx-min-height: 30em; -fx-min-width: 48em;");
        return Nodes.scrolling(grid);
    }

    /** A run in another intensity measure cannot share an axis with this one. */
    private void listEarlierRuns() {
        Optional<Document.Outcome> before = Objects.requireNonNullElse(compared.getValue(), Optional.empty());
        Optional<IntensityMeasure> measure = document.outcomeProperty()
                .get()
                .map(outcome -> outcome.run().job().scenario().measure());
        compared.getItems()
                .setAll(Stream.concat(
                                Stream.of(Optional.<Document.Outcome>empty()),
                                document.earlierOutcomes().stream()
                                        .filter(earlier -> measure.equals(Optional.of(
                                                earlier.run().job().scenario().measure())))
                                        .map(Optional::of))
                        .toList());
        compared.setValue(compared.getItems().contains(before) ? before : Optional.empty());
        compared.setDisable(compared.getItems().size() == 1);
    }

    private void show() {
        Optional<Results> shown = results.getValue();
        // The basis that the user chose stays, unless the scenario now asks for another.
        if (!shown.map(own -> own.scenario().basis()).equals(usualBasis)) {
            usualBasis = shown.map(own -> own.scenario().basis());
            usualBasis.ifPresent(basis::setValue);
        }
        boolean partial = document.soFarProperty().get().isPresent();
        sampling.setText(shown.map(own -> (partial
                                ? "So far: "
                                : document.outcomeProperty()
                                        .get()
                                        .map(outcome -> outcome.name() + ": ")
                                        .orElse(""))
                        + own.samplingLabel())
                .orElse(""));
        notes.setText(document.outcomeProperty()
                .get()
                .filter(any -> !partial)
                .map(outcome -> String.join(" ", outcome.run().notes()))
                .orElse(""));
        Optional<SystemFigures.Other> other = Objects.requireNonNullElse(
                        compared.getValue(), Optional.<Document.Outcome>empty())
                .map(earlier ->
                        new SystemFigures.Other(earlier.name(), earlier.run().results()));
        Optional<SystemFigures> figures = shown.map(own -> new SystemFigures(own, other));
        fragility.show(figures.map(own -> own.fragility(basis.getValue())).orElse(null));
        loss.show(figures.map(SystemFigures::loss).orElse(null));
        output.show(figures.map(SystemFigures::output).orElse(null));
        lines.show(figures.map(SystemFigures::lines).orElse(null));
        shown.ifPresent(own -> fits.show(own.fits(basis.getValue())));
        List<Figure> events = shown.filter(own -> own.hazard() instanceof Hazard.EventSet)
                .map(EventFigures::of)
                .orElse(List.of());
        IntStream.range(0, ofEvents.size())
                .forEach(index -> ofEvents.get(index).show(events.isEmpty() ? null : events.get(index)));
        Optional<CatalogueRisk> annual = shown.flatMap(Results::annualRisk);
        hasAnnual.set(annual.isPresent());
        exceedance.show(annual.map(EventFigures::lossExceedance).orElse(null));
        annual.ifPresent(risk -> {
            annualLoss.setText(risk.statement());
            annualRates.show(risk.states());
        });
        if ((events.isEmpty() && eventsTab.isSelected()) || (annual.isEmpty() && annualTab.isSelected())) {
            systemTab.setSelected(true);
        }
    }

    private void advise() {
        Optional<StudyReview> review = document.reviewProperty().get();
        Optional<Job> job = document.job();
        headline.setText(review.isPresent() && job.isEmpty() ? "This model cannot run yet" : "No results yet");
        advice.setText(job.map(ready -> "Run the simulation to see the system's fragility, loss and output.\n"
                        + ready.hazard().size() + ", "
                        + Names.count(ready.scenario().samples(), "sample") + " each.")
                .orElse(document.obstacle()));
    }
}
