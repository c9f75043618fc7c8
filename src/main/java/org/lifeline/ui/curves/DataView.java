package org.lifeline.ui.curves;

import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.ColumnChooser;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** The Data tab: observations, and the curves that are fitted to them. */
final class DataView extends VBox {
    private final DataController controller;
    private final ColumnChooser columns = new ColumnChooser(this::fitAgain);

    DataView(DataController controller, CurveActions actions) {
        this.controller = controller;
        DataModel model = controller.model;
        ResultGrid table = Nodes.styled(new ResultGrid("fit-table"), "fit");
        Label summary = Nodes.remark("fit-summary", "muted");
        Label warnings = Nodes.remark("fit-remarks", "warning-text");
        summary.textProperty().bind(model.summary);
        warnings.textProperty().bind(model.warnings);
        Observables.follow(columns::reset, model.source);
        Observables.follow(() -> model.question.get().ifPresent(columns::ask), model.question);
        Observables.follow(() -> model.table.get().ifPresentOrElse(table::show, table::clear), model.table);
        FlowPane buttons = new FlowPane(
                actions.pasteObservations.formButton("Paste"),
                actions.loadObservations.formButton("Load\u2026"),
                new Action("clear-observations", "Take the observations off the chart", controller::clear)
                        .formButton("Clear"));
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Nodes.styled(buttons, "states"),
                        columns,
                        summary,
                        table,
                        warnings,
                        new OfferView("fit", controller.offer));
    }

    private void fitAgain() {
        controller.fit(columns.choices());
    }
}
