package org.lifeline.ui.weakpoints;

import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.SplitPane;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.topology.DiagramCanvas;

/** The list of cut sets, beside the diagram on which the selected one is lit. */
final class CutSetsView extends SplitPane {
    private Point2D dragged = Point2D.ZERO;

    CutSetsView(WeakPointsController controller) {
        WeakPointsModel model = controller.model();
        ResultTable table = new ResultTable("cut-sets");
        table.onSelected(controller::selectCutSet);
        DiagramCanvas canvas = Nodes.named(new DiagramCanvas(controller.preferences()), "cut-set-diagram");
        ReadOnlyDoubleProperty zoom = controller.preferences().zoomProperty();
        canvas.setOnScroll(scroll -> canvas.zoom(
                Math.pow(1.004, scroll.getDeltaY()), scroll.getX() / zoom.get(), scroll.getY() / zoom.get()));
        canvas.setOnMousePressed(press -> {
            dragged = new Point2D(press.getX(), press.getY());
            if (press.getClickCount() == 2) {
                canvas.fit();
            }
        });
        canvas.setOnMouseDragged(drag -> {
            canvas.pan((drag.getX() - dragged.getX()) / zoom.get(), (drag.getY() - dragged.getY()) / zoom.get());
            dragged = new Point2D(drag.getX(), drag.getY());
        });
        model.diagram.addListener((changed, before, diagram) -> canvas.show(diagram));
        model.highlights.addListener((changed, before, highlights) -> canvas.highlight(highlights));
        model.found.addListener((changed, before, found) ->
                found.ifPresentOrElse(own -> table.show(own.cutSets()), table.getItems()::clear));
        setResizableWithParent(table, false);
        getItems().addAll(table, canvas);
        setDividerPositions(0.4);
    }
}
