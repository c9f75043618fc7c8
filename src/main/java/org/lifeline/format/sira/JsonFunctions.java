package org.lifeline.format.sira;

import static org.lifeline.format.sira.JsonCurves.FUNCTION;
import static org.lifeline.format.sira.JsonCurves.NO_DAMAGE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifeline.curve.CurveFunction;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.ConfigValue.Member;
import org.lifeline.model.config.ConfigValue.Members;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Numbers;

/** Reads the parameters of the damage and recovery functions in SIRA's JSON into the cells of a curve's row. */
final class JsonFunctions {
    private static final Map<String, Column> DAMAGE_KEYS = Map.of(
            FUNCTION,
            Column.DAMAGE_FUNCTION,
            "mean",
            Column.MEDIAN,
            "scale",
            Column.MEDIAN,
            "amplitude",
            Column.MEDIAN,
            "stddev",
            Column.BETA,
            "shape",
            Column.BETA,
            "loc",
            Column.LOCATION,
            "xys",
            Column.POINTS,
            "damage_state_definition",
            Column.DEFINITION);
    private static final Map<String, Column> RECOVERY_KEYS = Map.of(
            FUNCTION,
            Column.RECOVERY_FUNCTION,
            "mean",
            Column.RECOVERY_PARAM1,
            "median",
            Column.RECOVERY_PARAM1,
            "loc",
            Column.RECOVERY_PARAM1,
            "stddev",
            Column.RECOVERY_PARAM2,
            "beta",
            Column.RECOVERY_PARAM2,
            "scale",
            Column.RECOVERY_PARAM2);

    private static final Map<String, Column> SCALE_AND_SHAPE_KEYS =
            Map.of("scale", Column.RECOVERY_PARAM1, "shape", Column.RECOVERY_PARAM2);

    private final String file;
    private final JsonKeys keys;
    private final List<Problem> warnings;
    // The converter's slips are told from the file as a whole, since most single curves would pass either way.
    private final List<Map<Column, String>> rayleighs = new ArrayList<>();
    private int normalsWithDeviationFirst;
    private int normalsWithMeanFirst;

    JsonFunctions(String file, JsonKeys keys, List<Problem> warnings) {
        this.file = file;
        this.keys = keys;
        this.warnings = warnings;
    }

    void readDamage(Members function, Map<Column, String> row) throws InputException {
        copy(function, DAMAGE_KEYS, row);
        if (isNoDamage(function)) {
            row.put(Column.DAMAGE_FUNCTION, CurveFunction.CONSTANT.label());
            row.put(Column.MEDIAN, "0");
        }
    }

    void readRecovery(Members function, Map<Column, String> row) throws InputException {
        if (isNoDamage(function)) {
            return;
        }
        CurveFunction kind = CurveFunction.named(text(function, FUNCTION)).orElse(null);
        List<Member> fields = new ArrayList<>(function.members());
        JsonCurves.remove(fields, "recovery_state_definition");
        boolean fromZero = kind == CurveFunction.LOGNORMAL || kind == CurveFunction.WEIBULL;
        Optional<Member> location = JsonCurves.remove(fields, "location")
                .or(() -> fromZero ? JsonCurves.remove(fields, "loc") : Optional.empty());
        Map<String, Column> names = new HashMap<>(RECOVERY_KEYS);
        if (fromZero) {
            names.putAll(SCALE_AND_SHAPE_KEYS);
        }
        copy(new Members(fields), names, row);
        // The converter files a lognormal's second parameter under "location".
        location.ifPresent(given -> {
            String value = JsonModelReader.cellText(given.value());
            boolean asBeta = kind == CurveFunction.LOGNORMAL && !given.name().equalsIgnoreCase("loc");
            boolean used = (asBeta || !fromZero)
                    && row.putIfAbsent(asBeta ? Column.RECOVERY_PARAM2 : Column.RECOVERY_PARAM1, value) == null;
            if (!used && Numbers.parse(value).orElse(0) != 0) {
                keys.warnOnce(
                        given,
                        "This recovery function has no location, so the value has no effect.",
                        "Set it to 0, and add the delay to the repair time.");
            }
        });
        List<String> order = fields.stream().map(Member::name).toList();
        if (kind == CurveFunction.RAYLEIGH && order.contains("scale")) {
            rayleighs.add(row);
        } else if (kind == CurveFunction.NORMAL && order.containsAll(List.of("mean", "stddev"))) {
            boolean converterOrder = order.equals(List.of(FUNCTION, "stddev", "mean"));
            normalsWithDeviationFirst += converterOrder ? 1 : 0;
            normalsWithMeanFirst += converterOrder ? 0 : 1;
        }
    }

