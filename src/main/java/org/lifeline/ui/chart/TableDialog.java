package org.lifeline.ui.chart;

import javafx.scene.Node;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** A table in a window of its own, to read, copy or save. */
public final class TableDialog {
    private TableDialog() {}

    /** Over the main window, for a menu item whose page may not be showing. */
    public static void show(Services services, String title, String name, DataTable table) {
        show(DialogMessages.overMainWindow(), new TableController(services, table), title, name);
    }

    /** @param name for a file, without its extension */
    public static void show(Node owner, Services services, String title, String name, DataTable table) {
        show(new DialogMessages(owner.getScene().getWindow()), new TableController(services, table), title, name);
    }

    private static void show(DialogMessages dialogs, TableController controller, String title, String name) {
        ResultTable view = new ResultTable("data-table");
        view.show(controller.table());
        double em = 13 * controller.scale();
        view.setPrefSize(
                em * Math.max(36, Math.min(78, 11 * controller.table().headers().size())), em * 30);
        dialogs.panel(
                title,
                view,
                new Messages.Choice("Copy", () -> controller.copy(Nodes::copyText)),
                new Messages.Choice("Save as CSV\u2026", () -> controller.save(name)));
    }
}
