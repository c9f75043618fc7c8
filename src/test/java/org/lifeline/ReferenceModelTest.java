package org.lifeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Lognormal;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.EventResult;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.Command;
import org.lifeline.testing.Reference;

/** Holds the product to SIRA's own models and to the results that SIRA gave for them. */
@Reference.Needed
class ReferenceModelTest {
    @TempDir
    Path folder;

    static Stream<Arguments> modelsWithExpectedResults() {
        return Stream.of("substation-66kv", "substation-230kv", "water-treatment-400ml", "coal-600mw", "rail-network")
                .flatMap(name -> Stream.of(Arguments.of(name, "xlsx"), Arguments.of(name, "json")));
    }

    private static Job job(String project, String extension) throws Exception {
        return StudyReview.of(Study.open(Project.locate(Reference.model(project, extension), Optional.empty())))
                .job()
                .orElseThrow();
    }

    private static List<EventResult> simulate(Facility facility, Job job, int samples, double... levels) {
        return Simulation.run(
                        facility,
                        Hazard.Sweep.of(levels),
                        new Simulation.Settings(samples, 1, 2, job.scenario().stateBounds(), false),
                        Progress.NONE)
                .events();
    }

    @ParameterizedTest
    @MethodSource("modelsWithExpectedResults")
    @CsvSource({"rail-network-2020, xlsx", "rail-network-2020, json", "always-fails, json", "never-fails, json"})
    void everySoundModelChecksAndRuns(String name, String extension) throws IOException {
        Path model = Reference.model("sound/" + name, extension);
        Command.run("check", model).succeeded();
        // A model's two forms give the same report, so only the form that every model has goes that far.
        if (extension.equals("json")) {
            Command.run("run", model, "--out", folder.resolve("output")).succeeded();
        } else {
            Command.run("-d", Reference.copy("sound/" + name, folder), "-s").succeeded();
        }
        assertThat(Command.table(folder.resolve("output/system_response.csv")))
                .isNotEmpty()
                .allSatisfy(row -> {
                    assertThat(Command.number(row, "output_mean"))
                            .isBetween(
                                    name.equals("never-fails") ? 1.0 : 0, name.equals("always-fails") ? 0 : 1.000001);
                    assertThat(Command.number(row, "recovery_time_100pct")).isNotNegative();
                });
    }

    @ParameterizedTest
    @MethodSource("modelsWithExpectedResults")
    void flowCasesMatch(String name, String extension) throws Exception {
        Job job = job("sound/" + name, extension);
        List<CSVRecord> cases = Command.table(Reference.path("sound/" + name + "/expected/flow_cases.csv"));
        assertThat(cases).isNotEmpty();
        for (CSVRecord expected : cases) {
            Facility damaged = inStates(job.facility(), expected.get("damage_states"));
            EventResult event = simulate(damaged, job, 1, 1).get(0);
            assertThat(event.loss().mean())
                    .as(expected.toString())
                    .isCloseTo(Command.number(expected, "loss"), within(1e-8));
            for (int line = 0; line < damaged.lines().size(); line++) {
                assertThat(event.lineOutput(line))
                        .as(expected.toString())
                        .isCloseTo(
                                Command.number(
                                        expected, damaged.lines().get(line).node()),
                                within(1e-8));
            }
        }
    }

