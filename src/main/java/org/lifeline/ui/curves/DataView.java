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
    DataView(DataController controller, CurveActions actions) {

        DataModel model = controller.model;
        ResultGrid table = Nodes.styled(new ResultGrid("fit-table"), "fit");
        Label summary = Nodes.remark("fit-summary", "muted");
        Label warnings = Nodes.remark("fit-remarks", "warning-text");
        summary.textProperty().bind(model.summary);
        warnings.textProperty().bind(model.warnings);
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
                        new ColumnChooser(model.columns, controller::fit),
                        summary,
                        table,
                        warnings,
                        new OfferView("fit", controller.offer));
    }
}