    private void copy(Members function, Map<String, Column> names, Map<Column, String> row) throws InputException {
        Function<String, Optional<Column>> columnOf =
                name -> Optional.ofNullable(names.get(name.toLowerCase(Locale.ROOT)))
                        .or(() -> SheetName.COMP_TYPE_DMG_ALGO.column(name));
        keys.requireAgreement(
                function.members(),
                name -> columnOf.apply(name).filter(column -> column.need() != AnalysisKind.DESCRIPTION));
        boolean lognormal = CurveFunction.named(text(function, FUNCTION)).orElse(null) == CurveFunction.LOGNORMAL;
        for (Member field : function.members()) {
            Column column = columnOf.apply(field.name()).orElse(null);
            if (column == null) {
                keys.warnOnce(
                        field,
                        "No curve has a parameter of this name, so it has no effect.",
                        "Correct it, or delete it.");
            } else if (!JsonKeys.isEmpty(field.value())) {
                String value = field.value() instanceof ConfigValue.Items pairs
                        ? points(pairs)
                        : JsonModelReader.cellText(field.value());
                String earlier = row.put(column, value);
                if (earlier != null
                        && column.isNumeric()
                        && !earlier.isEmpty()
                        && !Numbers.parse(earlier).equals(Numbers.parse(value))) {
                    keys.warnOnce(
                            field,
                            "The state gives another value for this, and this one is used in its place.",
                            "Delete one of the two.");
                }
                if (lognormal && field.name().matches("(?i)mean|stddev")) {
                    keys.warnOnce(
                            field,
                            "A lognormal has a median and a beta, so mean and stddev are read as those.",
                            "Check the values, and rename the keys.");
                }
            }
        }
    }

    private static String points(ConfigValue.Items pairs) {
        return pairs.items().stream()
                .map(pair -> pair instanceof ConfigValue.Items xy
                        ? xy.items().stream().map(JsonModelReader::cellText).collect(Collectors.joining(":"))
                        : pair.display())
                .collect(Collectors.joining("; "));
    }

    static boolean isNoDamage(Members function) {
        return text(function, FUNCTION).equalsIgnoreCase(NO_DAMAGE);
    }

    static String text(Members object, String name) {
        return object.get(name).map(JsonModelReader::cellText).orElse("");
    }

    void undoConverterSlips() {
        if (rayleighs.stream()
                .anyMatch(row -> Numbers.parse(row.getOrDefault(Column.RECOVERY_PARAM2, ""))
                                .orElse(1)
                        == 0)) {
            for (Map<Column, String> row : rayleighs) {
                String scale = row.getOrDefault(Column.RECOVERY_PARAM1, "");
                row.put(Column.RECOVERY_PARAM1, row.getOrDefault(Column.RECOVERY_PARAM2, ""));
                row.put(Column.RECOVERY_PARAM2, scale);
            }
            warnings.add(Problem.inFile(
                            file,
                            "A Rayleigh recovery curve has scale 0, the mark of SIRA's converter, which writes scale and loc the wrong way round. Every such pair is read as swapped.",
                            "Open the workbook instead, or save the JSON again from here.")
                    .asWarning());
        }
        if (normalsWithDeviationFirst > 0 && normalsWithMeanFirst == 0) {
            warnings.add(Problem.inFile(
                            file,
                            "Every normal recovery curve lists stddev before mean, as a version of SIRA's converter did that swapped the two. They are read as labelled.",
                            "Compare them with the workbook before trusting restoration times.")
                    .asWarning());
        }
    }
}
