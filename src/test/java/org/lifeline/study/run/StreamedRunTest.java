package org.lifeline.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.fragility.StateFit;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.format.results.EventTable;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.SystemClass;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.Command;
import org.lifeline.testing.GeneratedEvents;

class StreamedRunTest {
    private static final int EVENTS = 7000;
    private static final String SETTINGS =
            ", \"NUM_SAMPLES\": 20, \"SAVE_VARS_NPY\": true, \"FOCAL_HAZARD_SCENARIOS\": [\"4321\"]";

    @TempDir
    static Path shared;

    private static Path project;
    private static Path output;

    @TempDir
    Path folder;

    @BeforeAll
    static void runInOrder() throws IOException {
        project = GeneratedEvents.project(shared, "events.csv", SETTINGS);
        GeneratedEvents.write(project.resolve("input/events.csv"), EVENTS, 3, false);
        output = project.resolve("output");
        assertThat(Command.run("run", project, "--no-figures").succeeded().out())
                .contains("7,000 events", "average annual loss");
    }

    private static Job job() throws InputException {
        return StudyReview.of(Study.open(Project.locate(project, Optional.empty())))
                .job()
                .orElseThrow();
    }

    private static Results allInMemory() throws InputException {
        Job job = job();
        Hazard hazard = new Hazard.EventSet(
                IntStream.rangeClosed(1, EVENTS).mapToObj(Integer::toString).toList(),
                IntStream.rangeClosed(1, EVENTS)
                        .mapToObj(event ->
                                new double[] {GeneratedEvents.intensity(event, 1), GeneratedEvents.intensity(event, 2)})
                        .toArray(double[][]::new),
                ((Hazard.EventSet) job.hazard()).siteOfComponent());
        return Results.of(
                job.facility(),
                job.scenario(),
                hazard,
                Simulation.run(
                        job.facility(),
                        hazard,
                        new Simulation.Settings(20, 1, 2, job.scenario().stateBounds(), true),
                        Progress.NONE),
                true);
    }

