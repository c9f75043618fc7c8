package org.lifeline.format.stix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.Json;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Reads the reliability results of a D-Stability file, and writes it again with another water level. */
public final class StixFile {
    private final StixArchive archive;
    private final List<Calculation> calculations = new ArrayList<>();
    private final List<StixArchive.Part> owners = new ArrayList<>();
    private final List<StixArchive.Part> waternets;

    private record Calculation(String label, String resultId, String waternetId) {}

    /** Since 2023 a scenario holds stages and calculations, which are of its last stage. Before, each stage had its own result. */
    public StixFile(InputFile file) throws InputException {
        archive = new StixArchive(file);
        waternets = archive.parts("waternets");
        for (StixArchive.Part scenario : archive.parts("scenarios")) {
            owners.add(scenario);
            String waternet = StixArchive.objects(scenario.json(), "Stages").stream()
                    .map(StixFile::waternetOf)
                    .reduce("", (earlier, later) -> later);
            StixArchive.objects(scenario.json(), "Calculations")
                    .forEach(calculation -> calculations.add(new Calculation(
                            StixArchive.text(scenario.json(), "Label") + ", " + StixArchive.text(calculation, "Label"),
                            StixArchive.text(calculation, "ResultId"),
                            waternet)));
        }
        for (StixArchive.Part stage : archive.parts("stages")) {
            owners.add(stage);
            calculations.add(new Calculation(
                    StixArchive.text(stage.json(), "Label"),
                    StixArchive.text(stage.json(), "ResultId"),
                    waternetOf(stage.json())));
        }
        if (calculations.isEmpty()) {
            throw new InputException(
                    archive.name, "The file has no calculation.", "Choose a D-Stability file that has one.");
        }
    }

    /** A stage that takes its pore pressures from a mesh keeps its water lines, but does not use them. */
    private static String waternetOf(ConfigValue.Members stage) {
        return StixArchive.text(stage, "WaterDefinitionType").equals("WaterMesh")
                ? ""
                : StixArchive.text(stage, "WaternetId");
    }

    /** Warns if the first point of a phreatic line, which the load moves, seems to be on the land side. */
    public void checkWaterSide(List<Problem> warnings) throws InputException {
        for (Calculation calculation : calculations) {
            landSideFirst(calculation).ifPresent(problem -> warnings.add(problem.asWarning()));
        }
    }

    private Optional<Problem> landSideFirst(Calculation calculation) throws InputException {
        List<ConfigValue.Members> line = phreaticLine(calculation);
        double first = line.isEmpty() ? Double.NaN : height(line.get(0)).orElse(Double.NaN);
        double last =
                line.isEmpty() ? Double.NaN : height(line.get(line.size() - 1)).orElse(Double.NaN);
        return last > first
                ? Optional.of(Problem.inFile(
                        archive.name,
                        "The load of " + Names.quote(calculation.label())
                                + " is the first point of its phreatic line, at " + Numbers.exact(first)
                                + ", though the last is higher, at " + Numbers.exact(last) + ".",
                        "If the outer water is on the right, mirror the section."))
                : Optional.empty();
    }

    private static OptionalDouble height(ConfigValue.Members point) {
        return Numbers.parse(StixArchive.text(point, "Z"));
    }

    /** A point for each calculation that has a reliability index, and a warning for each that has none. */
    public List<ReliabilityPoint> points(List<Problem> warnings) throws InputException {
        List<StixArchive.Part> results = archive.parts("results/[^/]*reliability");
        List<ReliabilityPoint> points = new ArrayList<>();
        for (Calculation calculation : calculations) {
            Optional<ConfigValue.Members> result = byId(documents(results), calculation.resultId(), "results");
            OptionalDouble beta = Numbers.parse(result.map(json -> StixArchive.text(json, "ReliabilityIndex"))
                    .orElse(""));
            OptionalDouble load = waterLevel(calculation).map(StixFile::height).orElse(OptionalDouble.empty());
            String named = "The calculation " + Names.quote(calculation.label());
            if (beta.isEmpty() || load.isEmpty()) {
                warnings.add((beta.isEmpty()
                                ? Problem.inFile(
                                        archive.name,
                                        named + " has no reliability index.",
                                        "Make it probabilistic, calculate it in D-Stability, and save the file.")
                                : Problem.inFile(
                                        archive.name,
                                        named + " uses no phreatic line, and so has no load.",
                                        "Give its last stage one, and define its water by lines and not by a mesh."))
                        .asWarning());
                continue;
            }
            if (StixArchive.text(result.orElseThrow(), "Converged").equals("false")) {
                warnings.add(Problem.inFile(
                                archive.name,
                                named + " did not converge.",
                                "Check its result in D-Stability before you use it.")
                        .asWarning());
            }
            // A low level, as a sweep makes them, has this shape too.
            landSideFirst(calculation).ifPresent(problem -> warnings.add(problem.asNote()));
            points.add(new ReliabilityPoint(
                    load.getAsDouble(),
                    beta.getAsDouble(),
                    archive.name + (calculations.size() > 1 ? ": " + calculation.label() : "")));
        }
        return points;
    }

