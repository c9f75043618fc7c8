package org.lifeline.ui.risk;

import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.PendingPane;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Damage states tab: how often each is reached, and from which intensities. */
final class StateRiskView extends PendingPane {

    StateRiskView(FacilityRiskController controller, Services services) {
        FacilityRiskModel model = controller.model;
        ResultGrid states = new ResultGrid("risk-states");
        Label method = Nodes.paragraph("", "muted");
        Label warnings = Nodes.remark("state-warnings", "warning-text");
        ComboBox<String> state = OptionBoxes.plain("risk-state", name -> name, model.states, controller::chooseState);
        FigurePane sources = new FigurePane("risk-chart", services);
        FigurePane hazard = new FigurePane("hazard-chart", services);
        VBox page = new VBox(
                Nodes.styled(
                        new VBox(states, method, warnings, Nodes.field("Show where the risk comes from for", state)),
                        "form"),
                Nodes.growing(Nodes.styled(Nodes.evenly(sources, hazard), "upper-charts")));
        page.opacityProperty().bind(model.busy.map(busy -> busy ? 0.55 : 1));
        showWhenReady(page, model.result, model, controller::cancel);
        Observables.follow(() -> sources.show(model.sources.get().orElse(null)), model.sources);
        Observables.follow(
                () -> model.result.get().ifPresent(result -> {
                    states.show(result.states().table());
                    method.setText(result.states().method());
                    warnings.setText(result.warnings());
                    hazard.show(result.states().hazard());
                }),
                model.result);
    }
}
