package org.lifeline.ui.chart;

import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Nodes;

/** A few rows of results, set as text. */
public final class ResultGrid extends GridPane {
    private List<Object> shape = List.of();

    public ResultGrid(String id) {
        setId(id);
        getStyleClass().add("facts");
        setMinWidth(0);
    }

    public void clear() {
        getChildren().clear();
        shape = List.of();
    }

    /** A table of the same shape only changes the texts, which keeps a drag smooth. */
    public void show(DataTable table) {
        int rows = table.rows().size() + 1;
        if (!shape.equals(List.of(table.headers(), rows))) {
            clear();
            shape = List.of(table.headers(), rows);
            for (int index = 0; index < rows * table.headers().size(); index++) {
                Label cell = index % rows == 0 ? Nodes.label("", "muted") : Nodes.label("");
                cell.setOnMouseEntered(entered -> cell.setTooltip(
                        cell.getWidth() < cell.prefWidth(-1) - 1 ? Nodes.tooltip(cell.getText()) : null));
                GridPane.setHalignment(cell, table.isNumeric(index / rows) ? HPos.RIGHT : HPos.LEFT);
                add(cell, index / rows, index % rows);
            }
        }
        for (int index = 0; index < getChildren().size(); index++) {
            Label cell = (Label) getChildren().get(index);
            cell.setText(Names.oneLine(
                    index % rows == 0
                            ? table.headers().get(index / rows)
                            : table.rows()
                                    .get(index % rows - 1)
                                    .get(index / rows)
                                    .text()));
            cell.setMinWidth(
                    table.isNumeric(index / rows) || cell.getText().length() <= 16 ? USE_PREF_SIZE : USE_COMPUTED_SIZE);
        }
    }
}
