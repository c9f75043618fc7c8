package org.lifeline.ui.restoration;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.lifeline.model.Hazard;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** The Downtime tab: a scenario's headline figures, for the system and each line, and their charts against intensity. */
final class DowntimeView extends VBox {
    DowntimeView(RestorationController controller, RestorationActions actions) {
        RestorationModel model = controller.model();
        HBox headlines = Nodes.styled(Nodes.named(new HBox(), "headlines"), "key-figures");
        FigurePane times = new FigurePane("downtime-chart", controller.services());
        FigurePane outage = new FigurePane("outage-chart", controller.services());
        HBox charts = RestorationNodes.showing(
                model.sweepFigures, Nodes.styled(Nodes.evenly(times, outage), "sweep-charts"), figures -> {
                    times.show(figures.get(0));
                    outage.show(figures.get(1));
                });
        ObservableValue<Boolean> swept = model.study.map(study ->
                study.filter(own -> own.hazard() instanceof Hazard.Sweep).isPresent());
        charts.managedProperty().bind(swept);

        ResultTable lines = new ResultTable("lines-back");
        Consumer<DataTable> showLines = RestorationNodes.ofLines(lines, model.selectedLine, 1);
        Label method = Nodes.named(Nodes.paragraph("", "muted", "padded"), "downtime-method");
        Label hint = Nodes.label(
                swept.map(sweep -> sweep
                        ? "Select a line to chart it, or to change its priority."
                        : "Select a line to change its priority."),
                "muted");
        VBox table = new VBox(
                Nodes.styled(
                        Nodes.bar(
                                Nodes.whole(Nodes.label("EACH LINE, BY PRIORITY", "section-title")),
                                hint,
                                Nodes.spacer(),
                                actions.lineUp.formButton(""),
                                actions.lineDown.formButton("")),
                        "slim"),
                Nodes.growing(lines),
                method);
        RestorationNodes.showing(
                model.sampled,
                headlines,
                shown -> headlines
                        .getChildren()
                        .setAll(shown.headlines().stream()
                                .map(own -> Nodes.keyFigure(own.name(), own.value(), own.error()))
                                .toList()));
        RestorationNodes.showing(model.sampled, table, shown -> {
            showLines.accept(shown.lines());
            lines.setStyle("-fx-pref-height: "
                    + (3.4 + 1.9 * Math.min(7, shown.lines().rows().size())) + "em;");
            method.setText(shown.method());
        });
        Observables.follow(() -> setVgrow(table, swept.getValue() ? Priority.NEVER : Priority.ALWAYS), swept);
        getChildren().addAll(headlines, Nodes.growing(charts), table);
    }
}
