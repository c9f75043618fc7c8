package org.lifeline.format.sira;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.ConfigValue.Member;
import org.lifeline.model.config.ConfigValue.Members;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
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

    private static final List<String> STATE_KEYS =
            List.of("damage_state_name", "damage_ratio", "functionality", DAMAGE, RECOVERY);
    private static final Set<String> NO_DEFINITION = Set.of("", "Unavailable", "Unavailable.", "Not Available.");
    private final String file;
    private final List<Problem> warnings;
    private final Map<String, List<Map<Column, String>>> types = new LinkedHashMap<>();
    private final Map<String, ConfigValue> firstCopies = new HashMap<>();
    private final JsonKeys keys;
    private final JsonFunctions functions;
    private final JsonTypeValues typeValues;

    /** For a type that was made for one component's own curves, the type that the component names. */
    private final Map<String, String> namedTypes = new HashMap<>();

    JsonCurves(String file, JsonKeys keys, List<Problem> warnings) {
        this.keys = keys;
        this.typeValues = new JsonTypeValues(keys);
        this.functions = new JsonFunctions(file, keys, warnings);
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
            if (states.name().isEmpty()) {
                fields.stream()
                        .filter(field -> field.value() instanceof Members)
                        .forEach(field -> keys.warnOnce(
                                field,
                                "This is not read, so the component has no curves of its own.",
                                "If it holds them, rename it to " + JsonModelReader.STATES + "."));
            }
            String type = remove(fields, Column.COMPONENT_TYPE.header())
                    .map(field -> JsonModelReader.cellText(field.value()))
                    .orElse("");
            String ownType = typeFor(component, type, states);
            for (Member value : typeValues.takeFrom(fields, type)) {
                if (types.getOrDefault(ownType, List.of()).isEmpty()) {
                    keys.warnOnce(value, "The component has no damage states, so this has no effect.", "Delete it.");
                }
            }
            fields.add(new Member(Column.COMPONENT_TYPE.header(), new ConfigValue.Scalar(ownType, true), 0));
            plain.add(new Member(component.name(), new Members(fields), component.line()));
        }
        return plain;
    }

    static Optional<Member> remove(List<Member> fields, String name) {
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
        ConfigValue first = firstCopies.putIfAbsent(type, states.value());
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
        namedTypes.put(ownType, type);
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
                        .filter(column -> column.need() != AnalysisKind.DESCRIPTION)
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
            keys.requireKnown(state.members(), STATE_KEYS);
            Members damage = part(state, DAMAGE, entry);
            String name = JsonFunctions.text(state, "damage_state_name");
            boolean undamaged =
                    entry.name().equals("0") && (JsonFunctions.isNoDamage(damage) || name.matches("(?i)DS0.*|none|"));
            if (undamaged && hasEffect(state, damage)) {
                keys.warnOnce(
                        entry,
                        "State 0 is the undamaged one, so its curve and its consequences are not read.",
                        "If it is a damage state, number the states from 1.");
            }
            if (undamaged || (JsonFunctions.isNoDamage(damage) && name.equals(PADDING))) {
                continue;
            }
            List<ConfigValue> pieces =
                    damage.get(PIECES).orElse(null) instanceof ConfigValue.Items list ? list.items() : List.of();
            if (!pieces.isEmpty()) {
                damage.members().stream()
                        .filter(field -> Numbers.parse(field.value().display()).orElse(0) != 0)
                        .forEach(field -> keys.warnOnce(
                                field,
                                "A piecewise function takes its values from its pieces, so this one has no effect.",
                                "Give it in each piece."));
            }
            for (ConfigValue piece : pieces.isEmpty() ? List.<ConfigValue>of(damage) : pieces) {
                Map<Column, String> row = new EnumMap<>(Column.class);
                row.put(Column.CURVE_STATE, name);
                row.put(Column.IS_PIECEWISE, pieces.isEmpty() ? "no" : "yes");
                row.put(Column.DAMAGE_RATIO, JsonFunctions.text(state, "damage_ratio"));
                row.put(Column.FUNCTIONALITY, JsonFunctions.text(state, "functionality"));
                row.put(Column.DEFINITION, JsonFunctions.text(damage, "damage_state_definition"));
                functions.readDamage(JsonModelReader.object(new Member(PIECES, piece, entry.line()), file), row);
                functions.readRecovery(part(state, RECOVERY, entry), row);
                rows.add(row);
            }
        }
        return rows;
    }

    private static boolean hasEffect(Members state, Members damage) {
        return !damage.members().isEmpty()
                && !JsonFunctions.isNoDamage(damage)
                && (Numbers.parse(JsonFunctions.text(state, "damage_ratio")).orElse(0) != 0
                        || Numbers.parse(JsonFunctions.text(state, "functionality"))
                                        .orElse(1)
                                != 1);
    }

    private Members part(Members state, String name, Member owner) throws InputException {
        ConfigValue value = state.get(name)
                .filter(given -> !given.equals(ConfigValue.Scalar.NULL))
                .orElse(new Members(List.of()));
        return JsonModelReader.object(new Member(name, value, owner.line()), file);
    }

    /** The curves and their definitions. */
    List<Table> tables() {
        functions.undoConverterSlips();
        List<Map<Column, String>> curves = new ArrayList<>();
        Set<Map<Column, String>> definitions = new LinkedHashSet<>();
        types.forEach((type, rows) -> rows.stream()
                .findFirst()
                .ifPresent(first -> first.putAll(typeValues.of(namedTypes.getOrDefault(type, type)))));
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
}
