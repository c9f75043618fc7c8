package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.engine.Progress;
import org.lifeline.figure.FigureTheme;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.study.export.RunFiles;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.run.JobRunner;
import org.lifeline.study.run.Run;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class RunCommandTest {
    static final String CONFIG =
            "{\"INTENSITY_MEASURE_MAX\": 1.2, \"INTENSITY_MEASURE_STEP\": 0.1, \"NUM_SAMPLES\": 400, \"SAVE_VARS_NPY\": 1}";

    @TempDir
    Path root;

    private Path output;

    @BeforeEach
    void writeProject() throws IOException {
        Workbooks.project(root, Plant.waterworks(), CONFIG);
        output = root.resolve("output");
    }

    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("\"elapsed_seconds\".*", ""));
            }
        }
        return contents;
    }

    @Test
    void simulatingWritesSirasFilesAndDrawsNothing() throws IOException {
        assertThat(Command.run("-d", root, "-s").succeeded().out())
                .contains("Waterworks", "13 levels", output.toString());
        assertThat(contents(output))
                .containsOnlyKeys(
                        "system_response.csv",
                        "system_output_vs_hazard_intensity.csv",
                        "system_exceedance.csv",
                        "component_response.csv",
                        "comptype_response.csv",
                        "risk_summary_statistics.csv",
                        "risk_summary_statistics.json",
                        "run.json",
                        "RAW_OUTPUT/pe_sys_econloss.npy",
                        "RAW_OUTPUT/pe_sys_cpfailrate.npy",
                        "RAW_OUTPUT/economic_loss_array.npy",
                        "RAW_OUTPUT/sys_output_array.npy");
        assertThat(Files.readAllLines(output.resolve("system_response.csv")))
                .hasSize(14)
                .startsWith(
                        "event_id,hazard_intensity,loss_mean,loss_std,output_mean,output_std,recovery_time_100pct,loss_std_error,output_std_error",
                        "0.000,0.0,0.0,0.0,1.0,0.0,0.0,0.0,0.0");
        assertThat(Files.readAllLines(output.resolve("system_output_vs_hazard_intensity.csv")))
                .startsWith("event_id,town", "0.000,100.0");
        assertThat(Command.table(output.resolve("system_exceedance.csv"))).hasSize(13 * 3 * 4);
    }

    @Test
    void theRawArraysHoldTheSamplesBehindTheMeans() throws IOException {
        Command.run("-c", root.resolve("input/config.json"), "-m", root.resolve("input/model.xlsx"), "--simulation")
                .succeeded();
        ByteBuffer npy = ByteBuffer.wrap(Files.readAllBytes(output.resolve("RAW_OUTPUT/sys_output_array.npy")))
                .order(ByteOrder.LITTLE_ENDIAN);
        int start = 10 + npy.getShort(8);
        assertThat(new String(npy.array(), 0, start, StandardCharsets.ISO_8859_1))
                .startsWith("\u0093NUMPY\u0001\0")
                .contains("'<f8'", "'shape': (400, 13)")
                .endsWith("\n");
        assertThat(start % 64).isZero();
        double megalitres = IntStream.range(0, 400)
                .mapToDouble(sample -> npy.getDouble(start + 8 * (13 * sample + 5)))
                .average()
                .orElseThrow();
        assertThat(megalitres / 40)
                .isCloseTo(
                        Command.number(
                                Command.table(output.resolve("system_response.csv"))
                                        .get(5),
                                "output_mean"),
                        within(1e-12));
    }

    @Test
    void runAlsoFitsDrawsAndRecordsHowToRepeatIt() throws Exception {
        assertThat(Command.run("run", root, "--samples", 900, "--seed", 7)
                        .succeeded()
                        .out())
                .contains("basis loss", "DS4 Complete");
        JsonNode fit = new ObjectMapper()
                .readTree(output.resolve("system_model_fragility.json").toFile())
                .at("/system_fragility_model/4");
        assertThat(fit.at("/parameters/median").asDouble()).isBetween(0.6, 1.0);
        JsonNode record = new ObjectMapper().readTree(output.resolve("run.json").toFile());
        assertThat(List.of(
                        record.get("seed").asInt(),
                        record.at("/settings/HAZARD_NUM_SAMPLES").asInt()))
                .containsExactly(7, 900);
        assertThat(record.at("/inputs/0/sha256").asText())
                .isEqualTo(HexFormat.of()
                        .formatHex(
                                MessageDigest.getInstance("SHA-256").digest(CONFIG.getBytes(StandardCharsets.UTF_8))));
        BufferedImage chart =
                ImageIO.read(output.resolve("figures/system_fragility.png").toFile());
        assertThat(Arrays.stream(chart.getRGB(0, 0, chart.getWidth(), chart.getHeight(), null, 0, chart.getWidth())))
                .contains(0xffffffff, FigureTheme.LIGHT.stateColour(3, 4).getRGB());
    }

    @Test
    void aFailedOrCancelledRunLeavesTheEarlierResultsAndTheUsersFilesWhole() throws Exception {
        Command.run("-d", root, "-s").succeeded();
        Files.writeString(output.resolve("notes.txt"), "mine");
        Files.createDirectory(output.resolve("system_model_fragility.json"));
        Map<String, String> before = contents(output);
        Command.run("run", root, "--seed", 2, "--no-figures").refusedWith("cannot be written", "is in the way");
        Run run = new JobRunner(StudyReview.of(Study.open(Project.locate(root, Optional.empty()))
                                .with(Setting.RANDOM_SEED, "3"))
                        .job()
                        .orElseThrow())
                .run(1, output, Progress.NONE, Optional.empty());
        AtomicInteger files = new AtomicInteger();
        assertThatThrownBy(() -> new RunFiles(Study.open(run.job().project()), run, Set.of(), share -> {
                            if (files.incrementAndGet() == 4) {
                                throw new CancellationException();
                            }
                        })
                        .write(output))
                .isInstanceOf(CancellationException.class);
        assertThat(contents(output)).isEqualTo(before);
    }

    @Test
    void faultyRecoveryDataLeavesItsColumnEmptyAndStopsOnlyTheRecoveryAnalysis() throws IOException {
        Workbooks.project(root, Plant.set(Plant.waterworks(), Column.RECOVERY_PARAM2, 2, "0"), CONFIG);
        assertThat(Command.run("-d", root, "-s").succeeded().err()).contains("recovery_param2", "left empty");
        assertThat(Command.table(output.resolve("system_response.csv")))
                .allMatch(row -> row.get("recovery_time_100pct").isEmpty());
        Command.run("-d", root, "-sr").refusedWith("recovery_param2", "Nothing was run");
    }

    @Test
    void anIdThatLooksLikeAFormulaStaysTextInCsv() throws IOException {
        String id = "=1+1,\"x\"";
        Workbooks.project(
                root,
                Plant.set(
                        Plant.set(Plant.set(Plant.waterworks(), Column.COMPONENT_ID, 7, id), Column.DESTINATION, 7, id),
                        Column.OUTPUT_NODE,
                        2,
                        id),
                CONFIG);
        Command.run("-d", root, "-s").succeeded();
        assertThat(Command.table(output.resolve("system_output_vs_hazard_intensity.csv"))
                        .get(0)
                        .get("'" + id))
                .isEqualTo("100.0");
    }

    @Test
    void withNoDisplayTheBareCommandRunsThePathAndSaysSo() {
        Command command = Command.run(root).succeeded();
        assertThat(command.err()).contains("no display");
        assertThat(command.out()).contains("System fragility", "Results are in " + output);
    }

    @Test
    void sirasTuningFlagsAreAcceptedWithANote() {
        assertThat(Command.run(
                                "-d",
                                root,
                                "-s",
                                "--parallel-backend",
                                "mpi",
                                "--stream-results",
                                "--max-workers",
                                2,
                                "--disable-parallel",
                                "-v",
                                "info")
                        .succeeded()
                        .err())
                .contains("no effect");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--bogus",
                "-s",
                "-d .",
                "-d . -m x -s",
                "run",
                "run . --samples 0",
                "run . --threads many",
                "chek",
                "-d . -s -v LOUD"
            })
    void wrongUsageExitsWithTwo(String arguments) {
        Command command = Command.run((Object[]) arguments.split(" "));
        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err()).contains("--help");
    }

    @Test
    void aMistypedOrMisplacedCommandIsNamed() {
        assertThat(Command.run("chek").err()).contains("named chek", "check");
        assertThat(Command.run("chek", "town").err()).contains("no command chek", "run, check, convert");
        assertThat(Command.run("--set", "RANDOM_SEED=2", "check", "town").err())
                .contains("after the command's name, check");
    }

    @Test
    void theTrialsOfUncertainMediansReportProgressUnderTheirOwnName() throws IOException, InputException {
        Workbooks.project(root, Plant.uncertainWaterworks(), CONFIG);
        Path output = root.resolve("output");
        Study study = Study.open(Project.locate(root, Optional.empty())).with(Setting.UNCERTAINTY_TRIALS, "20");
        Run run = new JobRunner(StudyReview.of(study).job().orElseThrow())
                .run(1, output, Progress.NONE, Optional.empty());
        List<String> heard = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void begin(String stage) {
                heard.add(stage);
            }

            @Override
            public void report(double share) {
                heard.add(share < 1 ? "part" : "all");
            }
        };
        new RunFiles(Study.open(run.job().project()), run, Set.of(), listener).write(output);
        assertThat(heard).containsSubsequence("Trying uncertain medians", "part", "Writing files");
    }
}
