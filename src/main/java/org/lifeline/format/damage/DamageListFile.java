package org.lifeline.format.damage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.table.MissingValues;
import org.lifeline.format.text.CsvInput;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.model.Component;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/** A CSV file with a row for each component that was inspected: its id, its damage state and, if known, its repair's length. */
public final class DamageListFile {
    private static final int MOST_FAULTS = 10;
    private static final ColumnRole COMPONENT =
            ColumnRole.named("component_id", "componentid", "component|node(id)?|asset(id)?", "id");
    private static final ColumnRole STATE = ColumnRole.named("damage_state", "damagestate", "state|ds|damage");
    private static final ColumnRole DURATION = ColumnRole.named(
            "duration",
            "duration(in)?(hours|days|weeks|months|years)?",
            "repair(duration|time)(in)?(hours|days|weeks|months|years)?");
    private static final Pattern UNDAMAGED = Pattern.compile("0|(ds0)?(none|nodamage|undamaged|intact|ok)?");
    private static final Pattern NUMBERED = Pattern.compile("(?:ds)?([0-9]{1,3})(?:\\.0+)?");
    private static final Pattern NUMBERED_NAME = Pattern.compile("ds([0-9]{1,3})(?![0-9])(.*)");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Map<String, String> UNITS = Map.of(
            "h|hrs?|hours?",
            "hours",
            "d|days?",
            "days",
            "wk?s?|weeks?",
            "weeks",
            "mos?|months?",
            "months",
            "yr?s?|years?",
            "years");

    private DamageListFile() {}

    /** The damage under the model's own names. Durations are in the unit of the results, unless their header names another. */
    public static KnownDamage read(InputFile file, Facility facility, Scenario scenario, List<Problem> problems)
            throws InputException {
        return CsvInput.read(
                file,
                header -> header.size() > 1 && (COMPONENT.isIn(header) || STATE.isIn(header)),
                width -> List.of(),
                "Head the columns component_id, damage_state and, if wanted, duration.",
                problems,
                csv -> rows(csv, facility, scenario, problems));
    }

    public static FileContent content(KnownDamage damage) {
        return CsvOutput.file(csv -> {
            csv.texts(List.of(COMPONENT.name(), STATE.name(), DURATION.name() + " (" + damage.timeUnit() + ")"))
                    .endRow();
            for (KnownDamage.Entry entry : damage.entries()) {
                csv.text(entry.component())
                        .text(entry.state())
                        .number(entry.duration().orElse(Double.NaN))
                        .endRow();
            }
        });
    }

