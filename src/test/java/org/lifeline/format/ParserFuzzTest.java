package org.lifeline.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifeline.analysis.rare.DistributionFamily;
import org.lifeline.analysis.rare.LimitState;
import org.lifeline.analysis.rare.RandomVariable;
import org.lifeline.engine.Progress;
import org.lifeline.format.config.ConfigReader;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.hazard.HazardFileReader;
import org.lifeline.format.library.CurveLibraryReader;
import org.lifeline.format.observations.ObservationReader;
import org.lifeline.format.risk.HazardCurveFile;
import org.lifeline.format.risk.PointTable;
import org.lifeline.format.sira.JsonModelReader;
import org.lifeline.format.statevector.StateVectorFile;
import org.lifeline.format.stix.StixFile;
import org.lifeline.model.Facility;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.Scenario;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.check.ScenarioCheck;
import org.lifeline.model.paste.TabSeparated;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.LoadParser;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

/** Every reader gives a result or a refusal for any mutation of a sound input. The time limit only turns a hang into a failure. */
class ParserFuzzTest {
    private static final int ROUNDS = Integer.getInteger("lifeline.fuzz.rounds", 300);
    private static final List<String> TOKENS = List.of(
            "\"",
            "'",
            ",",
            ";",
            "\n",
            "\r",
            "\t",
            "\0",
            "\ufeff",
            "\u00e9",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "<",
            ">",
            "&",
            "#",
            "$$",
            "=",
            ":",
            "\\",
            "-",
            "^",
            "0",
            "-1",
            "1e999",
            "1e-999",
            "NaN",
            "null",
            "2147483647",
            "99999999999999999999",
            "%",
            "[".repeat(3000),
            "(".repeat(3000),
            "-".repeat(3000),
            "9".repeat(3000),
            " ".repeat(3000));

    @TempDir
    static Path folder;

    @FunctionalInterface
    private interface Parser {
        Object parse(InputFile file) throws InputException, IOException;
    }

    private record Subject(String name, String sound, Parser parser) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static List<Problem> none() {
        return new ArrayList<>();
    }

    private static String textOf(InputFile file) {
        return new String(file.bytes(), StandardCharsets.UTF_8);
    }

    static Stream<Subject> studies() throws IOException {
        Facility plant = Plant.facility(Plant.waterworks());
        Scenario scenario = Plant.scenario();
        Parser config = file ->
                new ScenarioCheck(ConfigReader.read(file, none()), "config", Plant.waterworks(), "model").scenario();
        Parser hazard = file -> HazardFileReader.read(
                Files.write(folder.resolve(file.name()), file.bytes()),
                Optional.empty(),
                plant,
                scenario,
                none(),
                Progress.NONE);
        Path json = folder.resolve("model.json");
        Command.run(
                        "convert",
                        Workbooks.project(folder, Plant.waterworks(), "{}").resolve("input/model.xlsx"),
                        json)
                .succeeded();
        return Stream.of(
                new Subject(
                        "config.ini",
                        "[hazard]\nPGA_MAX = 1.2 # top\nRESTORATION_STREAMS = [2,\n  5]\nSCENARIO_NAME = 'a \\'b\\''\nFIT_PE_DATA = True\n",
                        config),
                new Subject(
                        "config.json",
                        "{\"A\": {\"NUM_SAMPLES\": 20, \"PGA_STEP\": \"0,1\", \"RISK_LOAD\": \"gumbel:3,0.4\", \"LEVEE_POINTS\": \"3:4; 4:2\", \"FOCAL_HAZARD_SCENARIOS\": [0.2, \"e\"]}}",
                        config),
                new Subject(
                        "model.json",
                        Files.readString(json).replaceAll("\\s+", " "),
                        file -> ModelCheck.check(JsonModelReader.read(file, none()), "model")),
                new Subject("long.csv", "event_id,site_id,PGA\ne1,1,0.1\ne1,2,0.2\n\"e 2\",2,0.3\n", hazard),
                new Subject("wide.csv", "pos_x;pos_y;a;b\n150,1;-35;0,1;0,2\n150,4;-35;0,3;0,4\n", hazard));
    }

