package org.lifeline.format.sira;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lifeline.curve.CurveFunction;
import org.lifeline.model.config.Literal;
import org.lifeline.model.config.Literal.Member;
import org.lifeline.model.config.Literal.Members;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Need;
import org.lifeline.model.value.Numbers;

/** Gathers the curves that SIRA's JSON repeats in every component into one set of rows for each type. */
final class JsonCurves {
    static final String DAMAGE = "response_function_constructor";
    static final String RECOVERY = "recovery_function_constructor";
    static final String PIECES = "piecewise_function_constructor";
    static final String FUNCTION = "function_name";
    static final String NO_DAMAGE = "Level0Response";

    /** The name of a state that is written only because SIRA fails without it. */
    static final String PADDING = "Never reached";

    private static final Set<String> NO_DEFINITION = Set.of("", "Unavailable", "Unavailable.", "Not Available.");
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

    private final String file;
    private final List<Problem> warnings;
    private final Map<String, List<Map<Column, String>>> types = new LinkedHashMap<>();
    private final Map<String, Literal> firstCopies = new HashMap<>();
    private final Set<String> unknownKeys = new HashSet<>();

    // The converter's slips are told from the file as a whole, since most single curves would pass either way.
    private final List<Map<Column, String>> rayleighs = new ArrayList<>();
    private int normalsWithDeviationFirst;
    private int normalsWithMeanFirst;

