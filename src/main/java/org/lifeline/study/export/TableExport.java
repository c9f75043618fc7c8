package org.lifeline.study.export;

import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Stream;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.model.paste.TabSeparated;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Numbers;

/** A table of results for other programs: as a CSV file, or as text to paste. */
public final class TableExport {
    private TableExport() {}

    public static Path writeCsv(Path file, DataTable table) throws InputException {
        AtomicFileWriter.write(file, CsvOutput.of(table));
        return file;
    }

    /** With every digit, and the decimal mark that Excel expects in this locale. */
    public static String forSpreadsheet(DataTable table, Locale locale) {
        char mark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
        return TabSeparated.format(Stream.concat(
                        Stream.of(table.headers()),
                        table.rows().stream()
                                .map(row -> row.stream()
                                        .map(cell -> Double.isFinite(cell.number())
                                                ? Numbers.rounded(cell.number(), 15)
                                                        .replace('.', mark)
                                                : cell.text())
                                        .toList()))
                .toList());
    }
}
