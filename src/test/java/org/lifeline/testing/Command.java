package org.lifeline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lifeline.cli.LifelineCommand;
import org.lifeline.cli.Terminal;

/** One command line, carried out with no display. */
public record Command(int status, String out, String err) {
    public static Command run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        int status = LifelineCommand.execute(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
                terminal,
                path -> Optional.of("There is no display."));
        return new Command(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public Command succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** What a command that succeeded has printed. */
    public JsonNode json() throws IOException {
        return new ObjectMapper().readTree(succeeded().out());
    }

    /** The command failed with status 1, these words, and no stack trace. */
    public void refusedWith(String... words) {
        assertThat(status).as(err).isEqualTo(1);
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    }

    public static List<CSVRecord> table(Path csv) throws IOException {
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(csv))) {
            return parser.getRecords();
        }
    }

    public static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
