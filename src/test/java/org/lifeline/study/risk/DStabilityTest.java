package org.lifeline.study.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.model.problem.Problem;
import org.lifeline.testing.Command;
import org.lifeline.testing.Reference;

class DStabilityTest {
    private static final String WATERNET = """
            {"Id": "20", "PhreaticLineId": "22", "HeadLines": [{"Id": "21", "Points": [{"X": 0, "Z": 9}]}, {"Id": "22", "Points": [{"X": 0, "Z": -4.0}, {"X": 5, "Z": -7.0}]}]}""";
    private static final String SCENARIO = """
            {"Label": "High water", "Stages": [{"WaternetId": "19"}, {"WaternetId": "20"}], "Calculations": [{"Label": "Bishop", "ResultId": "28"}, {"Label": "Spencer", "ResultId": "29"}]}""";

    @TempDir
    Path folder;

    /** Stands in for the console: β is minus the water level. The level 1 fails, and 2 hangs. */
    public static final class Console {
        private Console() {}

        public static void main(String[] arguments) throws Exception {
            Map<String, String> entries = unzip(Path.of(arguments[0]));
            double level = new ObjectMapper()
                    .readTree(entries.get("waternets/waternets.json"))
                    .at("/HeadLines/1/Points/0/Z")
                    .asDouble();
            if (level == 1) {
                System.out.println("No licence");
                System.exit(3);
            }
            Thread.sleep(level == 2 ? 600_000 : 0);
            entries.put(
                    "scenarios/scenario.json",
                    entries.get("scenarios/scenario.json").replaceFirst("null", "\"7\""));
            entries.put("results/bishopreliability/result.json", result("7", Double.toString(-level)));
            zip(Path.of(arguments[0]), entries);
        }
    }

    private static String result(String id, String beta) {
        return "{\"Id\": \"" + id + "\", \"ReliabilityIndex\": " + beta + "}";
    }

