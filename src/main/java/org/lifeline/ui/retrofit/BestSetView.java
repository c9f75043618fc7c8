package org.lifeline.ui.retrofit;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.PendingPane;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.topology.DiagramCanvas;
import org.lifeline.ui.topology.DiagramPicker;

/** What to do and whether it pays; then each option's worth, what each budget buys, and the chosen components. */
final class BestSetView extends PendingPane {

    BestSetView(RetrofitController controller, RetrofitActions actions) {
        RetrofitModel model = controller.model();
        Label recommendation = Nodes.named(Nodes.paragraph("", "strong"), "retrofit-recommendation");
        Label worth = Nodes.remark("retrofit-worth");
        Label robustness = Nodes.named(Nodes.paragraph(model.robustness), "retrofit-robustness");
        Label warnings = Nodes.remark("retrofit-warnings", "warning-text");
        Label method = Nodes.paragraph("", "muted");
        ResultTable table = new ResultTable("retrofit-options");
        table.onSelected(controller::lightOption);
        FigurePane frontier = new FigurePane("retrofit-frontier", controller.services);
        DiagramCanvas canvas = Nodes.named(new DiagramCanvas(controller.preferences()), "retrofit-diagram");
        canvas.explainOnlyHighlights();
        DiagramPicker.install(canvas, (id, mouse) -> {
            table.getSelectionModel().clearSelection();
            controller.lightChosen();
        });
        Observables.follow(() -> canvas.show(model.diagram.get()), model.diagram);
        Observables.follow(() -> canvas.highlight(model.highlights.get()), model.highlights);
        Observables.follow(
                () -> model.result.get().ifPresent(result -> {
                    recommendation.setText(result.recommendation());
                    worth.setText(result.worth());
                    warnings.setText(result.warnings());
                    method.setText(result.method());
                    table.getSelectionModel().clearSelection();
                    table.show(result.options());
                    frontier.show(result.frontier());
                }),
                model.result);

        ProgressPanel trials = new ProgressPanel("stop-retrofit-trials", model.busy, model.progress, controller::stop);
        Node resumeTrials = Nodes.shownWhen(
                model.trialsStopped, Nodes.named(actions.resume.formButton("Resume"), "resume-retrofit-trials"));
        VBox left = new VBox(Nodes.growing(table), Nodes.growing(frontier));
        table.setPrefHeight(1);
        frontier.setPrefHeight(1);
        showWhenReady(
                new VBox(
                        Nodes.styled(
                                new VBox(
                                        recommendation,
                                        worth,
                                        Nodes.styled(new HBox(robustness, trials, resumeTrials), "field"),
                                        warnings),
                                "form"),
                        Nodes.growing(Nodes.evenly(left, canvas)),
                        Nodes.styled(new VBox(method), "form")),
                model.result,
                model,
                controller::stop);
        Node resume = Nodes.shownWhen(model.stopped, actions.resume.formButton("Resume"));
        resume.setTranslateY(40);
        getChildren().add(resume);
    }
}
