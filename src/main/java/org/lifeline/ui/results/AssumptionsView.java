package org.lifeline.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.assumptions.AssumptionEffects;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.PendingPane;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Assumptions tab: the headline figures under the other output rule, and under other correlations. */
final class AssumptionsView extends PendingPane {
    AssumptionsView(AssumptionsController controller, Services services, ObservableValue<Boolean> showing) {
        AssumptionsModel model = controller.model;
        Label findings = Nodes.named(Nodes.paragraph(""), "assumption-findings");
        ResultGrid table = new ResultGrid("assumption-effects");
        Label method = Nodes.paragraph("", "muted");
        Runnable showTable = () -> model.comparison
                .get()
                .ifPresent(shown ->
                        TableDialog.show(this, services, AssumptionEffects.QUESTION, "assumptions", shown.table()));
        HBox heading = new HBox(
                Nodes.label(AssumptionEffects.QUESTION, "strong"),
                Nodes.spacer(),
                new Action("assumption-table", "Copy or save this table", showTable).formButton("Table"));
        heading.setAlignment(Pos.CENTER_LEFT);
        VBox page = Nodes.styled(
                new VBox(
                        heading,
                        findings,
                        table,
                        method,
                        Nodes.paragraph("The Scenario page sets the output rule and the correlation.", "muted")),
                "form");

        showWhenReady(page, model.comparison, model, controller::cancel);

        model.showing.bind(showing);
        Observables.follow(
                () -> model.comparison.get().ifPresent(shown -> {
                    findings.setText(shown.findings());
                    table.show(shown.table());
                    method.setText(shown.method());
                }),
                model.comparison);
    }
}
