package org.lifeline.ui.risk;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.PendingPane;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Uncertainty tab: the bands of the annual loss and rates, HCLPF, and the types that the bands come from. */
final class RiskBandsView extends PendingPane {
    RiskBandsView(RiskBandsController controller, Services services) {
        RiskBandsModel model = controller.model;
        Label statement = Nodes.named(Nodes.paragraph("", "strong"), "annual-loss-band");
        ResultGrid states = new ResultGrid("rate-bands");
        Label method = Nodes.paragraph("", "muted");
        Label warnings = Nodes.remark("bands-warnings", "warning-text");
        FigurePane rates = new FigurePane("rate-bands-chart", services);
        FigurePane ranking = new FigurePane("annual-ranking-chart", services);
        ranking.onPicked(controller::selectType);

        VBox page = new VBox(
                Nodes.styled(new VBox(statement, states, method, warnings), "form"),
                Nodes.growing(Nodes.evenly(ranking, rates)));
        showWhenReady(page, model.result, model, controller::cancel);

        Observables.follow(
                () -> model.result.get().ifPresent(result -> {
                    statement.setText(result.statement());
                    states.show(result.states());
                    method.setText(result.method());
                    warnings.setText(result.warnings());
                    rates.show(result.rates());
                    ranking.show(result.ranking());
                }),
                model.result);
    }
}
