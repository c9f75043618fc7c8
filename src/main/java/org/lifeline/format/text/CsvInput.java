package org.lifeline.format.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;
import org.lifeline.model.value.ValueTypes;

/** A CSV file as spreadsheets save it: in any encoding, with commas, semicolons or tabs, and perhaps a title above its header. */
public final class CsvInput implements AutoCloseable {
    private static final int MAX_TITLE_LINES = 100;
    private static final int LONGEST_BARE_LINE = 1000;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    private final String name;
    private final Reader reader;
    private final List<String> header;
    private final int headerLine;
    private final char delimiter;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final MessageDigest digest;
    private List<String> fields = List.of();
    private int line;

    /** Makes something of a file's rows. */
    @FunctionalInterface
    public interface Rows<T> {
        T read(CsvInput csv) throws InputException;
    }

    private CsvInput(
            String name, Reader reader, MessageDigest digest, List<String> header, int headerLine, char delimiter)
            throws IOException {
        this.name = name;
        this.reader = reader;
        this.digest = digest;
        this.header = header;
        this.headerLine = headerLine;
        this.line = headerLine;
        this.delimiter = delimiter;
        this.parser = format(delimiter).parse(reader);
        this.records = parser.iterator();
    }

    /** Opens the file after the first line that passes as its header; empty if there is none near the top. */
    public static Optional<CsvInput> open(Path path, Predicate<List<String>> isHeader, List<Problem> warnings)
            throws IOException, InputException {
        return open(InputFile.nameOf(path), () -> Files.newInputStream(path), isHeader, width -> List.of(), warnings);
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
                .orElseThrow(() -> new InputException(file.name(), "No header was found.", headerAdvice))) {
            return rows.read(csv);
        } catch (IOException failure) {
            throw FileFailures.reading(file.path(), failure);
        }
    }

    /** The place of the first of these names in a header, whatever its case or separators, or -1. */
    public static int column(List<String> header, String... names) {
        List<String> keys = header.stream().map(Names::key).toList();
        return Arrays.stream(names)
                .mapToInt(name -> keys.indexOf(Names.key(name)))
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static Optional<CsvInput> open(
            String name,
            TextDecoding.Source source,
            Predicate<List<String>> isHeader,
            IntFunction<List<String>> implied,
            List<Problem> warnings)
            throws IOException, InputException {
        Charset charset = TextDecoding.charset(source, name, warnings);
        MessageDigest digest = InputFile.newDigest();
        BufferedReader reader = TextDecoding.reader(new DigestInputStream(source.open(), digest), charset);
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
                return Optional.of(new CsvInput(name, reader, digest, header, 0, delimiter));
            }
        }
        for (int line = 1; text != null && line <= MAX_TITLE_LINES; line++, text = reader.readLine()) {
            for (char delimiter : DELIMITERS) {
                List<String> header = split(text, delimiter);
                if (isHeader.test(header)) {
                    return Optional.of(new CsvInput(name, reader, digest, header, line, delimiter));
                }
            }
        }
        reader.close();
        return Optional.empty();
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

    public List<String> header() {
        return header;
    }

    /** Moves to the next row that is neither blank nor a comment. */
    public boolean next() throws InputException {
        try {
            while (true) {
                line = (int) (headerLine + parser.getCurrentLineNumber() + 1);
                if (!records.hasNext()) {
                    return false;
                }
                fields = records.next().stream()
                        .map(text -> Names.tidy(text.replace('\u001a', ' ')))
                        .toList();
                long filled = fields.stream().filter(field -> !field.isEmpty()).count();
                if (filled > 1 || (filled == 1 && !fields.get(0).startsWith("#"))) {
                    requireNothingBeyondHeader();
                    return true;
                }
            }
        } catch (UncheckedIOException malformed) {
            throw new InputException(Problem.inFile(
                            name, "The row is not valid CSV, or the file is truncated.", "Check its quotation marks.")
                    .at(line, null, null));
        }
    }

    private void requireNothingBeyondHeader() throws InputException {
        for (int column = 0; column < fields.size(); column++) {
            if (!fields.get(column).isEmpty() && column >= header.size()) {
                throw new InputException(Problem.inFile(
                                name,
                                "The row has more values than the header has names.",
                                "Use decimal points, or quote values that hold the separator.")
                        .at(line, null, String.join(String.valueOf(delimiter), fields)));
            }
        }
    }

    /** The text in a column of the current row, which must have one. */
    public String text(int column) throws InputException {
        if (Names.isNoValue(field(column))) {
            throw fault(column, "The value is missing.", "Fill it in, or delete the row.");
        }
        return field(column);
    }

    public double number(int column) throws InputException {
        // Where commas do not separate fields, they mark decimals.
        String text = delimiter != ',' && Numbers.isAmbiguous(field(column))
                ? field(column).replace(',', '.')
                : text(column);
        OptionalDouble number = Numbers.parse(text);
        if (number.isEmpty()) {
            ValueType.Objection objection = ValueTypes.NUMBER.objection(text).orElseThrow();
            throw fault(column, objection.what(), objection.remedy());
        }
        return number.getAsDouble();
    }

    /** An error in a column of the current row, or in the header before the first row is read. */
    public InputException fault(int column, String what, String remedy) {
        return new InputException(Problem.inFile(name, what, remedy).at(line, header.get(column), field(column)));
    }

    /** The hash of the file's bytes, once every row has been read. */
    public String sha256() {
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The line on which the current row starts. */
    public int line() {
        return line;
    }

    /** The text in a column of the current row; empty if there is none, or no such column. */
    public String field(int column) {
        return column >= 0 && column < fields.size() ? fields.get(column) : "";
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
