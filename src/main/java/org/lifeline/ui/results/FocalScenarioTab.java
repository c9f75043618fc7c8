package org.lifeline.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.FocalScenarioChooser;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Where the loss comes from, in a focal scenario or at any intensity. */
final class FocalScenarioTab extends BorderPane {
    FocalScenarioTab(FocalScenarioController controller, Services services, ObservableValue<Boolean> showing) {
        FocalScenarioModel model = controller.model();
        FocalScenarioChooser chooser = new FocalScenarioChooser("results");
        Label summary = Nodes.named(Nodes.label("", "muted"), "occasion-summary");
        List<FigurePane> panes = Stream.of("distribution", "type-loss", "failure-rate", "share", "criticality")
                .map(name -> new FigurePane(name + "-chart", services))
                .toList();
        panes.forEach(pane -> pane.onPicked(controller::selectType));
        Runnable showTable = () -> model.damage
                .get()
                .ifPresent(damage -> TableDialog.show(
                        this, services, "Damage by type, " + damage.title(), "damage_by_type", damage.byType()));
        Button table = new Action("type-table", "The damage by type, as a table", showTable).formButton("Table");
        setTop(Nodes.bar(chooser, summary, Nodes.spacer(), table));
        HBox top = Nodes.styled(Nodes.evenly(panes.get(0), panes.get(4)), "leading-charts");
        setCenter(
                Nodes.scrolling(new VBox(Nodes.growing(top), Nodes.evenly(panes.get(1), panes.get(2)), panes.get(3))));

        model.results.addListener(
                (changed, before, after) -> after.ifPresent(own -> chooser.offer(own.scenario(), own.hazard())));
        model.focal.bind(chooser.chosenProperty());
        model.showing.bind(showing);
        Observables.follow(
                () -> {
                    Optional<FocalScenarioModel.Damage> damage = model.damage.get();
                    ResultsView.show(
                            panes,
                            damage.map(FocalScenarioModel.Damage::figures).orElse(List.of()));
                    summary.setText(
                            damage.map(FocalScenarioModel.Damage::summary).orElse(model.failure.get()));
                },
                model.damage,
                model.failure);
    }
}
