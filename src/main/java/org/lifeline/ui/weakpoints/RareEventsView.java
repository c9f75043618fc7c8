package org.lifeline.ui.weakpoints;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Rare events tab: the event and its estimate on the left, and its convergence or a sweep's points on the right. */
final class RareEventsView extends BorderPane {
    private final RareEventsController controller;
    private final RareEventsModel model;

    RareEventsView(RareEventsController controller, Services services) {
        this.controller = controller;
        model = controller.model;
        FigurePane convergence = new FigurePane("convergence-chart", services);
        Observables.follow(() -> convergence.show(model.convergence.get().orElse(null)), model.convergence);
        ResultTable points = new ResultTable("rare-points");
        Observables.follow(() -> model.points.get().ifPresent(points::show), model.points);
        Button use = new Action("use-sweep", "Take the points to the Risk page", controller::usePoints)
                .formButton("Use on the Risk page");
        VBox sweep = Nodes.styled(new VBox(Nodes.growing(points), use), "form");
        setLeft(Nodes.styled(Nodes.scrolling(form()), "rare-form"));
        setCenter(new StackPane(convergence, Nodes.shownWhen(model.points.map(Optional::isPresent), sweep)));
    }

    private VBox form() {
        ComboBox<RareEventsModel.Kind> kind = Nodes.choice("rare-kind", each -> each.title);
        kind.getItems().setAll(RareEventsModel.Kind.values());
        kind.valueProperty().bindBidirectional(model.kind);
        kind.setMaxWidth(Double.MAX_VALUE);
        Label vector = Nodes.named(Nodes.paragraph(model.stateVector, "muted"), "state-vector");
        FlowPane vectorButtons = new FlowPane(
                new Action("load-vector", "Load a state-vector file", controller::loadVector).formButton("Load\u2026"),
                new Action("clear-vector", "Use no file", controller::clearVector).formButton("Clear"),
                new Action("write-vector", "Write the model's state vector", controller::writeVector)
                        .formButton("Write the model's\u2026"));
        VBox expression = new VBox(
                4,
                Nodes.wide("Fails when", field("rare-expression", "y1 + y2 > 7", model.expression)),
                Nodes.wide("Loads", field("rare-loads", "from : to : step", model.loads)),
                Nodes.paragraph(
                        "Use + - * / ^, comparisons, and, or, not, min, max, sum, abs, sqrt, exp and ln. With h in it and a range of loads, you get (load, beta) points.",
                        "muted"));
        Button estimate =
                new Action("estimate", "Estimate the probability", controller::estimate).formButton("Estimate");
        ProgressPanel progress = new ProgressPanel("cancel-rare", model.busy, model.progress, controller::cancel);
        ResultGrid table = new ResultGrid("rare-result");
        Observables.follow(() -> model.estimate.get().ifPresentOrElse(table::show, table::clear), model.estimate);
        Label remark = Nodes.remark("rare-remark", model.remark, "warning-text");
        return Nodes.styled(
                new VBox(
                        6,
                        kind,
                        Nodes.label("STATE VECTOR", "section-title"),
                        vector,
                        Nodes.styled(vectorButtons, "states"),
                        Nodes.shownWhen(model.kind.isEqualTo(RareEventsModel.Kind.EXPRESSION), expression),
                        Nodes.styled(new HBox(Nodes.styled(estimate, Styles.ACCENT), progress), "field"),
                        table,
                        remark),
                "form",
                "aligned");
    }

    private TextField field(String id, String prompt, StringProperty text) {
        TextField field = Nodes.named(new TextField(), id);
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(text);
        field.setOnAction(event -> controller.estimate());
        return field;
    }
}
