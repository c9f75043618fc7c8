package org.lifeline.ui.chart;

import java.util.List;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** A table in a window of its own, to read, copy or save. */
public final class TableDialog {
    private TableDialog() {}

    /** @param name for a file, without its extension */
    public static void show(Services services, String title, String name, DataTable table) {
        ResultTable view = new ResultTable("data-table");
        view.show(table);
        view.setStyle("-fx-pref-height: 30em; -fx-pref-width: "
                + Math.max(36, Math.min(78, 11 * table.headers().size())) + "em;");
        DialogMessages.overMainWindow()
                .panel(
                        title,
                        view,
                        new Messages.Choice("Copy", () -> {
                            ResultTable.copy(table);
                            services.messages()
                                    .status("Copied " + Names.count(table.rows().size(), "row"));
                        }),
                        new Messages.Choice(
                                "Save as CSV\u2026",
                                () -> services.save(
                                        "Save the table",
                                        name,
                                        List.of("csv"),
                                        file -> AtomicFileWriter.write(file, CsvOutput.of(table)))));
    }
}
