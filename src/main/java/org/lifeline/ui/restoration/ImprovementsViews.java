package org.lifeline.ui.restoration;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;

/** The two tabs on what would shorten the downtime. */
record ImprovementsViews(RestorationController controller, RestorationActions actions) {
    /** Which types cause the downtime, and what one more spare or stream would save. */
    Node spares() {
        Label answer = Nodes.named(Nodes.paragraph("", "answer"), "savings");
        Label method = Nodes.paragraph("", "muted", "padded");
        FigurePane chart = new FigurePane("causes-chart", controller.services());
        ResultTable types = new ResultTable("type-savings");
        chart.onPicked(controller::selectType);
        types.getSelectionModel().selectedItemProperty().addListener((changed, before, row) -> {
            if (row != null) {
                controller.selectType(row.get(0).text());
            }
        });
        VBox details = new VBox(
                Nodes.growing(
                        new HBox(Nodes.growing(Nodes.styled(Nodes.scrolling(chart), "causes")), Nodes.growing(types))),
                method);
        return new StackPane(RestorationNodes.showing(
                controller.model().improvements, new VBox(answer, Nodes.growing(details)), shown -> {
                    answer.setText(shown.savings());
                    details.setVisible(shown.causes().isPresent());
                    chart.show(shown.causes().orElse(null));
                    types.show(shown.types());
                    method.setText(shown.method());
                }));
    }

    /** The order with the least downtime against the order by priority. */
    Node order() {
        Label answer = Nodes.named(Nodes.paragraph("", "answer"), "order-saving");
        Label method = Nodes.paragraph("", "muted", "padded");
        ResultTable lines = new ResultTable("line-delays");
        Consumer<DataTable> showLines = RestorationNodes.ofLines(lines, controller.model().selectedLine, 0);
        Node tools = Nodes.bar(
                Nodes.spacer(),
                Nodes.field(
                        "Priority of the selected line",
                        actions.lineUp.formButton(""),
                        actions.lineDown.formButton("")));
        return new StackPane(RestorationNodes.showing(
                controller.model().improvements, new VBox(answer, method, tools, Nodes.growing(lines)), shown -> {
                    answer.setText(shown.comparison());
                    showLines.accept(shown.lines());
                    method.setText(shown.orderMethod());
                }));
    }
}