    /** The file with the first point of each calculation's phreatic line at this level, and without its results or its checksum. */
    public FileContent atLevel(double level) throws InputException {
        Set<ConfigValue> moved = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Calculation calculation : calculations) {
            waterLevel(calculation).ifPresent(moved::add);
        }
        if (moved.isEmpty()) {
            throw new InputException(
                    archive.name, "No calculation has a phreatic line to move.", "Draw one in D-Stability.");
        }
        Map<String, byte[]> entries = new LinkedHashMap<>(archive.entries);
        entries.keySet().removeIf(entry -> entry.matches("(?i)(.*/)?(results/.*|checksum)"));
        for (StixArchive.Part part :
                Stream.concat(waternets.stream(), owners.stream()).toList()) {
            ConfigValue.Members changed = (ConfigValue.Members)
                    rewritten(part.json(), moved, new ConfigValue.Scalar(Numbers.exact(level), false));
            entries.put(
                    part.entry(),
                    Json.document(json -> {
                                for (ConfigValue.Member member : changed.members()) {
                                    Json.member(json, member);
                                }
                            })
                            .bytes());
        }
        return out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
            zip.finish();
        };
    }

    private static ConfigValue rewritten(ConfigValue value, Set<ConfigValue> moved, ConfigValue level) {
        if (value instanceof ConfigValue.Items list) {
            return new ConfigValue.Items(list.items().stream()
                    .map(item -> rewritten(item, moved, level))
                    .toList());
        }
        return !(value instanceof ConfigValue.Members object)
                ? value
                : new ConfigValue.Members(object.members().stream()
                        .map(member -> new ConfigValue.Member(
                                member.name(),
                                member.name().equals("ResultId")
                                        ? ConfigValue.Scalar.NULL
                                        : member.name().equals("Z") && moved.contains(value)
                                                ? level
                                                : rewritten(member.value(), moved, level),
                                member.line()))
                        .toList());
    }

    private Optional<ConfigValue.Members> waterLevel(Calculation calculation) throws InputException {
        return phreaticLine(calculation).stream()
                .findFirst()
                .filter(point -> height(point).isPresent());
    }

    private List<ConfigValue.Members> phreaticLine(Calculation calculation) throws InputException {
        Optional<ConfigValue.Members> net = byId(documents(waternets), calculation.waternetId(), "waternets");
        return net.isEmpty()
                ? List.of()
                : byId(
                                StixArchive.objects(net.get(), "HeadLines"),
                                StixArchive.text(net.get(), "PhreaticLineId"),
                                "head lines")
                        .map(line -> StixArchive.objects(line, "Points"))
                        .orElse(List.of());
    }

    private static List<ConfigValue.Members> documents(List<StixArchive.Part> parts) {
        return parts.stream().map(StixArchive.Part::json).toList();
    }

    private Optional<ConfigValue.Members> byId(List<ConfigValue.Members> objects, String id, String kind)
            throws InputException {
        List<ConfigValue.Members> found = objects.stream()
                .filter(object ->
                        !id.isEmpty() && StixArchive.text(object, "Id").equals(id))
                .toList();
        if (found.stream().anyMatch(other -> !other.hasSameContent(found.get(0)))) {
            throw archive.ambiguous(kind + " with the id " + Names.quote(id));
        }
        return found.stream().findFirst();
    }
}