    static Stream<Subject> data() {
        return Stream.of(
                new Subject(
                        "curves.csv",
                        "#,,\"investigation_time=50.0, imt='PGA'\"\nlon,lat,depth,poe-0.1,poe-0.2,poe-0.4\n150,-35,0,0.5,0.1,0.01\n",
                        file -> {
                            HazardCurveFile read =
                                    HazardCurveFile.read(file, IntensityMeasure.UNSTATED, ColumnChoices.NONE, none());
                            return read.curve(
                                    read.sites().get(0), Plant.scenario().measure(), none());
                        }),
                new Subject(
                        "usgs.json",
                        "{\"response\": [{\"metadata\": {\"latitude\": 1, \"longitude\": 2, \"imt\": {\"value\": \"PGA\"}, \"xvals\": [0.1, 0.2]}, \"data\": [{\"yvals\": [0.1, 0.01]}]}]}",
                        file -> {
                            HazardCurveFile read =
                                    HazardCurveFile.read(file, IntensityMeasure.UNSTATED, ColumnChoices.NONE, none());
                            return read.curve(
                                    read.sites().get(0), Plant.scenario().measure(), none());
                        }),
                new Subject(
                        "periods.csv",
                        "event,AEP (%),PGA (m/s2)\n1,10,0.5\n2,1,2.5\n",
                        file -> PointTable.RETURN_PERIODS.read(
                                file, Plant.scenario().measure(), ColumnChoices.NONE, none())),
                new Subject(
                        "matrix.csv",
                        "PGA,total,DS0,DS1,DS2\n0.2,10,5,4,1\n0.4,10,1,4,5\n",
                        file -> ObservationReader.read(file, IntensityMeasure.UNSTATED, ColumnChoices.NONE, none())),
                new Subject(
                        "points.csv",
                        ",h,beta\n0,3.0,4.2\n1,4.0,2.9\n",
                        file -> PointTable.RELIABILITY.read(
                                file, IntensityMeasure.UNSTATED, ColumnChoices.NONE, none())),
                new Subject(
                        "observations.csv",
                        "intensity,failed,total\n0.2,1,10\n0.4,5,10\n0.8,9,10\n",
                        file -> ObservationReader.read(file, IntensityMeasure.UNSTATED, ColumnChoices.NONE, none())),
                new Subject(
                        "pelicun.csv",
                        "ID,Incomplete,Demand-Type,Demand-Unit,LS1-Family,LS1-Theta_0,LS1-Theta_1,LS1-DamageStateWeights,LS2-Family,LS2-Theta_0,LS2-Theta_1\nA.1,0,Peak Ground Acceleration,g,lognormal,0.2,0.5,0.5 | 0.5,multilinear_CDF,\"0.1,0.4|0,1\",\n",
                        CurveLibraryReader::read),
                new Subject("nrml.xml", """
                <nrml xmlns="http://openquake.org/xmlns/nrml/0.5"><fragilityModel id="m"><limitStates>a b</limitStates>
                <fragilityFunction id="c" format="continuous" shape="logncdf"><imls imt="PGA" noDamageLimit="0.05" minIML="0" maxIML="3"/><params ls="a" mean="0.3" stddev="0.1"/><params ls="b" mean="0.6" stddev="0.2"/></fragilityFunction>
                <fragilityFunction id="d" format="discrete"><imls imt="PGA">0.1 0.5</imls><poes ls="a">0.1 0.9</poes><poes ls="b">0 0.5</poes></fragilityFunction>
                </fragilityModel></nrml>""", CurveLibraryReader::read),
                new Subject(
                        "vector.dat",
                        "GS 2\n-20 0 20\n1 1 1\nBN 1\n0.01 0.1 0.9\nDS 1 2\n0.1 0.5 0.9\n0.1 0.5 0.9\nRL 1\n0.5 1 5\nBT 1\n1 2 9\n1 3 9\n$$\n",
                        file -> StateVectorFile.read(file, none())),
                new Subject(
                        "event.txt",
                        "max(y1, 2*y2^2) - sqrt(abs(y3)) > h + 1.5e0 && y1 < 3",
                        file -> new LimitState(
                                textOf(file),
                                Collections.nCopies(3, new RandomVariable(DistributionFamily.BN, List.of())),
                                none())),
                new Subject("pasted.txt", "a\t\"b\"\"\nc\"\t1,5\r\n\t\t2\n", file -> TabSeparated.parse(textOf(file))),
                new Subject("loads.txt", "-9:0:1.5", file -> LoadParser.range(textOf(file))),
                new Subject(
                        "levee.stix",
                        "{\"Id\": \"20\", \"Label\": \"a\", \"PhreaticLineId\": \"22\", \"HeadLines\": [{\"Id\": \"22\", \"Points\": [{\"X\": 0, \"Z\": -4.0}]}], \"Stages\": [{\"WaternetId\": \"20\"}], \"Calculations\": [{\"ResultId\": \"20\"}], \"ReliabilityIndex\": 2.5}",
                        file -> {
                            StixFile levee = new StixFile(new InputFile(file.path(), zipped(file.bytes())));
                            return List.of(
                                    levee.points(none()), levee.atLevel(1).bytes());
                        }));
    }

    private static byte[] zipped(byte[] document) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String part : List.of("scenarios", "waternets", "results/bishopreliability")) {
                zip.putNextEntry(new ZipEntry(part + "/part.json"));
                zip.write(document);
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @MethodSource({"studies", "data"})
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anyInputGivesAResultOrARefusal(Subject subject) throws Exception {
        assertThat(subject.parser().parse(InputFile.ofText(subject.name(), subject.sound())))
                .isNotNull();
        Random random = new Random(subject.name().hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = mutated(subject.sound(), random);
            Throwable thrown =
                    catchThrowable(() -> subject.parser().parse(new InputFile(Path.of(subject.name()), bytes)));
            if (thrown instanceof InputException refusal) {
                assertThat(refusal.problems())
                        .isNotEmpty()
                        .allMatch(
                                problem -> !problem.remedy().isBlank()
                                        && problem.message().length() < 2000,
                                "has a remedy, and is short");
            } else if (thrown != null) {
                throw new AssertionError(
                        new String(bytes, StandardCharsets.UTF_8).replaceAll("(.)\\1{50,}+", "$1..."), thrown);
            }
        }
    }

    private static byte[] mutated(String sound, Random random) {
        StringBuilder text = new StringBuilder(sound);
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + 1 + random.nextInt(12));
            String token = TOKENS.get(random.nextInt(TOKENS.size()));
            Matcher number = Pattern.compile("[0-9][0-9.]*+").matcher(text);
            switch (random.nextInt(6)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(from, token);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                case 3 -> text.setLength(from);
                default ->
                    text.replace(
                            number.find(from) ? number.start() : from, number.find(from) ? number.end() : to, token);
            }
        }
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        if (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }
}
