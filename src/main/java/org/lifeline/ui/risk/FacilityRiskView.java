package org.lifeline.ui.risk;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.risk.RiskTables;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.PendingPane;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Annual cost tab: the key figures, the return periods, and where the costs come from. */
final class FacilityRiskView extends PendingPane {

    FacilityRiskView(FacilityRiskController controller, Services services) {
        FacilityRiskModel model = controller.model;
        HBox keyFigures = Nodes.named(Nodes.styled(new HBox(), "key-figures"), "key-figures");
        Label summary = Nodes.remark("annual-total", "strong");
        Label warnings = Nodes.remark("risk-warnings", "warning-text");
        ResultGrid periods = new ResultGrid("return-periods");
        VBox periodsPart = Nodes.styled(
                new VBox(Nodes.whole(periods), Nodes.paragraph(RiskTables.RETURN_PERIODS_CAPTION, "muted")),
                "return-periods");
        periodsPart.managedProperty().bind(periodsPart.visibleProperty());
        Label causes = Nodes.remark("risk-causes");
        Label method = Nodes.paragraph("", "muted");
        FigurePane losses = new FigurePane("annual-loss-chart", services);
        FigurePane downtimes = new FigurePane("annual-downtime-chart", services);
        FigurePane intensities = new FigurePane("intensity-shares-chart", services);
        FigurePane exceedance = new FigurePane("loss-exceedance-chart", services);
        losses.onPicked(controller::selectType);
        downtimes.onPicked(controller::selectType);
        downtimes.managedProperty().bind(downtimes.visibleProperty());
        VBox page = new VBox(
                Nodes.styled(new VBox(keyFigures, summary, warnings, periodsPart, causes), "form", "annual-answer"),
                Nodes.growing(Nodes.evenly(losses, downtimes)),
                Nodes.styled(Nodes.evenly(intensities, exceedance), "lower-charts"),
                Nodes.styled(new VBox(method), "form"));
        page.opacityProperty().bind(model.busy.map(busy -> busy ? 0.55 : 1));
        showWhenReady(page, model.result, model, controller::cancel);
        Observables.follow(
                () -> model.result.get().ifPresent(result -> {
                    FacilityRiskModel.Costs costs = result.costs();
                    keyFigures
                            .getChildren()
                            .setAll(costs.keyFigures().stream()
                                    .map(own -> Nodes.keyFigure(own.name(), own.value(), own.detail()))
                                    .toList());
                    summary.setText(costs.summary());
                    warnings.setText(result.warnings());
                    periods.show(costs.returnPeriods());
                    periodsPart.setVisible(!costs.returnPeriods().rows().isEmpty());
                    causes.setText(costs.causes());
                    method.setText(costs.method());
                    losses.show(costs.lossByType());
                    downtimes.setVisible(costs.downtimeByType().isPresent());
                    downtimes.show(costs.downtimeByType().orElse(null));
                    intensities.show(costs.byIntensity());
                    exceedance.show(costs.lossExceedance());
                }),
                model.result);
    }
}
