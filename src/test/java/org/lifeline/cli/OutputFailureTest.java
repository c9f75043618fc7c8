package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

/** The study would take hours, so a test ends only if the refusal comes before the work. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OutputFailureTest {
    @TempDir
    Path root;

    @BeforeEach
    void project() throws IOException {
        Workbooks.project(root, Plant.waterworks(), "{\"NUM_SAMPLES\": 2000000000, \"OUTPUT_DIR\": \"taken/results\"}");
        Files.writeString(root.resolve("taken"), "mine");
        Files.writeString(root.resolve("v.dat"), "GS 1\n-9 0 9\n1 1 1\n$$");
        Files.writeString(Files.createDirectories(root.resolve("a")).resolve("figures"), "mine");
        Files.createDirectories(root.resolve("b/report.html"));
    }

    private String[] arguments(String line) {
        return Arrays.stream(line.split(" "))
                .map(word -> word.replace("~", root.toString()))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run ~ | taken is in the way | Move or rename it
            run ~ --out ~/taken | taken is in the way | Move or rename it
            run ~ --out ~/a | figures is in the way | Move or rename it
            run ~ --out ~/b | report.html is in the way | Move or rename it
            -d ~ -s | taken is in the way | Move or rename it
            -d ~ -t | taken is in the way | Move or rename it
            report ~ --out ~/taken/deep/r.html | taken is in the way | Move or rename it
            report ~ --out ~/absent/r.xml | there is no folder | Create the folder
            report ~ --out ~/b/report.html | it is a folder | Give the name of a file
            report ~ --out ~/r.xml --line nowhere | no such output line | Name an output_node
            cutsets ~ --fault-tree ~/taken/t.xml | taken is in the way | Move or rename it
            rare ~ --write-state-vector ~/absent/v.dat | there is no folder | Create the folder
            rare ~ --state-vector ~/v.dat --write-state-vector ~/v.dat | must not replace | another name
            convert ~ ~/taken/d.png | taken is in the way | Move or rename it
            convert ~ ~/taken/m.json | taken is in the way | Move or rename it
            check ~ --fix ~/taken/m.json | taken is in the way | Move or rename it
            fragility --stix ~/none.stix --csv ~/taken/p.csv | taken is in the way | Move or rename it
            fragility --stix ~/none.stix --loads 1:2:1 --out ~/taken | taken is in the way | Move or rename it
            fragility --state-vector ~/v.dat --event y1>h --loads 1:2:1 --csv ~/v.dat | must not replace | another name
            """)
    void aPlaceThatCannotBeWrittenIsRefusedFirstWithItsOwnAdvice(String line, String cause, String advice) {
        Command refused = Command.run((Object[]) arguments(line));
        refused.refusedWith(cause, advice);
        assertThat(refused.err()).doesNotContain("Excel", "disk space");
        assertThat(root.resolve("taken")).hasContent("mine");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNameThatIsTooLongIsRefusedFirstAndTheCheckLeavesNothing() {
        Command.run("run", root, "--out", root.resolve("new/" + "x".repeat(300)))
                .refusedWith("cannot be written");
        Command.run("report", root, "--out", root.resolve("x".repeat(300) + ".xml"))
                .refusedWith("cannot be written");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("input", "taken", "v.dat", "a", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check ~ --json", "check ~", "cutsets ~ --json", "--version", "run --help"})
    void outputThatIsLostIsAFailure(String line) {
        OutputStream fullDisk = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new PrintStream(fullDisk, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        assertThat(LifelineCommand.execute(arguments(line), terminal, path -> Optional.empty()))
                .isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("standard output could not be written");
    }
}
