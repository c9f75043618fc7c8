package org.lifeline.format.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifeline.curve.BeyondLimits;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.library.CurveLibraryReader.IncompleteException;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.calibration.CurveLimits;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueTypes;

/** Reads a fragility table of pelicun, the form in which SimCenter publishes Hazus's curves. */
final class PelicunReader {
    private static final Pattern STATE_COLUMN = Pattern.compile("ls([0-9]{1,6})(.+)");
    private static final List<String> ROW_COLUMNS = List.of(
            "ID",
            "Incomplete",
            "Demand-Type",
            "Demand-Unit",
            "Demand-Offset",
            "Demand-Directional",
            "Demand-Expression");
    private static final List<String> STATE_COLUMNS =
            List.of("Family", "Theta_0", "Theta_1", "Theta_2", "TruncateLower", "TruncateUpper", "DamageStateWeights");
    /** A unit may have a count before it, as in {@code 100 mm} or {@code 1 EA}. */
    private static final Pattern COUNTED_UNIT = Pattern.compile("([0-9.]++(?:[eE][+-]?[0-9]++)?) +(\\S+)");

    private final CsvInput csv;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Set<Integer> limitStates = new TreeSet<>();

    private PelicunReader(CsvInput csv) {
        this.csv = csv;
    }

    static void read(InputFile file, CurveLibraryReader.Builder library) throws InputException {
        CsvInput.read(
                file,
                header -> header.size() > 1
                        && header.stream().anyMatch(name -> Names.key(name).matches("ls[0-9]+theta0")),
                width -> List.of(),
                "Choose a pelicun fragility table, with the columns ID, Demand-Type and LS1-Theta_0, or an OpenQuake NRML file.",
                library.warnings,
                csv -> {
                    PelicunReader reader = new PelicunReader(csv);
                    reader.findColumns(library);
                    while (csv.next()) {
                        String id = csv.field(reader.columns.getOrDefault("id", -1));
                        library.add(id, csv.line(), () -> reader.type(id, library.file));
                    }
                    return library;
                });
    }

    private void findColumns(CurveLibraryReader.Builder library) throws InputException {
        List<String> header = csv.header();
        for (int position = 0; position < header.size(); position++) {
            String name = header.get(position);
            Matcher ofState = STATE_COLUMN.matcher(Names.key(name));
            if (ofState.matches() ? isAmong(ofState.group(2), STATE_COLUMNS) : isAmong(name, ROW_COLUMNS)) {
                if (columns.put(Names.key(name), position) != null) {
                    throw new InputException(
                            inHeader(library, name, "Two columns have this name.", "Delete or rename one of them."));
                }
                if (ofState.matches()) {
                    limitStates.add(Integer.parseInt(ofState.group(1)));
                }
            } else if (ofState.matches()) {
                library.warnings.add(inHeader(
                                library,
                                name,
                                "A limit state has no column of this name, so it is not read.",
                                Names.suggestion(ofState.group(2), STATE_COLUMNS) + "Correct it, or delete it.")
                        .asWarning());
            }
        }
        if (!columns.containsKey("id")) {
            // pelicun takes the first column for the ids whatever its header, and pandas leaves that header empty.
            if (columns.containsValue(0)) {
                throw new InputException(
                        inHeader(library, "ID", "The table has no such column.", "Add one that names each row."));
            }
            columns.put("id", 0);
            library.warnings.add(Problem.note(
                    library.file, "No column is headed ID, so the first one gives the ids, as in pelicun."));
        }
    }

    private static boolean isAmong(String name, List<String> names) {
        return names.stream().map(Names::key).anyMatch(Names.key(name)::equals);
    }

    private Problem inHeader(CurveLibraryReader.Builder library, String name, String fault, String remedy) {
        return Problem.inFile(library.file, fault, remedy).at(csv.head().line(), name, null);
    }

    private CurveLibrary.Type type(String id, String file) throws IncompleteException {
        if (flag("Incomplete").orElse(false)) {
            throw new IncompleteException("The library marks it so.");
        }
        if (field("Demand-Type").isEmpty() || field("Demand-Unit").isEmpty()) {
            throw new IncompleteException("Its Demand-Type or Demand-Unit is missing.");
        }
        if (!field("Demand-Expression").isEmpty()) {
            throw IncompleteException.unsupported(
                    "Its demand is the formula " + Names.quote(field("Demand-Expression")) + ", not one intensity.");
        }
        Matcher counted = COUNTED_UNIT.matcher(field("Demand-Unit"));
        double count = counted.matches() ? CurveLibraryReader.number(counted.group(1), "The count in Demand-Unit") : 1;
        List<CandidateCurve> curves = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (int number : limitStates) {
            String state = "LS" + number;
            if (!(field(state + "-Theta_0") + field(state + "-Theta_1")).isEmpty()) {
                curves.add(curve(state, remarks).times(count));
            } else if (!field(state + "-Family").isEmpty()) {
                remarks.add(state + " has no parameters, and is skipped as in pelicun.");
            }
        }
        if (!flag("Demand-Directional").orElse(true)) {
            remarks.add(
                    "The demand is non-directional: by default pelicun takes 1.2 times the larger of its two directions, while a model's intensity is used as it is.");
        }
        if (Numbers.parse(field("Demand-Offset")).orElse(0) != 0) {
            remarks.add("pelicun takes the demand from another floor, at the offset " + field("Demand-Offset") + ".");
        }
        return CurveLibrary.Type.ofCurves(
                id,
                new IntensityMeasure(field("Demand-Type"), counted.matches() ? counted.group(2) : field("Demand-Unit")),
                curves,
                file,
                String.join(" ", remarks));
    }

