package org.lifeline.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.FocalScenarioChooser;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.PendingPane;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Uncertainty tab: HCLPF, the bands of fragility and loss, and the types that they come from. */
final class UncertaintyView extends PendingPane {
    UncertaintyView(UncertaintyController controller, Services services, ObservableValue<Boolean> showing) {
        UncertaintyModel model = controller.model;
        Label capacity = Nodes.remark("hclpf-statement", "strong");
        ResultGrid hclpf = new ResultGrid("hclpf");
        Label method = Nodes.paragraph("", "muted");
        Label statement = Nodes.named(Nodes.paragraph("", "strong"), "uncertain-type");
        FocalScenarioChooser chooser = new FocalScenarioChooser("uncertainty");
        FigurePane fragility = new FigurePane("fragility-bands-chart", services);
        FigurePane loss = new FigurePane("loss-band-chart", services);
        FigurePane ranking = new FigurePane("uncertainty-ranking-chart", services);
        ranking.onPicked(controller::selectType);

        VBox page = new VBox(
                Nodes.styled(new VBox(capacity, hclpf, method), "form"),
                Nodes.growing(Nodes.styled(Nodes.evenly(fragility, loss), "leading-charts")),
                Nodes.bar(Nodes.whole(chooser), statement),
                ranking);
        showWhenReady(page, model.bands, model, controller::cancel);

        Observables.follow(
                () -> model.job.get().ifPresent(job -> chooser.offer(job.scenario(), job.hazard())), model.job);
        model.focal.bind(chooser.chosenProperty());
        model.showing.bind(showing);
        Observables.follow(
                () -> model.bands.get().ifPresent(bands -> {
                    capacity.setText(bands.statement());
                    hclpf.show(bands.hclpf());
                    method.setText(bands.method());
                    fragility.show(bands.fragility());
                    loss.show(bands.loss());
                }),
                model.bands);
        Observables.follow(
                () -> {
                    statement.setText(model.ranking
                            .get()
                            .map(UncertaintyModel.Ranking::statement)
                            .orElse(""));
                    ranking.show(model.ranking
                            .get()
                            .map(UncertaintyModel.Ranking::chart)
                            .orElse(null));
                },
                model.ranking);
    }
}
