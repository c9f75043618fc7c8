package org.lifeline.format.results;

import java.util.ArrayList;
import java.util.List;
import org.lifeline.analysis.Results;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.model.config.Setting;

/** A file with something for each event, in two parts, so that the rows of a large set can be written some at a time. */
public record EventTable(String name, FileContent head, FileContent rows) {
    private static final int TOO_MANY_FOR_COMPONENTS = 200_000;

    /** All those that the scenario asks for. */
    public static List<EventTable> of(Results results) {
        List<EventTable> tables = new ArrayList<>(List.of(
                SystemTables.response(results), SystemTables.lineOutputs(results), SystemTables.exceedance(results)));
        if (hasComponents(results)) {
            tables.addAll(List.of(ComponentTables.components(results), ComponentTables.types(results)));
        }
        tables.addAll(NpyArrays.of(results));
        return tables;
    }

    public static boolean hasComponents(Results results) {
        return results.scenario().is(Setting.COMPONENT_TABLES, "auto")
                ? results.hazard().count() < TOO_MANY_FOR_COMPONENTS
                : results.scenario().isOn(Setting.COMPONENT_TABLES);
    }

    static EventTable csv(String name, CsvOutput.Body head, CsvOutput.Body rows) {
        return new EventTable(name, CsvOutput.file(head), CsvOutput.file(rows));
    }

    public EventTable withRows(FileContent all) {
        return new EventTable(name, head, all);
    }

    public FileContent whole() {
        return out -> {
            head.writeTo(out);
            rows.writeTo(out);
        };
    }
}
