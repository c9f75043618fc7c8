package org.lifeline.format.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.lifeline.format.file.FileContent;
import org.lifeline.model.value.DataTable;

/** Writes CSV that is the same in every locale, and in which no user's text can run as a spreadsheet formula. */
public final class CsvOutput {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;
    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9]+(\\.[0-9]+)?$");

    /** Writes a file's rows. */
    @FunctionalInterface
    public interface Body {
        void write(CsvOutput csv) throws IOException;
    }

    private final StringBuilder row = new StringBuilder();
    private final OutputStream out;
    private boolean first = true;

    private CsvOutput(OutputStream out) {
        this.out = out;
    }

    public static FileContent file(Body body) {
        return out -> body.write(new CsvOutput(out));
    }

    /** A table with every digit of its numbers. */
    public static FileContent of(DataTable table) {
        return file(csv -> {
            csv.texts(table.headers()).endRow();
            for (List<DataTable.Value> row : table.rows()) {
                for (DataTable.Value cell : row) {
                    if (cell.numeric()) {
                        csv.number(cell.number());
                    } else {
                        csv.text(cell.text());
                    }
                }
                csv.endRow();
            }
        });
    }

    public CsvOutput text(String text) throws IOException {
        separate();
        if (!text.isEmpty()) {
            boolean formula = FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                    && !NEGATIVE_NUMBER.matcher(text).lookingAt();
            FORMAT.print(formula ? "'" + text : text, row, true);
        }
        return this;
    }

    /** Takes off the apostrophe that {@link #text} puts before a formula, for reading our own files back. */
    public static String unguarded(String text) {
        return text.replaceFirst("^'(?=[=+@-])", "");
    }

    public CsvOutput texts(List<String> texts) throws IOException {
        for (String text : texts) {
            text(text);
        }
        return this;
    }

    /** The shortest text that reads back as this number; an empty field for NaN, which stands for "not known". */
    public CsvOutput number(double value) {
        separate();
        if (!Double.isNaN(value)) {
            row.append(NumberOutput.toString(value, true));
        }
        return this;
    }

    public CsvOutput integer(long value) {
        separate();
        row.append(value);
        return this;
    }

    public void endRow() throws IOException {
        out.write(row.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        row.setLength(0);
        first = true;
    }

    private void separate() {
        if (!first) {
            row.append(',');
        }
        first = false;
    }
}
