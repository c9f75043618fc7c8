package org.lifeline.ui.risk;

import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.lifeline.ui.control.ColumnChooser;
import org.lifeline.ui.control.Nodes;

/** A text area for a table of two columns, with its fault, its choice of columns and its remarks below. */
final class PointsView extends VBox {
    PointsView(PointsController controller, String prompt) {
        PointsModel model = controller.model;
        String setting = controller.setting.name();
        TextArea area = Nodes.styled(Nodes.named(new TextArea(), "points-" + setting), "points-text");
        area.setPromptText(prompt);
        area.setAccessibleText(controller.setting.label());
        area.setPrefRowCount(8);
        area.setPrefWidth(1);
        area.textProperty().bindBidirectional(model.text);
        area.focusedProperty().addListener((changed, before, focused) -> controller.commit());
        Label fault = Nodes.remark("points-fault-" + setting, model.fault, "error-text");
        Label remarks = Nodes.remark("points-remarks-" + setting, model.remarks, "muted");
        setSpacing(4);
        getChildren().addAll(area, fault, new ColumnChooser(model.columns, controller::readAgain), remarks);
    }
}
