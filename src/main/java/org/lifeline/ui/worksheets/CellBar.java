package org.lifeline.ui.worksheets;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.ui.control.Nodes;

/** Under the table: where the active cell is, all that it holds, and its problem or else its column's help. */
final class CellBar extends VBox {
    private final Label place = Nodes.named(Nodes.whole(Nodes.label("", "strong")), "cell-place");
    private final Label content = Nodes.named(Nodes.label(""), "cell-content");
    private final Label advice = Nodes.named(Nodes.label(""), "cell-advice");

    CellBar() {
        getStyleClass().add("cell-bar");
        getChildren().addAll(new HBox(12, place, content), advice);
    }

    void show(CellDescription cell) {
        place.setText(cell.place());
        content.setText(cell.content());
        advice.setText(cell.advice());
        advice.getStyleClass()
                .setAll(
                        "label",
                        cell.problem()
                                .map(found -> found.severity().label() + "-text")
                                .orElse("muted"));
    }
}