    private static Path zip(Path file, Map<String, String> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static Map<String, String> unzip(Path file) throws IOException {
        Map<String, String> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return entries;
    }

    private Path base(String second) throws IOException {
        return zip(
                folder.resolve("dike $(touch x); a.stix"),
                Map.of(
                        "scenarios\\scenario.json",
                        SCENARIO,
                        "waternets/waternets.json",
                        WATERNET,
                        "checksum",
                        "0",
                        "soils.json",
                        "{\"Cohesion\": \"NaN\"}",
                        "results\\bishopreliability/a.json",
                        result("28", "1.5"),
                        "results/spencerreliability/b.json",
                        result("29", second)));
    }

    private Path console() throws IOException {
        Path script = Files.writeString(
                folder.resolve("the console"),
                "#!/bin/sh\nexec '" + Path.of(System.getProperty("java.home"), "bin", "java")
                        + "' -XX:TieredStopAtLevel=1 -cp '" + System.getProperty("java.class.path") + "' '"
                        + Console.class.getName() + "' \"$1\"\n");
        return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    private Command solve(String loads, Object... more) throws IOException {
        return Command.run(Stream.concat(
                        Stream.of(
                                "fragility",
                                "--stix",
                                base("2"),
                                "--loads",
                                loads,
                                "--out",
                                folder.resolve("out"),
                                "--solver",
                                console(),
                                "--json"),
                        Arrays.stream(more))
                .toArray());
    }

    @Test
    @Reference.Needed
    void theTutorialsFilesGiveTheirIndices() throws IOException {
        JsonNode point = Command.run("fragility", "--stix", Reference.path("d-stability/waterlevel_fc.stix"), "--json")
                .json()
                .at("/points/0");
        assertThat(point.get("load").asDouble()).isEqualTo(-4);
        assertThat(point.get("beta").asDouble()).isCloseTo(-1.205567, within(1e-6));
        assertThat(Command.run("fragility", "--stix", Reference.path("d-stability/berm"), "--json")
                        .json()
                        .findValues("beta")
                        .stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {-1.0791, -0.7058, -0.3002, 0.2756}, within(1e-4));
    }

    @Test
    void eachCalculationIsListedOrNamedAsLackingAResult() throws Exception {
        List<Problem> warnings = new ArrayList<>();
        assertThat(DStability.read(base("2.5"), warnings))
                .extracting(ReliabilityPoint::load, ReliabilityPoint::beta)
                .containsExactly(tuple(-4.0, 1.5), tuple(-4.0, 2.5));
        assertThat(DStability.read(base("\"NaN\""), warnings)).hasSize(1);
        assertThat(warnings)
                .extracting(Problem::fault)
                .anyMatch(fault -> fault.contains("same water level"))
                .anyMatch(fault -> fault.contains("High water, Spencer"));
    }

    @Test
    void aFileFromBeforeScenariosIsRead() throws Exception {
        Path old = zip(
                folder.resolve("old.stix"),
                Map.of(
                        "stages\\stage.json",
                        "{\"Label\": \"One\", \"WaternetId\": \"20\", \"ResultId\": \"5\"}",
                        "waternets\\waternets.json",
                        WATERNET,
                        "results\\upliftvanreliability\\r.json",
                        result("5", "3.25")));
        assertThat(DStability.read(old, new ArrayList<>())).containsExactly(new ReliabilityPoint(-4, 3.25, "old.stix"));
        Command.run("fragility", "--stix", Files.writeString(folder.resolve("bad.stix"), "text"))
                .refusedWith("not a D-Stability file");
    }

    @Test
    void aVariantHasItsLevelAndNoStaleResult() throws Exception {
        Map<String, String> variant =
                unzip(DStability.writeVariants(base("2"), List.of(-2.5), folder.resolve("out"), new ArrayList<>())
                        .get(0));
        assertThat(variant)
                .containsOnlyKeys("scenarios/scenario.json", "waternets/waternets.json", "soils.json")
                .containsEntry("soils.json", "{\"Cohesion\": \"NaN\"}");
        assertThat(new ObjectMapper()
                        .readTree(variant.get("waternets/waternets.json"))
                        .findValues("Z"))
                .extracting(JsonNode::asDouble)
                .containsExactly(9.0, -2.5, -7.0);
        assertThat(new ObjectMapper()
                        .readTree(variant.get("scenarios/scenario.json"))
                        .findValues("ResultId"))
                .allMatch(JsonNode::isNull);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theConsoleIsRunOnEachLevelAndItsFailuresAreNamed() throws IOException {
        assertThat(solve("-3:-2:1").json().findValues("beta"))
                .extracting(JsonNode::asDouble)
                .containsExactly(3.0, 2.0);
        Command partly = solve("1:3:2");
        partly.refusedWith("status 3", "No licence", "leave out 1 of 2 files");
        assertThat(new ObjectMapper().readTree(partly.out()).findValues("beta"))
                .extracting(JsonNode::asDouble)
                .containsExactly(-3.0);
        solve("2:2:1", "--timeout", 1).refusedWith("stopped after 1 second");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void cancellingEndsTheConsole() throws Exception {
        List<Path> files = DStability.writeVariants(base("2"), List.of(2.0), folder.resolve("out"), new ArrayList<>());
        List<ProcessHandle> started = new ArrayList<>();
        Set<ProcessHandle> before = ProcessHandle.current().children().collect(Collectors.toSet());
        assertThatThrownBy(() -> DStability.solve(
                        console(),
                        files,
                        Duration.ofHours(1),
                        share -> {
                            if (started.addAll(ProcessHandle.current()
                                    .children()
                                    .filter(child -> !before.contains(child))
                                    .toList())) {
                                throw new CancellationException();
                            }
                        },
                        new ArrayList<>()))
                .isInstanceOf(CancellationException.class);
        assertThat(started.get(0).onExit().get(60, TimeUnit.SECONDS).isAlive()).isFalse();
    }

    private Path single(String name, String stage, String waternet, String... results) throws IOException {
        Map<String, String> entries = new HashMap<>(Map.of(
                "scenarios/scenario.json",
                "{\"Stages\": [{\"WaternetId\": \"20\"" + stage + "}], \"Calculations\": [{\"ResultId\": \"5\"}]}",
                "waternets/waternets.json",
                waternet));
        Stream.of(results)
                .forEach(beta -> entries.put("results/bishopreliability/" + beta + ".json", result("5", beta)));
        return zip(folder.resolve(name), entries);
    }

    @Test
    void aBadFileIsNamedAndFailsTheCommandButDoesNotHideTheOthers() throws Exception {
        Files.writeString(folder.resolve("a.stix"), "text");
        Files.writeString(folder.resolve("._b.stix"), "attributes");
        single("b.stix", "", WATERNET, "3.5");
        Command read = Command.run("fragility", "--stix", folder, "--json");
        read.refusedWith("error: a.stix: This is not a D-Stability file", "leave out 1 of 2 files: a.stix.");
        assertThat(new ObjectMapper().readTree(read.out()).findValues("beta"))
                .extracting(JsonNode::asDouble)
                .containsExactly(3.5);
    }

    @Test
    void aLoadOrAnIndexThatIsInDoubtGivesNoPoint() throws Exception {
        Command.run("fragility", "--stix", single("twice.stix", "", WATERNET, "1", "2"))
                .refusedWith("two different results");
        Command.run(
                        "fragility",
                        "--stix",
                        single("mesh.stix", ", \"WaterDefinitionType\": \"WaterMesh\"", WATERNET, "1"))
                .refusedWith("no load");
        Command.run(
                        "fragility",
                        "--stix",
                        single("null.stix", "", WATERNET.replace("{\"X\": 0, \"Z\": -4.0}", "null"), "1"))
                .refusedWith("no load");
    }

    @Test
    void movingThePointOnTheLandSideGetsAWarning() throws Exception {
        Path mirrored = single("mirrored.stix", "", WATERNET.replace("-7.0", "2.0"), "1");
        assertThat(Command.run("fragility", "--stix", mirrored, "--loads", "1:2:1", "--out", folder.resolve("out"))
                        .succeeded()
                        .err())
                .contains("warning:", "at -4, though the last is higher, at 2");
    }
}
