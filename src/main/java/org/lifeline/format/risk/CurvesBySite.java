package org.lifeline.format.risk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.FileNames;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * Reads hazard curves that have a row for each site and a column for each level. The headers are {@code poe-0.1} in
 * OpenQuake's exports, {@code PGA-0.1} in those of 2016, and bare levels in those of USGS's nshmp-haz.
 */
final class CurvesBySite {
    private static final Pattern LEVEL = Pattern.compile(
            "(?:(poe|[a-z]{2,12}(?:\\([0-9.,]+\\))?)-)?([0-9.,]+(?:e[+-]?[0-9]+)?)", Pattern.CASE_INSENSITIVE);
    private static final String TIME = "investigation_time\\W{1,4}([0-9]+(?:[.,][0-9]+)?(?:[eE][+-]?[0-9]+)?)";
    private static final ColumnRole ID = ColumnRole.named("site_id", "customsiteid", "siteid", "name");
    private static final ColumnRole LONGITUDE = ColumnRole.named("longitude", "lon|longitude");
    private static final ColumnRole LATITUDE = ColumnRole.named("latitude", "lat|latitude");

    private final CsvInput csv;
    private final Path path;
    private final List<Problem> problems;

    /** By the part of the header before the level, each level's column. */
    private final Map<String, Map<Double, Integer>> columns = new LinkedHashMap<>();

    CurvesBySite(CsvInput csv, Path path, List<Problem> problems) {
        this.csv = csv;
        this.path = path;
        this.problems = problems;
    }

    static boolean isHeader(List<String> header) {
        return header.stream().anyMatch(column -> column.matches("(?i)poe-[0-9.,e+-]+"))
                || ((LONGITUDE.isIn(header) || ID.isIn(header))
                        && header.stream().anyMatch(LEVEL.asMatchPredicate()));
    }

    List<HazardCurveFile.Site> sites(IntensityMeasure model) throws InputException {
        findLevels();
        requireCurves();
        double years = investigationTime();
        Map<String, IntensityMeasure> measures = new HashMap<>();
        for (String prefix : columns.keySet()) {
            measures.put(prefix, measure(prefix, model));
        }
        ColumnFinder finder = new ColumnFinder(csv.head(), ColumnChoices.NONE);
        int id = finder.find(ID);
        List<Integer> place = List.of(finder.find(LONGITUDE), finder.find(LATITUDE));
        List<HazardCurveFile.Site> sites = new ArrayList<>();
        while (csv.next()) {
            List<GivenCurve> curves = new ArrayList<>();
            for (Map.Entry<String, Map<Double, Integer>> curve : columns.entrySet()) {
                List<GivenCurve.Level> levels = new ArrayList<>();
                for (Map.Entry<Double, Integer> level : curve.getValue().entrySet()) {
                    int column = level.getValue();
                    levels.add(new GivenCurve.Level(
                            level.getKey(),
                            csv.number(column),
                            csv.line(),
                            csv.header().get(column)));
                }
                curves.add(new GivenCurve(Objects.requireNonNull(measures.get(curve.getKey())), years, levels));
            }
            sites.add(new HazardCurveFile.Site(
                    csv.field(id).isEmpty() ? Integer.toString(sites.size() + 1) : csv.field(id),
                    place.stream()
                            .map(csv::field)
                            .filter(text -> !text.isEmpty())
                            .toList(),
                    curves));
        }
        return sites;
    }

    private void findLevels() throws InputException {
        for (int column = 0; column < csv.header().size(); column++) {
            String header = csv.header().get(column);
            Matcher parts = LEVEL.matcher(header);
            if (!parts.matches() && !header.regionMatches(true, 0, "poe-", 0, 4)) {
                continue;
            }
            OptionalDouble level =
                    parts.matches() ? Numbers.parse(parts.group(2).replace(',', '.')) : OptionalDouble.empty();
            if (level.isEmpty() || levelsOf(parts.group(1)).put(level.getAsDouble(), column) != null) {
                throw new InputException(csv.head()
                        .problem(column, "This level is not a number, or stands twice.", "Correct the header."));
            }
        }
    }

    private Map<Double, Integer> levelsOf(@Nullable String prefix) {
        return columns.computeIfAbsent(
                prefix == null ? "" : prefix.equalsIgnoreCase("poe") ? "poe" : prefix, absent -> new LinkedHashMap<>());
    }

