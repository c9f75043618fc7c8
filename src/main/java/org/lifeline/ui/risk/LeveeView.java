package org.lifeline.ui.risk;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Levee tab: the (load, β) points as text, as β and as probability, and their risk over the site's loads. */
final class LeveeView extends BorderPane {
    private final ResultGrid table = new ResultGrid("levee-result");

    LeveeView(LeveeController controller, Services services) {
        FigurePane beta = new FigurePane("levee-beta-chart", services);
        FigurePane probability = new FigurePane("levee-probability-chart", services);
        FigurePane sources = new FigurePane("levee-risk-chart", services);
        setLeft(Nodes.styled(Nodes.scrolling(form(controller)), "levee-form"));
        setCenter(new VBox(Nodes.growing(Nodes.evenly(beta, probability)), Nodes.growing(sources)));
        Observables.follow(
                () -> {
                    Optional<LeveeModel.Result> result = controller.model.result.get();
                    beta.show(result.map(LeveeModel.Result::beta).orElse(null));
                    probability.show(result.map(LeveeModel.Result::probability).orElse(null));
                    sources.show(result.flatMap(LeveeModel.Result::sources).orElse(null));
                    result.flatMap(LeveeModel.Result::table).ifPresentOrElse(table::show, table::clear);
                },
                controller.model.result);
    }

    private VBox form(LeveeController controller) {
        Button load =
                new Action("load-points", "Load a CSV of load and beta", controller::load).formButton("Load\u2026");
        Label remark = Nodes.remark("levee-remark", controller.model.remark, "warning-text");
        ComboBox<LeveeModel.Target> target = OptionBoxes.searchable(
                "levee-target", LeveeModel.Target::label, controller.model.targets, controller::chooseTarget);
        target.setPromptText("Type and state");
        target.setPrefWidth(1);
        target.setMaxWidth(Double.MAX_VALUE);
        Button apply = new Action("apply-levee", "Give this state the points as its curve", controller::apply)
                .formButton("Apply");
        return Nodes.styled(
                new VBox(
                        6,
                        Nodes.styled(
                                new HBox(
                                        Nodes.label("LOAD AND BETA, A LINE FOR EACH", "section-title"),
                                        Nodes.spacer(),
                                        load),
                                "field"),
                        new PointsView(controller.points, "load  beta"),
                        table,
                        remark,
                        Nodes.label("AS A COMPONENT'S DAMAGE CURVE", "section-title"),
                        Nodes.styled(new HBox(Nodes.growing(target), apply), "field")),
                "form");
    }
}
