package org.lifeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

/**
 * Runs the manual's examples. A {@code console} block holds a command and lines that it must print. It may use the
 * samples, the town of model.md, and each file that its page gives after the words "Save … as `name`:".
 */
class ManualExamplesTest {
    private static final Pattern FILE = Pattern.compile("as\\s`([\\w./]+)`:\n\n```\n(.*?)```", Pattern.DOTALL);
    private static final Pattern EXAMPLE =
            Pattern.compile("```console\n\\$ lifeline ([^\n]*)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern SHEET = Pattern.compile("On `(\\w+)`:\n\n((?:\\|.*\n)+)");
    private static final Pattern SHELL_LINE = Pattern.compile("(?m)^(?:packaging/)?lifeline ([a-z-][^#\n]*)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    @BeforeEach
    void copySamples() throws IOException {
        PathUtils.copyDirectory(Path.of("sample-models"), folder.resolve("sample-models"));
    }

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    static Stream<Path> pagesWithOutput() throws IOException {
        return pages().filter(page -> contentOf(page.toFile()).contains("```console"));
    }

    @ParameterizedTest
    @MethodSource("pagesWithOutput")
    void eachExamplePrintsWhatThePageShows(Path page) throws IOException {
        String text = Files.readString(page);

        Workbooks.save(Workbooks.fill(new XSSFWorkbook(), townModel()), folder.resolve("town/model.xlsx"));
        for (MatchResult file : FILE.matcher(text).results().toList()) {
            Files.writeString(folder.resolve(file.group(1)), file.group(2));
        }
        List<MatchResult> examples = EXAMPLE.matcher(text).results().toList();

        assertThat(examples).hasSize(text.split("```console", -1).length - 1);
        for (MatchResult example : examples) {
            Command command = run(example.group(1));
            assertThat((command.err() + command.out()).lines().toList())
                    .as(example.group(1))
                    .containsSubsequence(example.group(2)
                            .lines()
                            .filter(line -> !line.isBlank())
                            .toList());
        }
    }

    /** Those on a sample must succeed. The others name files that are not there, which is status 1; wrong usage is 2. */
    @Test
    void everyOtherCommandLineIsUnderstood() throws IOException {
        List<String> lines = pages().flatMap(
                        page -> SHELL_LINE.matcher(contentOf(page.toFile())).results())
                .map(line -> line.group(1))
                .toList();

        assertThat(lines)
                .isNotEmpty()
                .allSatisfy(line ->
                        assertThat(run(line).status()).as(line).isEqualTo(line.contains("sample-models") ? 0 : 1));
    }

    /** The command cannot be given another working directory, so the paths among its words are made absolute. */
    private Command run(String line) {
        List<String> words = WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .toList();
        return Command.run(words.stream()
                .map(word -> Files.exists(folder.resolve(word)) || word.matches("[\\w/-]+(/|\\.[a-z]{3,4})")
                        ? folder.resolve(word)
                        : word)
                .toArray());
    }

    private static Worksheets townModel() throws IOException {
        Map<String, String> typed = SHEET.matcher(Files.readString(Path.of("docs/model.md")))
                .results()
                .collect(Collectors.toMap(
                        sheet -> sheet.group(1),
                        sheet -> sheet.group(2)
                                .replaceAll("(?m)^\\| ---.*\n|^\\| | \\|$", "")
                                .replace(" | ", "|")));
        return new Worksheets(Arrays.stream(SheetName.values())
                .map(name -> typed.containsKey(name.tabName())
                        ? Plant.table(name, typed.get(name.tabName()))
                        : Table.blank(name))
                .toList());
    }
}