    private CandidateCurve curve(String state, List<String> remarks) throws IncompleteException {
        if (!field(state + "-DamageStateWeights").isEmpty()) {
            remarks.add(state + " stands for alternative damage states in the shares "
                    + field(state + "-DamageStateWeights")
                    + "; the curve is for any of them, so weight their consequences by those shares.");
        }
        String family = field(state + "-Family");
        Interval kept = new Interval(
                number(state + "-TruncateLower", Double.NEGATIVE_INFINITY),
                number(state + "-TruncateUpper", Double.POSITIVE_INFINITY));
        CurveLimits truncation = CurveLimits.NONE.beyond(kept, BeyondLimits.TRUNCATE);
        return switch (Names.key(family)) {
            case "lognormal" ->
                CandidateCurve.of(state, CurveFunction.LOGNORMAL, theta(state, 0), theta(state, 1))
                        .limited(truncation);
            case "weibull" ->
                CandidateCurve.of(state, CurveFunction.WEIBULL, theta(state, 0), theta(state, 1))
                        .limited(truncation);
            // The second parameter of pelicun's plain "normal" is a coefficient of variation.
            case "normal", "normalcov" ->
                CandidateCurve.of(
                                state,
                                CurveFunction.NORMAL,
                                theta(state, 0),
                                Math.abs(theta(state, 0)) * theta(state, 1))
                        .limited(truncation);
            case "normalstd" ->
                CandidateCurve.of(state, CurveFunction.NORMAL, theta(state, 0), theta(state, 1))
                        .limited(truncation);
            case "uniform" -> uniform(state, kept, remarks);
            case "multilinearcdf" -> untruncated(multilinear(state, remarks), truncation);
            case "", "deterministic" -> untruncated(deterministic(state), truncation);
            default ->
                throw IncompleteException.unsupported("The family " + Names.quote(family) + " is not supported.");
        };
    }

    /** In pelicun the truncation limits replace a uniform's ends, even where they lie outside them. */
    private CandidateCurve uniform(String state, Interval kept, List<String> remarks) throws IncompleteException {
        if (Double.isFinite(kept.from()) || Double.isFinite(kept.to())) {
            remarks.add(state + " is uniform between its truncation limits.");
        }
        return CandidateCurve.of(
                state,
                CurveFunction.TABULATED,
                List.of(
                        new Point(Double.isFinite(kept.from()) ? kept.from() : theta(state, 0), 0),
                        new Point(Double.isFinite(kept.to()) ? kept.to() : theta(state, 1), 1)));
    }

    private CandidateCurve multilinear(String state, List<String> remarks) throws IncompleteException {
        String[] lists = field(state + "-Theta_0").split("\\|", -1);
        if (lists.length != 2) {
            throw new IncompleteException(state + " is not two lists with a | between them.");
        }
        List<Point> points = CurveLibraryReader.points(lists[0].split(",", -1), lists[1].split(",", -1), state);
        if (points.get(0).y() != 0 || points.get(points.size() - 1).y() != 1) {
            remarks.add(
                    state + " does not run from 0 to 1, which pelicun refuses; here it is level beyond its points.");
        }
        return CandidateCurve.of(state, CurveFunction.TABULATED, points);
    }

    /** pelicun counts damage only where the demand exceeds the capacity, so there is none at the capacity itself. */
    private CandidateCurve deterministic(String state) throws IncompleteException {
        if (!field(state + "-Theta_1").isEmpty()) {
            throw new IncompleteException(state + "-Family is missing.");
        }
        double capacity = theta(state, 0);
        return CandidateCurve.of(
                        state,
                        CurveFunction.STEP,
                        List.of(new Point(capacity, 0), new Point(capacity + Math.max(1, Math.abs(capacity)), 1)))
                .limited(CurveLimits.NONE.noDamageUpTo(capacity));
    }

    private static CandidateCurve untruncated(CandidateCurve curve, CurveLimits truncation) throws IncompleteException {
        if (truncation.beyond() == BeyondLimits.TRUNCATE) {
            throw IncompleteException.unsupported(
                    curve.state() + " has truncation limits, which pelicun refuses for its family.");
        }
        return curve;
    }

    private Optional<Boolean> flag(String column) throws IncompleteException {
        String text = field(column);
        Optional<Boolean> value = ValueTypes.YES_NO.resolve(text).map("yes"::equals);
        if (value.isEmpty() && !text.isEmpty()) {
            throw new IncompleteException(column + " is neither 0 nor 1: " + Names.quote(text) + ".");
        }
        return value;
    }

    private double theta(String state, int index) throws IncompleteException {
        return number(state + "-Theta_" + index);
    }

    /** @param unbounded the infinity that an empty cell, or Python's {@code inf}, stands for */
    private double number(String column, double unbounded) throws IncompleteException {
        return field(column).matches(unbounded < 0 ? "(?i)(-inf(inity)?)?" : "(?i)(\\+?inf(inity)?)?")
                ? unbounded
                : number(column);
    }

    /** Where commas do not part the columns, they mark decimals. */
    private double number(String column) throws IncompleteException {
        String text = field(column);
        return CurveLibraryReader.number(
                csv.layout().delimiter() != ',' && Numbers.isAmbiguous(text) ? text.replace(',', '.') : text, column);
    }

    private String field(String column) {
        String text = csv.field(columns.getOrDefault(Names.key(column), -1));
        return Names.isNoValue(text) || text.matches("(?i)nan|n/a") ? "" : text;
    }
}
