package org.lifeline.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lifeline.format.table.ColumnChoices;
import picocli.CommandLine.Option;

/** The option that says which column of a table is which. */
final class ColumnOptions {
    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description = "Which column of the table is which, such as intensity=PGA or intensity=3. May be repeated.")
    Map<String, String> byRole = new LinkedHashMap<>();

    ColumnChoices choices() {
        return new ColumnChoices(byRole, "Choose one with --column ROLE=HEADER.");
    }
}
