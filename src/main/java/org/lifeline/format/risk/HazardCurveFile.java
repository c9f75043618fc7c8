package org.lifeline.format.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.HazardCurve;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.table.IntensityColumn;
import org.lifeline.format.table.MeasureConversion;
import org.lifeline.format.text.CsvInput;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** A file of hazard curves: OpenQuake's CSV, USGS's CSV or JSON, or a table of intensities and how often they are exceeded. */
public record HazardCurveFile(String name, String sha256, List<Site> sites) {
    private static final String ADVICE =
            "Choose hazard curves from OpenQuake or USGS, or head two columns intensity and annual_rate.";

    /** One place, with a curve for each measure. */
    public static final class Site {
        private final String id;
        private final List<String> place;
        private final List<GivenCurve> curves;

        /**
         * @param id its own id or name, or else its number from 1
         * @param place its longitude and latitude, if they are given
         */
        Site(String id, List<String> place, List<GivenCurve> curves) {
            this.id = id;
            this.place = place;
            this.curves = curves;
        }

        public String id() {
            return id;
        }

        public String label() {
            return id + (place.isEmpty() ? "" : " (" + String.join(", ", place) + ")");
        }

        private boolean isAt(String position) {
            List<OptionalDouble> wanted =
                    Arrays.stream(position.split(",", -1)).map(Numbers::parse).toList();
            return wanted.size() == 2
                    && wanted.stream().allMatch(OptionalDouble::isPresent)
                    && wanted.equals(place.stream().map(Numbers::parse).toList());
        }
    }

    /** @param model helps to find a table's column of intensities; unstated where there is none */
    public static HazardCurveFile read(
            InputFile file, IntensityMeasure model, ColumnChoices choices, List<Problem> problems)
            throws InputException {
        List<Problem> decoding = new ArrayList<>();
        String text = TextDecoding.text(file, decoding);
        List<Site> sites;
        if (text.stripLeading().startsWith("{")) {
            problems.addAll(decoding);
            sites = UsgsHazardJson.sites(text, file.name());
        } else {
            sites = CsvInput.read(
                    file,
                    header -> CurvesBySite.isHeader(header) || (header.size() > 1 && FrequencyColumn.isIn(header)),
                    width -> List.of(),
                    ADVICE,
                    problems,
                    csv -> CurvesBySite.isHeader(csv.header())
                            ? new CurvesBySite(csv, file.path(), problems).sites(model)
                            : List.of(new Site("1", List.of(), List.of(table(csv, model, choices, problems)))));
        }
        if (sites.isEmpty()) {
            throw new InputException(file.name(), "The file has no sites.", "Add their rows, or choose another file.");
        }
        return new HazardCurveFile(file.name(), file.sha256(), sites);
    }

    private static GivenCurve table(CsvInput csv, IntensityMeasure model, ColumnChoices choices, List<Problem> problems)
            throws InputException {
        HazardTableColumns columns = HazardTableColumns.of(csv.head(), model, choices, problems);
        FrequencyColumn frequency = columns.frequency();
        IntensityColumn intensities = columns.intensities();
        List<GivenCurve.Level> levels = new ArrayList<>();
        while (csv.next()) {
            double value = frequency.value(csv);
            levels.add(new GivenCurve.Level(
                    intensities.read(csv),
                    frequency.kind() == FrequencyColumn.Kind.PERIOD ? 1 / value : value,
                    csv.line(),
                    csv.header().get(frequency.column())));
        }
        if (levels.size() < 2) {
            throw new InputException(csv.name(), "A curve needs two or more rows.", "Add some.");
        }
        return new GivenCurve(
                intensities.measure(),
                frequency.kind() == FrequencyColumn.Kind.PROBABILITY ? frequency.years() : 0,
                levels);
    }

    /** A site by its id, its number or its position; with none of them, the first. */
    public Site site(Optional<String> wanted, List<Problem> warnings) throws InputException {
        if (wanted.isEmpty()) {
            if (sites.size() > 1) {
                warnings.add(Problem.warning(
                        name,
                        "The file has " + sites.size() + " sites, and the first is used: "
                                + sites.get(0).label() + ".",
                        "Choose one with RISK_HAZARD_SITE, or --site."));
            }
            return sites.get(0);
        }
        List<Site> found = matching(wanted.get());
        if (found.size() != 1) {
            throw new InputException(
                    name,
                    "There " + (found.isEmpty() ? "is no site " : "are " + found.size() + " sites ")
                            + Names.quote(wanted.get()) + ".",
                    "Give a site's id, its longitude and latitude, or its number from 1 to " + sites.size() + ".");
        }
        return found.get(0);
    }

    /** The sites with this id or, if there are none, with this number or position. */
    public List<Site> matching(String wanted) {
        return Stream.<IntPredicate>of(
                        index -> sites.get(index).id.equals(wanted),
                        index -> Names.key(sites.get(index).id).equals(Names.key(wanted)),
                        index -> wanted.equals(Integer.toString(index + 1)),
                        index -> sites.get(index).isAt(wanted))
                .map(test -> IntStream.range(0, sites.size())
                        .filter(test)
                        .mapToObj(sites::get)
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A site's annual rates for the model's measure, at intensities in the model's unit. */
    public HazardCurve curve(Site site, IntensityMeasure model, List<Problem> problems) throws InputException {
        IntensityMeasure.Match best = site.curves.stream()
                .map(curve -> curve.measure().match(model))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<GivenCurve> fitting = site.curves.stream()
                .filter(curve -> curve.measure().match(model) == best)
                .toList();
        String labels = fitting.stream().map(curve -> curve.measure().label()).collect(Collectors.joining(", "));
        if (best == IntensityMeasure.Match.DIFFERENT || best == IntensityMeasure.Match.UNKNOWN) {
            throw new InputException(MeasureConversion.otherMeasure(labels, model, name, 0));
        }
        if (fitting.size() > 1) {
            throw new InputException(
                    name,
                    "Several of the site's curves could be meant: " + Names.brief(labels) + ".",
                    "Name the measure in full, in HAZARD_INTENSITY_MEASURE_PARAM or in the header of the loads.");
        }
        GivenCurve curve = fitting.get(0);
        if (site.curves.size() > 1) {
            problems.add(
                    Problem.note(name, "Of the file's " + site.curves.size() + " measures, " + labels + " is used."));
        }
        return curve.rates(MeasureConversion.factor(curve.measure(), model, name, 0, problems), name);
    }
}