    /** OpenQuake's other exports have the same columns, and would pass for curves. */
    private void requireCurves() throws InputException {
        String fileName = FileNames.nameOf(path).toLowerCase(Locale.ROOT);
        String kind = stated("\\bkind *=[ '\"]*([\\w.-]+)")
                .or(() -> stated("^[\"\\s]*#\\s*(mean|std|max|quantile)\\b"))
                .orElse(fileName.matches("hazard_curve-std.*") ? "std" : "");
        if (kind.equalsIgnoreCase("std")) {
            throw new InputException(Problem.inFile(
                            csv.name(),
                            "This file holds standard deviations over the realizations, and no probabilities of exceedance.",
                            "Choose the file of the mean, a quantile or a realization.")
                    .at(1, "kind", kind));
        }
        if (!kind.isEmpty() && !kind.equalsIgnoreCase("mean")) {
            problems.add(Problem.note(
                    csv.name(), "These curves are of the kind " + Names.quote(kind) + ", and not the mean."));
        }
        boolean byMeasure = !columns.containsKey("") && !columns.containsKey("poe");
        if (byMeasure
                && (fileName.matches(".*hazard_(map|uhs).*")
                        || csv.head().preamble().contains("generated_by")
                        || columns.values().stream().anyMatch(CurvesBySite::looksLikeProbabilities))) {
            throw new InputException(
                    csv.name(),
                    "This looks like a hazard map, whose headers are probabilities and whose values are intensities.",
                    "Choose the hazard_curve file of the same calculation.");
        }
    }

    private static boolean looksLikeProbabilities(Map<Double, Integer> levels) {
        List<Double> listed = List.copyOf(levels.keySet());
        return listed.stream().allMatch(level -> level < 1)
                && (listed.size() < 3 || listed.get(0) > listed.get(listed.size() - 1));
    }

    /** 0 for USGS's files, which hold annual rates. */
    private double investigationTime() throws InputException {
        if (columns.keySet().equals(Set.of("")) && stated(TIME).isEmpty()) {
            problems.add(Problem.note(
                    csv.name(), "The values are read as annual rates of exceedance, as USGS writes them."));
            return 0;
        }
        double years = Numbers.parse(required(TIME, "investigation_time=50.0").replace(',', '.'))
                .orElse(0);
        if (years <= 0) {
            throw new InputException(
                    Problem.inFile(csv.name(), "The investigation time is not above 0.", "Give it in years.")
                            .at(1, "investigation_time", Numbers.exact(years)));
        }
        return years;
    }

    private IntensityMeasure measure(String prefix, IntensityMeasure model) throws InputException {
        String imt = "\\bimt *=[ '\"]*([^'\",;\\s(]+(?:\\([^)]*\\))?)";
        if (prefix.equals("poe") || (prefix.isEmpty() && stated(imt).isPresent())) {
            return IntensityMeasure.ofOpenQuake(required(imt, "imt='PGA'"));
        }
        return prefix.isEmpty() ? byFileName(model) : IntensityMeasure.ofOpenQuake(prefix);
    }

    /** nshmp-haz names the measure only in the path, as in {@code curves/SA0P2/total.csv}. Its units are OpenQuake's. */
    private IntensityMeasure byFileName(IntensityMeasure model) {
        Optional<String> named = Stream.concat(
                        Stream.of(FileNames.stemOf(path)),
                        Stream.ofNullable(path.toAbsolutePath().getParent()).map(FileNames::nameOf))
                .flatMap(part -> Pattern.compile("(?i)(?<![a-z])(PGA|PGV|SA[0-9]+P[0-9]+)(?![a-z])")
                        .matcher(part)
                        .results())
                .map(MatchResult::group)
                .findFirst();
        problems.add(named.map(name -> Problem.note(csv.name(), "The file's path gives its measure as " + name + "."))
                .orElse(Problem.warning(
                        csv.name(),
                        "Nothing in the file names its measure, so it is taken to be the model's, in USGS's unit: g, or cm/s for PGV.",
                        "Put the measure in the file's name, as in site-PGA.csv or site-SA0P2.csv.")));
        return named.map(IntensityMeasure::ofOpenQuake)
                .orElse(new IntensityMeasure(
                        "", IntensityMeasure.ofOpenQuake(model.name()).unit().equals("cm/s") ? "cm/s" : "g"));
    }

    private Optional<String> stated(String pattern) {
        return Optional.of(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)
                        .matcher(csv.head().preamble()))
                .filter(Matcher::find)
                .map(found -> found.group(1));
    }

    private String required(String pattern, String example) throws InputException {
        return stated(pattern)
                .orElseThrow(() -> new InputException(Problem.inFile(
                                csv.name(),
                                "The line above the header does not state " + example.replaceFirst("=.*", "") + ".",
                                "Keep the first line as OpenQuake wrote it, with " + example + ".")
                        .at(1, null, null)));
    }
}