    private static JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(output.resolve(name).toFile());
    }

    @Test
    void theTablesAndFitsAreThoseOfARunInMemory() throws Exception {
        assertThat(job().hazard().isPartial()).isTrue();
        assertThat(job().hazard().eventIds()).contains("4321");
        Results whole = allInMemory();
        for (EventTable table : EventTable.of(whole).stream()
                .filter(own -> own.name().endsWith(".csv"))
                .toList()) {
            assertThat(Arrays.mismatch(
                            Files.readAllBytes(output.resolve(table.name())),
                            table.whole().bytes()))
                    .as(table.name())
                    .isEqualTo(-1);
        }
        for (int state = 0; state < 3; state++) {
            StateFit exact = whole.fragility(FragilityBasis.LOSS).states().get(state);
            JsonNode pooled = json("system_model_fragility.json")
                    .get("system_fragility_model")
                    .get(Integer.toString(state + 1));
            assertThat(pooled.at("/parameters/median").asDouble())
                    .isCloseTo(exact.curve().median(), withinPercentage(0.05));
            assertThat(pooled.at("/parameters/beta").asDouble())
                    .isCloseTo(exact.curve().beta(), withinPercentage(0.2));
            assertThat(pooled.at("/fit_statistics/chisqr").asDouble())
                    .isCloseTo(exact.squaredError(), withinPercentage(1));
        }
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource({
        "Loss,loss_mean",
        "Output,output_mean",
        "Recovery Time,recovery_time_100pct"
    })
    void theSummaryIsOfEveryRow(String quantity, String column) throws IOException {
        org.apache.commons.math3.stat.descriptive.DescriptiveStatistics all =
                new org.apache.commons.math3.stat.descriptive.DescriptiveStatistics();
        Command.table(output.resolve("system_response.csv")).forEach(row -> all.addValue(Command.number(row, column)));
        JsonNode found = json("risk_summary_statistics.json").get(quantity);
        assertThat(Stream.of("Mean", "Std", "Min", "Max", "Median")
                        .mapToDouble(name -> found.get(name).asDouble())
                        .toArray())
                .containsExactly(
                        new double[] {
                            all.getMean(), all.getStandardDeviation(), all.getMin(), all.getMax(), all.getPercentile(50)
                        },
                        within(1e-10));
    }

    private static DoublePredicate atLeast(double bound) {
        return loss -> loss >= bound;
    }

    @Test
    void theAnnualFiguresCountEverySample() throws IOException {
        byte[] npy = Files.readAllBytes(output.resolve("RAW_OUTPUT/economic_loss_array.npy"));
        assertThat(new String(npy, 10, 118, StandardCharsets.US_ASCII))
                .contains("'fortran_order': True, 'shape': (20, 7000)");
        double[] losses = new double[20 * EVENTS];
        assertThat(ByteBuffer.wrap(npy, 128, npy.length - 128)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .get(losses)
                        .remaining())
                .isZero();
        assertThat(json("annual_loss.json").get("average_annual_loss").asDouble())
                .isCloseTo(Arrays.stream(losses).sum() / 20 / 10_000, within(1e-12));
        assertThat(json("annual_loss.json").at("/states/1/annual_rate").asDouble())
                .isCloseTo(
                        Arrays.stream(losses)
                                        .filter(atLeast(SystemClass.named("PowerStation")
                                                .bounds()
                                                .get(1)))
                                        .count()
                                / 20.0
                                / 10_000,
                        within(1e-9));
        assertThat(Command.table(output.resolve("loss_exceedance.csv")))
                .hasSizeGreaterThan(300)
                .allSatisfy(row -> assertThat(Command.number(row, "annual_rate"))
                        .isCloseTo(
                                Arrays.stream(losses)
                                                .filter(atLeast(Command.number(row, "loss")))
                                                .count()
                                        / 20.0
                                        / 10_000,
                                within(1e-12)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"events.csv.gz", "events.parquet"})
    void neitherTheFormatNorTheOrderNorTheThreadsMatter(String name) throws IOException {
        GeneratedEvents.project(folder, name, SETTINGS);
        Path file = folder.resolve("input").resolve(name);
        Path written = name.endsWith(".gz")
                ? GeneratedEvents.write(file, EVENTS, 3, true)
                : GeneratedEvents.writeParquet(file, EVENTS, 3);
        Command.run("run", folder, "--no-figures", "--threads", 3).succeeded();
        assertThat(GeneratedEvents.hashes(folder.resolve("output"))).isEqualTo(GeneratedEvents.hashes(output));
        Files.write(written, Arrays.copyOf(Files.readAllBytes(written), 5000));

        Command.run("run", folder).refusedWith(name, "cut short or damaged");
    }

    @Test
    void anInterruptedRunResumesToTheSameFiles() throws Exception {
        Job job = job();
        assertThatThrownBy(() -> new JobRunner(job)
                        .run(
                                2,
                                folder,
                                share -> {
                                    if (share > 0.4) {
                                        throw new CancellationException();
                                    }
                                },
                                Optional.empty()))
                .isInstanceOf(CancellationException.class);
        // A crash leaves rows beyond the checkpoint.
        Files.writeString(
                folder.toFile().listFiles()[0].toPath().resolve("rows-0"), "9999,0.3,0.", StandardOpenOption.APPEND);
        assertThat(Command.run("run", project, "--no-figures", "--out", folder)
                        .succeeded()
                        .err())
                .contains("took up 3,000 events");
        assertThat(GeneratedEvents.hashes(folder)).isEqualTo(GeneratedEvents.hashes(output));
    }

    @Test
    void anotherSeedDoesNotResumeAndTheComponentTablesAreOptional() throws Exception {
        new JobRunner(job()).run(2, folder, Progress.NONE, Optional.empty());
        assertThat(Command.run("run", project, "--no-figures", "--no-component-tables", "--seed", 2, "--out", folder)
                        .succeeded()
                        .err())
                .doesNotContain("took up");
        assertThat(folder.toFile().list())
                .contains("system_response.csv")
                .noneMatch(name -> name.startsWith("comp") || name.startsWith("unfinished"));
    }

    @Test
    void theTimeLeftGoesByThePaceSinceResuming() {
        AtomicLong seconds = new AtomicLong();
        RemainingTimeEstimator left = new RemainingTimeEstimator(() -> seconds.get() * 1_000_000_000);
        assertThat(List.of(left.after(0), left.after(0.5))).containsOnly("");
        seconds.set(60);
        assertThat(left.after(0.625)).isEqualTo("about 3 min left");
    }
}
