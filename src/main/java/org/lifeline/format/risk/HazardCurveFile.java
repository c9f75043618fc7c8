package org.lifeline.format.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.Point;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.CsvInput;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * An OpenQuake CSV of hazard curves, one for each site.
 *
 * @param years the investigation time that the probabilities are for
 */
public record HazardCurveFile(
        String name, String sha256, IntensityMeasure measure, double years, List<Double> levels, List<Site> sites) {
    private static final Pattern LEVEL = Pattern.compile("(?i)poe-(.+)");
    private static final String ADVICE =
            "Choose an OpenQuake hazard-curve CSV, whose columns are lon, lat and one poe-… for each level.";

    /** @param id its custom_site_id, or else its number from 1 */
    public record Site(String id, String place, int line, List<Double> probabilities) {
        public String label() {
            return id + (place.isEmpty() ? "" : " (" + place + ")");
        }
    }

    public static HazardCurveFile read(InputFile file, List<Problem> warnings) throws InputException {
        return CsvInput.read(
                file,
                header -> header.stream().anyMatch(column -> level(column).isPresent()),
                width -> List.of(),
                ADVICE,
                warnings,
                csv -> {
                    String preamble = TextDecoding.text(file, new ArrayList<>())
                            .lines()
                            .limit(csv.line() - 1L)
                            .collect(Collectors.joining("\n"));
                    double years = Numbers.parse(stated(
                                    preamble,
                                    "investigation_time\\W{1,4}([0-9]+(?:[.,][0-9]+)?(?:[eE][+-]?[0-9]+)?)",
                                    "investigation_time=50.0",
                                    file))
                            .orElse(0);
                    if (years <= 0) {
                        throw new InputException(Problem.inFile(
                                        file.name(), "The investigation time is not above 0.", "Give it in years.")
                                .at(1, "investigation_time", Numbers.exact(years)));
                    }
                    IntensityMeasure measure = IntensityMeasure.ofOpenQuake(
                            stated(preamble, "\\bimt *=[ '\"]*([^'\",;\\s]+)", "imt='PGA'", file));
                    List<Integer> columns = levelColumns(csv);
                    List<Site> sites = new ArrayList<>();
                    while (csv.next()) {
                        List<Double> probabilities = new ArrayList<>();
                        for (int column : columns) {
                            probabilities.add(csv.number(column));
                        }
                        String id = csv.field(CsvInput.column(csv.header(), "custom_site_id", "site_id"));
                        sites.add(new Site(
                                id.isEmpty() ? Integer.toString(sites.size() + 1) : id,
                                Stream.of("lon", "lat")
                                        .map(name -> csv.field(CsvInput.column(csv.header(), name)))
                                        .filter(text -> !text.isEmpty())
                                        .collect(Collectors.joining(", ")),
                                csv.line(),
                                probabilities));
                    }
                    if (sites.isEmpty()) {
                        throw new InputException(
                                file.name(),
                                "The file has a header but no sites.",
                                "Add their rows, or choose another file.");
                    }
                    return new HazardCurveFile(
                            file.name(),
                            file.sha256(),
                            measure,
                            years,
                            columns.stream()
                                    .map(column ->
                                            level(csv.header().get(column)).orElseThrow())
                                    .toList(),
                            sites);
                });
    }

    /** A site by its id or its number; with neither, the first. */
    public Site site(Optional<String> wanted, List<Problem> warnings) throws InputException {
        if (wanted.isEmpty() && sites.size() > 1) {
            warnings.add(Problem.inFile(
                            name,
                            "The file has " + sites.size() + " sites, and the first is used: "
                                    + sites.get(0).label() + ".",
                            "Choose one with RISK_HAZARD_SITE, or --site.")
                    .asWarning());
        }
        String id = wanted.orElse(sites.get(0).id());
        return find(id).orElseThrow(() -> new InputException(
                name,
                "There is no site " + Names.quote(id) + ".",
                "Give a site's id, or its number from 1 to " + sites.size() + "."));
    }

    public Optional<Site> find(String idOrNumber) {
        return Stream.concat(
                        sites.stream().filter(site -> site.id().equals(idOrNumber)),
                        IntStream.range(0, sites.size())
                                .filter(index -> idOrNumber.equals(Integer.toString(index + 1)))
                                .mapToObj(sites::get))
                .findFirst();
    }

    /** A site's annual rates, at intensities in the model's unit. */
    public HazardCurve curve(Site site, IntensityMeasure model) throws InputException {
        // A measure whose unit OpenQuake does not fix is taken to be in the model's.
        double factor = (measure.unit().isEmpty() ? new IntensityMeasure(measure.name(), model.unit()) : measure)
                .factorTo(model)
                .orElseThrow(() -> new InputException(Problem.inFile(
                                name,
                                "This is another intensity measure than the model's, " + model.label() + ".",
                                "Choose hazard curves of that measure.")
                        .at(1, "imt", measure.name())));
        List<Point> rates = new ArrayList<>();
        for (int index = 0; index < levels.size(); index++) {
            double probability = site.probabilities().get(index);
            Optional<Problem> fault = Optional.empty();
            if (probability < 0 || probability >= 1) {
                fault = Optional.of(
                        probability == 1
                                ? Problem.inFile(
                                        name,
                                        "A probability of 1 has no annual rate.",
                                        "Delete this level's column, or compute the hazard for a shorter investigation time.")
                                : Problem.inFile(name, "This is not a probability.", "Give one from 0 to below 1."));
            } else if (index > 0 && probability > site.probabilities().get(index - 1)) {
                fault = Optional.of(Problem.inFile(
                        name,
                        "The curve rises: this level is exceeded more often than the one below it.",
                        "Correct the values; those of exceedance can only fall."));
            }
            if (fault.isPresent()) {
                throw new InputException(fault.get()
                        .at(site.line(), "poe-" + Numbers.exact(levels.get(index)), Numbers.exact(probability)));
            }
            if (probability > 0) {
                rates.add(new Point(factor * levels.get(index), -Math.log1p(-probability) / years));
            }
        }
        return new HazardCurve(rates);
    }

    private static List<Integer> levelColumns(CsvInput csv) throws InputException {
        Map<Double, Integer> columns = new TreeMap<>();
        for (int column = 0; column < csv.header().size(); column++) {
            Optional<Double> level = level(csv.header().get(column));
            if (LEVEL.matcher(csv.header().get(column)).matches()
                    && (level.isEmpty() || columns.put(level.get(), column) != null)) {
                throw csv.fault(column, "This level is not a number, or stands twice.", "Correct the header.");
            }
        }
        return List.copyOf(columns.values());
    }

    private static Optional<Double> level(String header) {
        return Optional.of(LEVEL.matcher(header))
                .filter(Matcher::matches)
                .flatMap(found -> Numbers.parse(found.group(1)).stream().boxed().findFirst());
    }

    private static String stated(String preamble, String pattern, String example, InputFile file)
            throws InputException {
        return Optional.of(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(preamble))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .orElseThrow(() -> new InputException(Problem.inFile(
                                file.name(),
                                "The line above the header does not state " + example.replaceFirst("=.*", "") + ".",
                                "Keep the first line as OpenQuake wrote it, with " + example + ".")
                        .at(1, null, null)));
    }
}
