package org.lifeline.format.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** A CSV file as spreadsheets save it: in any encoding, with commas, semicolons or tabs, and perhaps a title above its header. */
public final class CsvInput extends RowInput {
    private static final int MAX_TITLE_LINES = 100;
    private static final int LONGEST_BARE_LINE = 1000;
    private static final int CHARACTERS_SAMPLED = 1 << 16;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    private final Reader reader;
    private final Layout layout;
    private final long linesBefore;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    /** How a file begins, and how it is written. */
    public record Layout(TableHead head, char delimiter, DecimalMark decimals, String charset)
            implements Serializable {}

    /** Makes something of a file's rows. */
    @FunctionalInterface
    public interface Rows<T> {
        T read(CsvInput csv) throws InputException;
    }

    private CsvInput(Layout layout, Reader reader, long linesBefore) throws IOException {
        super(layout.head(), layout.decimals());
        this.layout = layout;
        this.reader = reader;
        this.linesBefore = linesBefore;
        this.parser = format(layout.delimiter()).parse(reader);
        this.records = parser.iterator();
        moveTo(linesBefore, List.of());
    }

    /** Reads a part of a file, which starts after so many of its lines. */
    public static CsvInput continuing(Layout layout, Reader part, long linesBefore) throws IOException {
        return new CsvInput(layout, part, linesBefore);
    }

    /** Opens a file after the first line that passes as its header; empty if there is none near the top. */
    public static Optional<CsvInput> open(
            String name, TextDecoding.Source source, Predicate<List<String>> isHeader, List<Problem> warnings)
            throws IOException, InputException {
        return open(name, source, isHeader, width -> List.of(), warnings);
    }

    /**
     * Reads a small file, or pasted text, from its header on.
     *
     * @param implied the header for a first line of so many numbers; empty if there is none
     */
    public static <T> T read(
            InputFile file,
            Predicate<List<String>> isHeader,
            IntFunction<List<String>> implied,
            String headerAdvice,
            List<Problem> warnings,
            Rows<T> rows)
            throws InputException {
        try (CsvInput csv = open(file.name(), () -> new ByteArrayInputStream(file.bytes()), isHeader, implied, warnings)
                .orElseThrow(() -> new InputException(
                        file.name(), "No header of such a table was found." + firstLine(file), headerAdvice))) {
            return rows.read(csv);
        } catch (IOException failure) {
            throw FileFailures.reading(file.path(), failure);
        }
    }

    /** True if a line near the top of a small file passes the test, with any of the separators. */
    public static boolean hasLine(InputFile file, Predicate<List<String>> test) throws InputException {
        try (CsvInput csv = open(file.name(), () -> new ByteArrayInputStream(file.bytes()), test, new ArrayList<>())
                .orElse(null)) {
            return csv != null;
        } catch (IOException failure) {
            throw FileFailures.reading(file.path(), failure);
        }
    }

    private static String firstLine(InputFile file) {
        return new String(file.bytes(), 0, Math.min(file.bytes().length, LONGEST_BARE_LINE), StandardCharsets.UTF_8)
                .replaceAll("[\u0000\ufeff\ufffd]", "")
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .map(line -> " The first line is " + Names.quote(line) + ".")
                .orElse("");
    }

    private static Optional<CsvInput> open(
            String name,
            TextDecoding.Source source,
            Predicate<List<String>> isHeader,
            IntFunction<List<String>> implied,
            List<Problem> warnings)
            throws IOException, InputException {
        Charset charset = TextDecoding.charset(source, name, warnings);
        BufferedReader reader = TextDecoding.reader(source.open(), charset);
        reader.mark(LONGEST_BARE_LINE + 2);
        String text = reader.readLine();
        // Commas last, since beside any other separator they mark decimals.
        for (char delimiter : text == null || text.length() > LONGEST_BARE_LINE
                ? List.<Character>of()
                : List.of('\t', ';', ',', ' ')) {
            List<String> first = split(Objects.requireNonNull(text), delimiter);
            List<String> header = implied.apply(first.size());
            if (!header.isEmpty()
                    && Numbers.parse(first.get(0).replace(',', '.')).isPresent()) {
                reader.reset();
                warnings.add(Problem.note(
                        name, "There is no header, so the columns are read as " + String.join(", ", header) + "."));
                return Optional.of(after(new TableHead(name, header, 0, "", List.of()), delimiter, charset, reader));
            }
        }
        StringBuilder preamble = new StringBuilder();
        for (int line = 1; text != null && line <= MAX_TITLE_LINES; line++, text = reader.readLine()) {
            for (char delimiter : DELIMITERS) {
                List<String> header = split(text, delimiter);
                if (isHeader.test(header)) {
                    return Optional.of(after(
                            new TableHead(name, header, line, preamble.toString(), List.of()),
                            delimiter,
                            charset,
                            reader));
                }
            }
            preamble.append(text, 0, Math.min(text.length(), CHARACTERS_SAMPLED))
                    .append('\n');
        }
        reader.close();
        return Optional.empty();
    }

    private static CsvInput after(TableHead head, char delimiter, Charset charset, BufferedReader rows)
            throws IOException {
        char[] sample = new char[CHARACTERS_SAMPLED];
        rows.mark(sample.length + 1);
        String someRows = new String(sample, 0, IOUtils.read(rows, sample));
        rows.reset();
        List<String> firstRow = split(
                someRows.lines().filter(line -> !line.isBlank()).findFirst().orElse(""), delimiter);
        TableHead whole = new TableHead(head.file(), head.header(), head.line(), head.preamble(), firstRow);
        return new CsvInput(
                new Layout(whole, delimiter, DecimalMark.of(someRows, delimiter), charset.name()), rows, head.line());
    }

    private static List<String> split(String text, char delimiter) {
        try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
            return parser.stream()
                    .limit(1)
                    .flatMap(CSVRecord::stream)
                    .map(Names::tidy)
                    .toList();
        } catch (IOException | UncheckedIOException notCsv) {
            return List.of();
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    public Layout layout() {
        return layout;
    }

    /** Blank rows and comments are skipped. */
    @Override
    public boolean next() throws InputException {
        while (true) {
            long line = linesBefore + parser.getCurrentLineNumber() + 1;
            moveTo(line, List.of());
            try {
                if (!records.hasNext()) {
                    return false;
                }
            } catch (UncheckedIOException malformed) {
                throw faultInRow(
                        null, "The row is not valid CSV, or the file is truncated.", "Check its quotation marks.");
            }
            String[] fields = records.next().values();
            int filled = 0;
            int last = -1;
            for (int column = 0; column < fields.length; column++) {
                fields[column] = Names.tidy(fields[column].replace('\u001a', ' '));
                if (!fields[column].isEmpty()) {
                    filled++;
                    last = column;
                }
            }
            if (filled > 1 || (filled == 1 && !fields[0].startsWith("#"))) {
                moveTo(line, Arrays.asList(fields));
                if (last >= header().size()) {
                    throw faultInRow(
                            String.join(String.valueOf(layout.delimiter()), fields),
                            "The row has more values than the header has names.",
                            "Use decimal points, or quote values that hold the separator.");
                }
                return true;
            }
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
