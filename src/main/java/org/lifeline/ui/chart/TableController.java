package org.lifeline.ui.chart;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.study.export.TableExport;
import org.lifeline.ui.service.Services;

/** Copies and saves a table of results. */
record TableController(Services services, DataTable table) {
    void copy(Consumer<String> clipboard) {
        clipboard.accept(TableExport.forSpreadsheet(table, Locale.getDefault(Locale.Category.FORMAT)));
        services.messages().status("Copied " + Names.count(table.rows().size(), "row"));
    }

    /** @param name for the file, without its extension */
    void save(String name) {
        services.save("Save the table", name, List.of("csv"), file -> TableExport.writeCsv(file, table));
    }

    double scale() {
        return services.preferences().zoomProperty().get();
    }
}
