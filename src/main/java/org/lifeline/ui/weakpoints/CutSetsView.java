package org.lifeline.ui.weakpoints;

import javafx.scene.control.SplitPane;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.topology.DiagramCanvas;
import org.lifeline.ui.topology.DiagramPicker;

/** The list of cut sets, beside the diagram on which the selected one is lit. */
final class CutSetsView extends SplitPane {

    CutSetsView(WeakPointsController controller) {
        WeakPointsModel model = controller.model();
        ResultTable table = new ResultTable("cut-sets");
        table.onSelected(controller::selectCutSet);
        DiagramCanvas canvas = Nodes.named(new DiagramCanvas(controller.preferences()), "cut-set-diagram");
        DiagramPicker.install(canvas, (id, mouse) -> {
            if (mouse.getClickCount() == 2) {
                canvas.fit();
            }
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
