package org.lifeline.ui.curves;

import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The What matters tab: a bar for each type that moves the system's curve. */
final class InfluenceView extends VBox {
    private static final double STALE_OPACITY = 0.4;

    private final FigurePane chart;
    private final BorderPane ownPlace = new BorderPane();

    InfluenceView(InfluenceController controller, Services services) {
        InfluenceModel model = controller.model;
        chart = new FigurePane("influence", services);
        chart.onPicked(controller::open);
        chart.opacityProperty().bind(model.busy.map(stale -> stale ? STALE_OPACITY : 1));
        Observables.follow(() -> chart.show(model.ranking.get().orElse(null)), model.ranking);
        Label remark = Nodes.remark("influence-remark", "muted");
        remark.textProperty().bind(model.remark);
        VBox form = new VBox(
                Nodes.wide(
                        "Curve", OptionBoxes.plain("influence-curve", name -> name, model.curves, controller::choose)),
                new ProgressPanel("cancel-influence", model.busy, model.progress, controller::cancel),
                remark);
        getChildren().addAll(Nodes.styled(form, "form"), Nodes.growing(ownPlace));
    }

    void placeChart(BorderPane elsewhere, boolean moved) {
        (moved ? ownPlace : elsewhere).setCenter(null);
        (moved ? elsewhere : ownPlace).setCenter(chart);
    }
}
