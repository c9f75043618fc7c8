package org.lifeline.format.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lifeline.curve.Point;
import org.lifeline.curve.StandardNormal;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.table.IntensityColumn;
import org.lifeline.format.table.MeasureConversion;
import org.lifeline.format.table.MissingValues;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/** The small tables of two columns that are typed, pasted or loaded. */
public enum PointTable {
    /** Loads and reliability indices. The GEOLib tutorial's CSV is one. */
    RELIABILITY("load", "beta"),
    /** Years and intensities. Annual rates or probabilities may stand in place of the years. */
    RETURN_PERIODS("return_period", "intensity");

    private static final ColumnRole BETA = ColumnRole.named(
            "beta", "beta|\u03b2|reliabilityindex(beta|\u03b2)?|betrouwbaarheidsindex", "beta.+|.+beta");
    private static final ColumnRole FAILURE_PROBABILITY =
            ColumnRole.named("failure_probability", "pf|(conditional)?(failureprobability|probabilityoffailure)");
    private static final Pattern OTHER_RESULT =
            Pattern.compile("(?i).*(prob|safety|converge|iteration|%).*|p_?f|fo?s|sf");

    private final List<String> usualHeader;

    /** @param measure what the points' intensities are in: the model's, or else what their header says */
    public record Loaded(List<Point> points, IntensityMeasure measure) {}

    PointTable(String... usualHeader) {
        this.usualHeader = List.of(usualHeader);
    }

    /**
     * The rows by their first value, of which there are two or more and none twice.
     *
     * @param model the measure to convert to; unstated where there is no model
     */
    public Loaded read(InputFile file, IntensityMeasure model, ColumnChoices choices, List<Problem> problems)
            throws InputException {
        return CsvInput.read(
                file,
                header -> header.size() > 1
                        && (this == RELIABILITY
                                ? BETA.isIn(header) || FAILURE_PROBABILITY.isIn(header)
                                : FrequencyColumn.isIn(header) || isChosen(header, choices)),
                width -> width == 2 ? usualHeader : List.of(),
                "Head the columns " + String.join(" and ", usualHeader) + ".",
                problems,
                csv -> this == RELIABILITY
                        ? reliabilities(csv, model, choices, problems)
                        : returnPeriods(csv, model, choices, problems));
    }

    private static boolean isChosen(List<String> header, ColumnChoices choices) {
        return choices.byRole().values().stream().anyMatch(header::contains);
    }

    private static Loaded reliabilities(
            CsvInput csv, IntensityMeasure model, ColumnChoices choices, List<Problem> problems) throws InputException {
        ColumnFinder finder = new ColumnFinder(csv.head(), choices);
        boolean byProbability = !BETA.isIn(csv.header()) && !choices.byRole().containsKey(BETA.name());
        int result = finder.require(byProbability ? FAILURE_PROBABILITY : BETA);
        int load = finder.requireOrLast(
                new ColumnRole("load", ColumnRole.intensity(model).fit()),
                OTHER_RESULT.asMatchPredicate(),
                "Head one load.");
        IntensityColumn loads = IntensityColumn.of(csv.head(), finder, load, model, problems);
        finder.report(problems);
        IntensityMeasure given = loads.measure();
        double factor =
                MeasureConversion.factor(given, model, csv.name(), csv.head().line(), problems);
        Map<Double, Point> points = new TreeMap<>();
        while (csv.next()) {
            add(
                    points,
                    new Point(factor * loads.read(csv), byProbability ? betaOf(csv, result) : csv.number(result)),
                    csv,
                    load);
        }
        return loaded(points, given, model, csv);
    }

    private static double betaOf(CsvInput csv, int column) throws InputException {
        double probability = csv.number(column)
                / (csv.header().get(column).contains("%") && !csv.field(column).endsWith("%") ? 100 : 1);
        if (probability <= 0 || probability >= 1) {
            throw csv.fault(column, "This probability has no reliability index.", "Give one above 0 and below 1.");
        }
        return -StandardNormal.quantile(probability);
    }

    private static Loaded returnPeriods(
            CsvInput csv, IntensityMeasure model, ColumnChoices choices, List<Problem> problems) throws InputException {
        HazardTableColumns columns = HazardTableColumns.of(csv.head(), model, choices, problems);
        FrequencyColumn frequency = columns.frequency();
        IntensityColumn intensities = columns.intensities();
        IntensityMeasure given = intensities.measure();
        double factor =
                MeasureConversion.factor(given, model, csv.name(), csv.head().line(), problems);
        Map<Double, Point> points = new TreeMap<>();
        List<Problem.Place> unused = new ArrayList<>();
        while (csv.next()) {
            String text = csv.field(intensities.place());
            double years = frequency.returnPeriod(csv);
            boolean blank = MissingValues.isBlank(text) || MissingValues.isNoDataMark(csv.number(intensities.place()));
            if (Names.key(text).equals("dry") && (given.isWaterDepth() || model.isWaterDepth())) {
                add(points, new Point(years, 0), csv, frequency.column());
            } else if (blank || years == 0 || Double.isInfinite(years)) {
                unused.add(new Problem.Place(csv.line(), "", blank ? text : csv.field(frequency.column())));
            } else {
                add(points, new Point(years, factor * intensities.read(csv)), csv, frequency.column());
            }
        }
        if (!unused.isEmpty()) {
            problems.add(Problem.warning(
                            csv.name(),
                            "This row has no intensity, or no finite return period, so it is left out.",
                            "If it stands for a dry site, give a depth of 0 or the level of the ground.")
                    .at(null, unused));
        }
        return loaded(points, given, model, csv);
    }

    private static void add(Map<Double, Point> points, Point point, CsvInput csv, int column) throws InputException {
        if (points.put(point.x(), point) != null) {
            throw csv.fault(column, "This value stands twice.", "Keep one of its rows.");
        }
    }

    private static Loaded loaded(
            Map<Double, Point> points, IntensityMeasure given, IntensityMeasure model, CsvInput csv)
            throws InputException {
        if (points.size() < 2) {
            throw new InputException(csv.name(), "A curve needs two or more rows.", "Add some.");
        }
        return new Loaded(List.copyOf(points.values()), model.unit().isEmpty() ? given : model);
    }
}
