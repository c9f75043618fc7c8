package org.lifeline.ui.chart;

import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.ui.shared.Nodes;

/** A few rows of results, set as text. */
public final class FactGrid extends GridPane {
    public FactGrid(String id) {
        setId(id);
        getStyleClass().add("facts");
        setMinWidth(0);
    }

    public void clear() {
        getChildren().clear();
    }

    public void show(DataTable table) {
        clear();
        for (int column = 0; column < table.headers().size(); column++) {
            boolean numeric = table.isNumeric(column);
            for (int row = 0; row <= table.rows().size(); row++) {
                String text = Names.oneLine(
                        row == 0
                                ? table.headers().get(column)
                                : table.rows().get(row - 1).get(column).text());
                Label cell = row == 0 ? Nodes.label(text, "muted") : Nodes.label(text);
                if (numeric) {
                    GridPane.setHalignment(Nodes.whole(cell), HPos.RIGHT);
                } else if (text.length() > 14) {
                    cell.setTooltip(Nodes.tooltip(text));
                } else {
                    Nodes.whole(cell);
                }
                add(cell, column, row);
            }
        }
    }
}
