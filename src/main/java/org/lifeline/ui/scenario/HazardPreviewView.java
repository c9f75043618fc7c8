package org.lifeline.ui.scenario;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** The first rows of the hazard file, and what the whole of it comes to. */
final class HazardPreviewView extends VBox {
    private static final int MOST_COLUMNS = 6;

    HazardPreviewView(ScenarioModel model) {
        getStyleClass().add("hazard-preview");
        Label summary = Nodes.remark("hazard-summary", model.hazardSummary);
        GridPane grid = Nodes.named(Nodes.styled(new GridPane(), "rows"), "hazard-rows");
        Observables.follow(
                () -> {
                    grid.getChildren().clear();
                    model.hazardRows.get().ifPresent(table -> fill(grid, table));
                },
                model.hazardRows);
        getChildren().addAll(summary, Nodes.shownWhen(model.hazardRows.map(Optional::isPresent), grid));
        Nodes.shownWhen(model.idle.map(idle -> !idle.contains(Setting.HAZARD_INPUT_FILE)), this);
    }

    private static void fill(GridPane grid, DataTable table) {
        int columns = Math.min(MOST_COLUMNS, table.headers().size());
        for (int column = 0; column < columns; column++) {
            grid.add(cell(table.headers().get(column), "strong"), column, 0);
            for (int row = 0; row < table.rows().size(); row++) {
                grid.add(cell(table.rows().get(row).get(column).text(), "muted"), column, row + 1);
            }
        }
        if (columns < table.headers().size()) {
            grid.add(Nodes.whole(cell("+" + (table.headers().size() - columns) + " more", "muted")), columns, 0);
        }
    }

    private static Label cell(String text, String style) {
        return Nodes.label(Names.brief(text), style);
    }
}
