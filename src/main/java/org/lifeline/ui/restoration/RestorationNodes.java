package org.lifeline.ui.restoration;

import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** Small building blocks that the tabs of the Restoration page share. */
final class RestorationNodes {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private RestorationNodes() {}

    /** Fills a node from a result. It is hidden while there is none, and pale while it is stale. */
    static <T, N extends Node> N showing(PageResult<T> result, N node, Consumer<T> fill) {
        Observables.follow(
                () -> {
                    node.setVisible(result.value.get().isPresent());
                    result.value.get().ifPresent(fill);
                },
                result.value);
        Observables.follow(() -> node.pseudoClassStateChanged(STALE, result.stale.get()), result.stale);
        return Nodes.styled(node, "planned");
    }

    /**
     * Makes a table whose rows are the lines show and set the selected one.
     *
     * @param rowsBefore those above the first line's
     * @return what shows other rows in it
     */
    static Consumer<DataTable> ofLines(ResultTable table, IntegerProperty selectedLine, int rowsBefore) {
        Runnable select = () -> table.getSelectionModel().clearAndSelect(selectedLine.get() + rowsBefore);
        BooleanProperty filling = new SimpleBooleanProperty();
        table.getSelectionModel().selectedIndexProperty().addListener((changed, before, row) -> {
            if (!filling.get() && row.intValue() >= 0) {
                selectedLine.set(row.intValue() - rowsBefore);
            }
        });
        selectedLine.addListener((changed, before, line) -> {
            if (line.intValue() + rowsBefore != table.getSelectionModel().getSelectedIndex()) {
                select.run();
            }
        });
        return rows -> {
            filling.set(true);
            table.show(rows);
            table.getColumns().forEach(column -> column.setSortable(false));
            select.run();
            filling.set(false);
        };
    }
}
