package org.lifeline.ui.chart;

import javafx.scene.Node;
import javafx.stage.Window;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** A table in a window of its own, to read, copy or save. */
public final class TableDialog {
    private TableDialog() {}

    /** @param name for a file, without its extension */
    public static void show(Node owner, Services services, String title, String name, DataTable table) {
        TableController controller = new TableController(services, table);
        ResultTable view = new ResultTable("data-table");
        view.show(table);
        double em = 13 * controller.scale();
        view.setPrefSize(em * Math.max(36, Math.min(78, 11 * table.headers().size())), em * 30);
        // A menu can ask for the table of a page that has not been shown yet, and so is in no window.
        new DialogMessages(
                        owner.getScene() == null
                                ? Window.getWindows().get(0)
                                : owner.getScene().getWindow())
                .panel(
                        title,
                        view,
                        new Messages.Choice("Copy", () -> controller.copy(Nodes::copyText)),
                        new Messages.Choice("Save as CSV\u2026", () -> controller.save(name)));
    }
}