    /** The facility with curves that put each component in the listed state for certain, so that the real engine runs the case. */
    private static Facility inStates(Facility facility, String listed) {
        Map<String, Integer> states = Arrays.stream(listed.split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));
        List<Component> components = facility.components().stream()
                .map(component -> {
                    List<DamageState> certain = new ArrayList<>();
                    for (DamageState state : component.type().states()) {
                        Curve curve = new Lognormal(
                                certain.size() < states.getOrDefault(component.id(), 0) ? 1e-9 : 1e9, 0.1, 0);
                        certain.add(
                                new DamageState(state.name(), curve, state.damageRatio(), state.functionality(), null));
                    }
                    return new Component(
                            component.id(),
                            new ComponentType(component.id(), certain),
                            component.componentClass(),
                            component.costFraction(),
                            component.nodeType(),
                            component.operatingCapacity(),
                            null,
                            component.siteId());
                })
                .toList();
        return new Facility(components, facility.connections(), facility.supplies(), facility.lines());
    }

    @ParameterizedTest
    @MethodSource("modelsWithExpectedResults")
    void theSystemResponseMatchesWithinFourStandardErrors(String name, String extension) throws Exception {
        Job job = job("sound/" + name, extension);
        int samples = 40_000;
        List<CSVRecord> rows = Command.table(Reference.path("sound/" + name + "/expected/system_response.csv"));
        List<EventResult> events = simulate(
                job.facility(),
                job,
                samples,
                rows.stream()
                        .mapToDouble(row -> Command.number(row, "hazard_intensity"))
                        .toArray());
        assertThat(events).isNotEmpty().hasSameSizeAs(rows);
        for (int level = 0; level < rows.size(); level++) {
            CSVRecord row = rows.get(level);
            agree(events.get(level).loss(), row, "loss_mean", Command.number(row, "loss_std"));
            agree(events.get(level).output(), row, "output_mean", Command.number(row, "output_std"));
            for (int state = 0; state < job.scenario().stateNames().size(); state++) {
                String column = "pe_" + job.scenario().stateNames().get(state);
                double probability = Command.number(row, column);
                agree(
                        events.get(level).exceedance(FragilityBasis.LOSS, state),
                        row,
                        column,
                        Math.sqrt(probability * (1 - probability)));
            }
        }
    }

    private static void agree(Estimate ours, CSVRecord row, String column, double theirDeviation) {
        double error = Math.hypot(ours.standardError(), theirDeviation / Math.sqrt(Command.number(row, "samples")));
        // The expected values are printed to five decimals.
        assertThat(ours.mean())
                .as(column + " at " + row.get(0))
                .isCloseTo(Command.number(row, column), within(4 * error + 5e-6));
    }

    @ParameterizedTest
    @CsvSource({"bridge, 2.152e-2", "dodecahedron, 2.879601e-3"})
    void theNetworksFailAsOftenAsEnumerationSays(String name, double exact) throws Exception {
        Job job = job("networks/" + name, "json");
        Estimate output =
                simulate(job.facility(), job, 400_000, 0.2776062419).get(0).output();
        assertThat(1 - output.mean()).isCloseTo(exact, within(4 * output.standardError()));
    }

    @ParameterizedTest
    @CsvSource({
        "coal-600mw-swapped, beta and location look swapped, 1",
        "pumping-station-shifted, sit under upper_limit and lower_limit, 2",
        "piecewise-limits, limits are reversed, 1"
    })
    void everyFaultyModelIsRefusedWithItsRealCause(String name, String cause, int errors) throws IOException {
        for (String extension : List.of("xlsx", "json")) {
            Command.run("run", Reference.model("faulty/" + name, extension), "--out", folder)
                    .refusedWith(cause, "Nothing was run: " + errors + " error");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "substation-66kv, true",
        "substation-230kv, false",
        "water-treatment-400ml, false",
        "coal-600mw, false",
        "rail-network, false",
        "rail-network-2020, false"
    })
    void aJsonThatDisagreesWithItsWorkbookIsPointedOut(String name, boolean disagrees) {
        assertThat(Command.run("check", Reference.path("sound/" + name))
                        .succeeded()
                        .err()
                        .contains("disagree"))
                .isEqualTo(disagrees);
    }

    @Test
    void theFilesHaveSirasLayout() throws IOException {
        Command.run("-d", Reference.copy("sound/substation-66kv", folder), "-sf")
                .succeeded();
        BiFunction<String, Integer, List<String>> ours =
                (file, row) -> fields(folder.resolve("output").resolve(file), row);
        BiFunction<String, Integer, List<String>> siras =
                (file, row) -> fields(Reference.path("sira-output").resolve(file), row);
        assertThat(ours.apply("system_response.csv", 0))
                .startsWith(siras.apply("system_response.csv", 0).toArray(String[]::new));
        for (String file : List.of(
                "system_output_vs_hazard_intensity.csv", "component_response.csv", "risk_summary_statistics.csv")) {
            assertThat(ours.apply(file, 0)).isEqualTo(siras.apply(file, 0));
        }
        assertThat(ours.apply("system_output_vs_hazard_intensity.csv", 1))
                .isEqualTo(siras.apply("system_output_vs_hazard_intensity.csv", 1));
        assertThat(ours.apply("comptype_response.csv", 0))
                .containsExactlyInAnyOrderElementsOf(siras.apply("comptype_response.csv", 0));
        for (int row = 1; row <= 2; row++) {
            assertThat(ours.apply("component_response.csv", row)).isEqualTo(siras.apply("component_response.csv", row));
            assertThat(ours.apply("comptype_response.csv", row)).isEqualTo(siras.apply("comptype_response.csv", row));
        }
        for (String file : List.of("system_model_fragility.json", "risk_summary_statistics.json")) {
            assertHasKeys(
                    new ObjectMapper()
                            .readTree(folder.resolve("output").resolve(file).toFile()),
                    new ObjectMapper()
                            .readTree(
                                    Reference.path("sira-output").resolve(file).toFile()));
        }
    }

    private static void assertHasKeys(JsonNode ours, JsonNode siras) {
        assertThat(ours.getNodeType()).isEqualTo(siras.getNodeType());
        siras.properties().forEach(entry -> assertHasKeys(ours.path(entry.getKey()), entry.getValue()));
    }

    private static List<String> fields(Path file, int row) {
        try {
            return List.of(Files.readAllLines(file).get(row).split(",", -1));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