    JsonCurves(String file, List<Problem> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /** Takes the curves out of the components, and returns the components without them. */
    List<Member> takeFrom(List<Member> components) throws InputException {
        List<Member> plain = new ArrayList<>();
        for (Member component : components) {
            List<Member> fields =
                    new ArrayList<>(JsonModelReader.object(component, file).members());
            Member states = remove(fields, JsonModelReader.STATES).orElse(new Member("", new Members(List.of()), 0));
            String type = remove(fields, Column.COMPONENT_TYPE.header())
                    .map(field -> JsonModelReader.cellText(field.value()))
                    .orElse("");
            fields.add(new Member(
                    Column.COMPONENT_TYPE.header(), new Literal.Scalar(typeFor(component, type, states), true), 0));
            plain.add(new Member(component.name(), new Members(fields), component.line()));
        }
        return plain;
    }

    private static Optional<Member> remove(List<Member> fields, String name) {
        Optional<Member> found = fields.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> Names.key(field.name()).equals(Names.key(name)))
                        .findFirst());
        found.ifPresent(member -> fields.removeIf(field -> field.name().equals(member.name())));
        return found;
    }

    private String typeFor(Member component, String type, Member states) throws InputException {
        Literal first = firstCopies.putIfAbsent(type, states.value());
        if (first != null && first.hasSameContent(states.value())) {
            return type;
        }
        List<Map<Column, String>> rows = rows(states);
        List<Map<Column, String>> known = types.putIfAbsent(type, rows);
        if (known == null || meaning(known).equals(meaning(rows))) {
            return type;
        }
        String ownType = type + " (" + component.name() + ")";
        types.put(ownType, rows);
        warnings.add(Problem.inFile(
                        file,
                        "This component's curves differ from those of the first component of its type, so it has the type "
                                + Names.quote(ownType) + ".",
                        "Give it a type of its own, or the same curves.")
                .at(component.line(), component.name(), type)
                .asWarning());
        return ownType;
    }

    private static List<String> meaning(List<Map<Column, String>> rows) {
        return rows.stream()
                .flatMap(row -> SheetName.COMP_TYPE_DMG_ALGO.columns().stream()
                        .filter(column -> column.need() != Need.DESCRIPTION)
                        .map(column -> row.getOrDefault(column, "")))
                .map(text -> Numbers.parse(text).isPresent()
                        ? Numbers.exact(Numbers.parse(text).getAsDouble())
                        : text)
                .toList();
    }

    private List<Map<Column, String>> rows(Member states) throws InputException {
        List<Member> ordered =
                new ArrayList<>(JsonModelReader.object(states, file).members());
        ordered.sort(Comparator.comparing(Member::name, Names.NATURAL_ORDER));
        List<Map<Column, String>> rows = new ArrayList<>();
        for (Member entry : ordered) {
            Members state = JsonModelReader.object(entry, file);
            Members damage = part(state, DAMAGE, entry);
            String name = text(state, "damage_state_name");
            boolean undamaged = entry.name().equals("0") && (isNoDamage(damage) || name.matches("(?i)DS0.*|none|"));
            if (undamaged || (isNoDamage(damage) && name.equals(PADDING))) {
                continue;
            }
            List<Literal> pieces =
                    damage.get(PIECES).orElse(null) instanceof Literal.Items list ? list.items() : List.of();
            for (Literal piece : pieces.isEmpty() ? List.<Literal>of(damage) : pieces) {
                Map<Column, String> row = new EnumMap<>(Column.class);
                row.put(Column.CURVE_STATE, name);
                row.put(Column.IS_PIECEWISE, pieces.isEmpty() ? "no" : "yes");
                row.put(Column.DAMAGE_RATIO, text(state, "damage_ratio"));
                row.put(Column.FUNCTIONALITY, text(state, "functionality"));
                row.put(Column.DEFINITION, text(damage, "damage_state_definition"));
                readDamage(JsonModelReader.object(new Member(PIECES, piece, entry.line()), file), row);
                readRecovery(part(state, RECOVERY, entry), row);
                rows.add(row);
            }
        }
        return rows;
    }

    private Members part(Members state, String name, Member owner) throws InputException {
        Literal value = state.get(name)
                .filter(given -> !given.equals(Literal.Scalar.NULL))
                .orElse(new Members(List.of()));
        return JsonModelReader.object(new Member(name, value, owner.line()), file);
    }

    private void readDamage(Members function, Map<Column, String> row) {
        copy(function, DAMAGE_KEYS, row);
        if (isNoDamage(function)) {
            row.put(Column.DAMAGE_FUNCTION, CurveFunction.CONSTANT.label());
            row.put(Column.MEDIAN, "0");
        }
    }

    private void readRecovery(Members function, Map<Column, String> row) {
        if (isNoDamage(function)) {
            return;
        }
        CurveFunction kind = CurveFunction.named(text(function, FUNCTION)).orElse(null);
        List<Member> fields = new ArrayList<>(function.members());
        remove(fields, "recovery_state_definition");
        Optional<Member> location = remove(fields, "location");
        copy(new Members(fields), RECOVERY_KEYS, row);
        // The converter files a lognormal's second parameter under "location".
        location.ifPresent(given -> row.putIfAbsent(
                kind == CurveFunction.LOGNORMAL ? Column.RECOVERY_PARAM2 : Column.RECOVERY_PARAM1,
                JsonModelReader.cellText(given.value())));
        List<String> order = fields.stream().map(Member::name).toList();
        if (kind == CurveFunction.RAYLEIGH && order.contains("scale")) {
            rayleighs.add(row);
        } else if (kind == CurveFunction.NORMAL && order.containsAll(List.of("mean", "stddev"))) {
            boolean converterOrder = order.equals(List.of(FUNCTION, "stddev", "mean"));
            normalsWithDeviationFirst += converterOrder ? 1 : 0;
            normalsWithMeanFirst += converterOrder ? 0 : 1;
        }
    }

    private void copy(Members function, Map<String, Column> keys, Map<Column, String> row) {
        for (Member field : function.members()) {
            Optional<Column> column = Optional.ofNullable(keys.get(field.name().toLowerCase(Locale.ROOT)))
                    .or(() -> SheetName.COMP_TYPE_DMG_ALGO.column(field.name()));
            if (column.isPresent() && !field.value().equals(Literal.Scalar.NULL)) {
                row.put(
                        column.get(),
                        field.value() instanceof Literal.Items pairs
                                ? points(pairs)
                                : JsonModelReader.cellText(field.value()));
            } else if (column.isEmpty() && unknownKeys.add(field.name())) {
                warnings.add(Problem.inFile(
                                file,
                                "No curve has a parameter of this name, so it has no effect.",
                                "Correct it, or delete it.")
                        .at(field.line(), field.name(), field.value().display())
                        .asWarning());
            }
        }
    }

    private static String points(Literal.Items pairs) {
        return pairs.items().stream()
                .map(pair -> pair instanceof Literal.Items xy
                        ? xy.items().stream().map(JsonModelReader::cellText).collect(Collectors.joining(":"))
                        : pair.display())
                .collect(Collectors.joining("; "));
    }

    private static boolean isNoDamage(Members function) {
        return text(function, FUNCTION).equalsIgnoreCase(NO_DAMAGE);
    }

    private static String text(Members object, String name) {
        return object.get(name).map(JsonModelReader::cellText).orElse("");
    }

    /** The curves and their definitions. */
    List<Table> tables() {
        undoConverterSlips();
        List<Map<Column, String>> curves = new ArrayList<>();
        Set<Map<Column, String>> definitions = new LinkedHashSet<>();
        types.forEach((type, rows) -> rows.forEach(row -> {
            row.put(Column.CURVE_TYPE, type);
            row.put(Column.CURVE_ID, Integer.toString(curves.size() + 1));
            curves.add(row);
            String definition = row.getOrDefault(Column.DEFINITION, "");
            if (!NO_DEFINITION.contains(definition)) {
                definitions.add(Map.of(
                        Column.DEFINED_TYPE,
                        type,
                        Column.DEFINED_STATE,
                        row.getOrDefault(Column.CURVE_STATE, ""),
                        Column.DEFINITION,
                        definition));
            }
        }));
        return List.of(
                Table.blank(SheetName.COMP_TYPE_DMG_ALGO).appending(curves),
                Table.blank(SheetName.DAMAGE_STATE_DEF).appending(List.copyOf(definitions)));
    }

    private void undoConverterSlips() {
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