    private static KnownDamage rows(CsvInput csv, Facility facility, Scenario scenario, List<Problem> problems)
            throws InputException {
        ColumnFinder finder = new ColumnFinder(csv.head(), ColumnChoices.NONE);
        int idColumn = finder.require(COMPONENT);
        int stateColumn = finder.require(STATE);
        int durationColumn = finder.find(DURATION);
        finder.report(problems);
        String unit = durationColumn < 0 ? scenario.timeUnit() : unit(csv, durationColumn, scenario, problems);
        Map<String, Component> components =
                facility.components().stream().collect(Collectors.toMap(Component::id, own -> own));
        Set<String> listed = new HashSet<>();
        List<KnownDamage.Entry> entries = new ArrayList<>();
        // A list from the field often has several slips, and is mended at one go.
        List<Problem> faults = new ArrayList<>();
        while (faults.size() < MOST_FAULTS && csv.next()) {
            try {
                Component component = component(csv, idColumn, components);
                if (!listed.add(component.id())) {
                    throw csv.fault(idColumn, "This component stands twice.", "Keep one of its rows.");
                }
                Optional<String> state = state(csv, stateColumn, component);
                OptionalDouble duration = duration(csv, durationColumn);
                if (state.isPresent()) {
                    entries.add(new KnownDamage.Entry(
                            component.id(), component.type().name(), state.get(), duration));
                } else if (duration.orElse(0) > 0) {
                    throw csv.fault(
                            durationColumn,
                            "An undamaged component has no repair.",
                            "Give its damage state, or clear the duration.");
                }
            } catch (InputException fault) {
                faults.addAll(fault.problems());
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return new KnownDamage(entries, unit).inUnitOf(scenario);
    }

    private static String unit(CsvInput csv, int column, Scenario scenario, List<Problem> problems)
            throws InputException {
        String header = csv.header().get(column);
        Matcher bracketed = BRACKETED.matcher(header);
        String word = bracketed.find()
                ? Names.key(bracketed.group(1))
                : ColumnRole.key(header).replaceFirst(".*(duration|time)(in)?", "");
        if (word.isEmpty()) {
            if (!scenario.timeUnit().equals(scenario.modelTimeUnit())) {
                problems.add(Problem.note(
                        csv.name(),
                        "The durations are read as " + scenario.timeUnit()
                                + ", the unit of the results. For the model's unit, head them \"duration ("
                                + scenario.modelTimeUnit() + ")\"."));
            }
            return scenario.timeUnit();
        }
        return UNITS.entrySet().stream()
                .filter(unit -> word.matches(unit.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new InputException(csv.head()
                        .problem(
                                column,
                                "This is not a known unit of time.",
                                "Use hours, days, weeks, months or years.")));
    }

    private static Component component(CsvInput csv, int column, Map<String, Component> components)
            throws InputException {
        String id = csv.field(column).isEmpty() ? csv.text(column) : csv.field(column);
        Component found = components.getOrDefault(id, components.get(CsvOutput.unguarded(id)));
        if (found == null) {
            throw csv.fault(
                    column,
                    "The model has no such component.",
                    Names.suggestion(id, new TreeSet<>(components.keySet())) + "Use an id from component_list.");
        }
        return found;
    }

    /** A state goes by its name, by either part of a name such as "DS2 Moderate", or by its number. Empty for no damage. */
    private static Optional<String> state(CsvInput csv, int column, Component component) throws InputException {
        String key = Names.key(CsvOutput.unguarded(csv.field(column)));
        List<String> names = component.isDamageable()
                ? component.type().states().stream().map(DamageState::name).toList()
                : List.of();
        List<String> matches =
                names.stream().filter(name -> Names.key(name).equals(key)).toList();
        if (matches.isEmpty() && !key.isEmpty() && UNDAMAGED.matcher(key).matches()) {
            return Optional.empty();
        }
        if (matches.isEmpty() && !key.isEmpty()) {
            matches = IntStream.range(0, names.size())
                    .filter(index -> isShortFor(key, names.get(index), index + 1))
                    .mapToObj(names::get)
                    .toList();
        }
        if (matches.size() != 1) {
            throw names.isEmpty()
                    ? csv.fault(
                            column,
                            Names.quote(component.id()) + " cannot be damaged in this model.",
                            "Write None, or delete the row.")
                    : csv.fault(
                            column,
                            key.isEmpty()
                                    ? "The damage state is missing."
                                    : "This does not name one damage state of "
                                            + Names.quote(component.type().name()) + ".",
                            "Write " + names.stream().map(Names::quote).collect(Collectors.joining(", "))
                                    + " or None.");
        }
        return Optional.of(matches.get(0));
    }

    /** A name that has a number of its own goes by that, and not by its place. */
    private static boolean isShortFor(String key, String name, int place) {
        Matcher own = NUMBERED_NAME.matcher(Names.key(name));
        Matcher number = NUMBERED.matcher(key);
        return number.matches()
                ? Integer.parseInt(number.group(1)) == (own.matches() ? Integer.parseInt(own.group(1)) : place)
                : own.matches() && own.group(2).equals(key);
    }

    private static OptionalDouble duration(CsvInput csv, int column) throws InputException {
        if (MissingValues.isBlank(csv.field(column))) {
            return OptionalDouble.empty();
        }
        double duration = csv.number(column);
        if (duration < 0
                || duration > KnownDamage.LONGEST_DURATION
                || csv.field(column).endsWith("%")) {
            throw csv.fault(
                    column,
                    "This is not the length of a repair.",
                    "Give a time from 0 to a million, or leave it blank for the state's median.");
        }
        return OptionalDouble.of(duration);
    }
}
