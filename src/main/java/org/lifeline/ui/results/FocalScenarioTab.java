package org.lifeline.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.FocalScenarioFigures;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.FocalScenarioChooser;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Where the loss comes from, in a focal scenario or at any intensity. */
final class FocalScenarioTab extends BorderPane {
    private final Document document;
    private final FocalScenarioChooser chooser = new FocalScenarioChooser("results");
    private final LiveResult<Request, FocalScenarioDamage> damage;
    private final List<FigurePane> panes;
    private final Label summary = Nodes.named(Nodes.label("", "muted"), "occasion-summary");

    private record Request(Results results, Scenario.Focal focal) {}

    FocalScenarioTab(Document document, Services services, ObservableValue<Boolean> showing) {
        this.document = document;
        damage = new LiveResult<>(
                services,
                (request, progress) -> FocalScenarioDamage.of(
                        request.results(),
                        FocalScenario.of(
                                        request.focal(),
                                        request.results().hazard(),
                                        request.results().scenario())
                                .orElseThrow(),
                        progress));
        panes = Stream.of("distribution", "type-loss", "failure-rate", "share", "criticality")
                .map(name -> new FigurePane(name + "-chart", services))
                .toList();
        panes.forEach(pane -> pane.onPicked(type -> document.selectType(type, services.messages())));
        HBox top = Nodes.evenly(panes.get(0), panes.get(4));
        top.setStyle("-fx-min-height: 22em;");
        Button table = new Action(
                        "type-table",
                        "The damage by type, as a table",
                        () -> damage.result()
                                .ifPresent(found -> TableDialog.show(
                                        services,
                                        "Damage by type, "
                                                + found.focalScenario().title(),
                                        "damage_by_type",
                                        found.table())))
                .formButton("Table");
        setTop(Nodes.bar(chooser, summary, Nodes.spacer(), table));
        setCenter(
                Nodes.scrolling(new VBox(Nodes.growing(top), Nodes.evenly(panes.get(1), panes.get(2)), panes.get(3))));
        Observables.follow(
                () -> {
                    if (showing.getValue()) {
                        ask();
                    }
                },
                showing,
                document.outcomeProperty(),
                chooser.chosenProperty());
        Observables.follow(this::show, damage.resultProperty(), damage.failureProperty());
    }

    private void ask() {
        Optional<Results> results =
                document.outcomeProperty().get().map(outcome -> outcome.run().results());
        results.ifPresent(own -> chooser.offer(own.scenario(), own.hazard()));
        damage.ask(results.flatMap(own -> chooser.chosenProperty().get().map(focal -> new Request(own, focal))));
    }

    private void show() {
        List<Figure> figures = damage.result()
                .map(found -> new FocalScenarioFigures(found).all())
                .orElse(List.of());
        IntStream.range(0, panes.size())
                .forEach(index -> panes.get(index).show(figures.isEmpty() ? null : figures.get(index)));
        summary.setText(damage.result()
                .map(found ->
                        "Mean loss " + Numbers.shown(100 * found.event().loss().mean()) + "%, mean output "
                                + Numbers.shown(100 * found.event().output().mean())
                                + "%. Click a type to select its components.")
                .orElse(damage.failureProperty().get()));
    }
}
