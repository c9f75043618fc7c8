package org.lifeline.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;

/** Prints a table as aligned plain text. */
final class TextTable {
    private TextTable() {}

    /** Only the first rows, for a command whose {@code --json} has them all. */
    static void print(DataTable table, int most, PrintStream out) {
        print(table.first(most), out);
        if (table.rows().size() > most) {
            out.println("  and " + (table.rows().size() - most) + " more; --json lists all.");
        }
    }

    static void print(DataTable table, PrintStream out) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(table.headers()),
                        table.rows().stream()
                                .map(row ->
                                        row.stream().map(DataTable.Value::text).toList()))
                .map(row -> row.stream()
                        .map(text -> Names.oneLine(text.replace('\u2013', '-').replace("\u221e", "inf")))
                        .toList())
                .toList();
        int columns = table.headers().size();
        int[] widths = IntStream.range(0, columns)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<Boolean> numeric =
                IntStream.range(0, columns).mapToObj(table::isNumeric).toList();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < columns; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append("  ").append(numeric.get(column) ? padding + row.get(column) : row.get(column) + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
