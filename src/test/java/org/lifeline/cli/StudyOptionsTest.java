package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Study;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

/** The options that every command which takes a project has. */
class StudyOptionsTest {
    @TempDir
    Path folder;

    private Path config;

    @BeforeEach
    void writeTheProject() throws IOException {
        Workbooks.project(folder, Plant.waterworks(), "{}");
        config = Files.writeString(folder.resolve("other.json"), "{\"RISK_RETURN_PERIODS\": \"100:0.1; 10000:2\"}");
    }

    private Command run(String command, Object... options) {
        return Command.run(Stream.concat(
                        Stream.of(command.split(" ")).map(word -> word.replace("DIR", folder.toString())),
                        Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run DIR",
                "check DIR",
                "report DIR --out DIR/r.xml",
                "risk DIR",
                "cutsets DIR",
                "rare DIR",
                "convert DIR DIR/d.dot"
            })
    void eachCommandReadsAllThree(String command) {
        run(command, "--config", config, "--threads", 2, "--set", "NUM_SAMPELS=9")
                .refusedWith("no setting \"NUM_SAMPELS\"");
        run(command, "--config", folder.resolve("missing.json")).refusedWith("missing.json");
        assertThat(run(command, "--threads", 0).status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"risk DIR --json --samples 5000", "cutsets DIR --json", "rare DIR --json"})
    void threadsChangeNoResult(String command) throws IOException {
        assertThat(run(command, "--config", config, "--threads", 3).json())
                .isEqualTo(run(command, "--config", config, "--threads", 1).json());
    }

    @Test
    void theJobCarriesTheThreadsToEveryAnalysis() throws InputException {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
        Study study = new StudyOptions().open(folder).with(Setting.SWITCH_MULTIPROCESS, "no");
        BatchRun batch = new BatchRun(new Terminal(nowhere, nowhere, false), study);
        assertThat(batch.job().threads()).isEqualTo(1);
        assertThat(batch.threads(7).job().threads()).isEqualTo(7);
    }

    @Test
    void aSettingCountsInRareAsItsOwnFlagDoes() throws IOException {
        assertThat(run("rare DIR --json --set TOP_EVENT_INTENSITY=0.3").json())
                .isEqualTo(run("rare DIR --json --intensity 0.3").json())
                .isNotEqualTo(run("rare DIR --json").json());
    }

    @Test
    void whereTheyHaveNoEffectThatIsSaid() throws IOException {
        Files.writeString(folder.resolve("v.dat"), "BN 1\n0.5 0.5 0.5\n$$");
        assertThat(run("rare --state-vector DIR/v.dat --event y1=1 --set RANDOM_SEED=2")
                        .succeeded()
                        .err())
                .contains("--set", "no effect");
        assertThat(run("convert DIR DIR/copy.json --set RANDOM_SEED=2")
                        .succeeded()
                        .err())
                .contains("--set", "no effect");
    }
}
