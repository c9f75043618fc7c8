package org.lifeline.ui.risk;

import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Facility tab: the annual loss, the rate of each damage state, and four charts. */
final class FacilityRiskView extends StackPane {
    FacilityRiskView(FacilityRiskController controller, Services services) {
        FacilityRiskModel model = controller.model;
        Label loss = Nodes.named(Nodes.paragraph("", "strong"), "annual-loss");
        ResultGrid states = new ResultGrid("risk-states");
        Label method = Nodes.paragraph("", "muted");
        Label warnings = Nodes.remark("risk-warnings", "warning-text");
        ComboBox<String> state = OptionBoxes.plain("risk-state", name -> name, model.states, controller::chooseState);
        FigurePane sources = new FigurePane("risk-chart", services);
        FigurePane exceedance = new FigurePane("loss-exceedance-chart", services);
        FigurePane types = new FigurePane("annual-loss-chart", services);
        FigurePane hazard = new FigurePane("hazard-chart", services);
        types.onPicked(controller::selectType);
        VBox page = new VBox(
                Nodes.styled(
                        new VBox(
                                loss,
                                states,
                                method,
                                warnings,
                                Nodes.field("Show where the risk comes from for", state)),
                        "form"),
                Nodes.growing(Nodes.styled(Nodes.evenly(sources, exceedance), "upper-charts")),
                Nodes.evenly(types, hazard));
        page.opacityProperty().bind(model.busy.map(busy -> busy ? 0.55 : 1));
        Label obstacle = Nodes.named(Nodes.paragraph("", "muted"), "risk-obstacle");
        obstacle.textProperty().bind(model.obstacle);
        getChildren()
                .addAll(
                        Nodes.shownWhen(model.result.map(Optional::isPresent), Nodes.scrolling(page)),
                        Nodes.shownWhen(
                                model.result.map(Optional::isEmpty), Nodes.styled(new VBox(obstacle), "empty-page")));
        Observables.follow(() -> sources.show(model.sources.get().orElse(null)), model.sources);
        Observables.follow(
                () -> model.result.get().ifPresent(result -> {
                    loss.setText(result.loss());
                    states.show(result.states());
                    method.setText(result.method());
                    warnings.setText(result.warnings());
                    exceedance.show(result.lossExceedance());
                    types.show(result.types());
                    hazard.show(result.hazard());
                }),
                model.result);
    }
}
