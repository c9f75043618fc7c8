package org.lifeline.format.observations;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.lifeline.curve.fit.Observations;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.table.MissingValues;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Reads observations of damage: counts at each intensity, or each item's intensity and state. */
public final class ObservationReader {
    private static final int MOST_STATES = 20;

    private final CsvInput csv;
    private final ObservationColumns columns;
    private final List<Problem> problems;

    /** The states' names by their rank. */
    private final SortedMap<Integer, String> states = new TreeMap<>();

    /** With ranks for states, and the largest integer for "none worse". A spared state of -1 is the one after the reached. */
    private final List<Observations.Group> groups = new ArrayList<>();

    private final List<Problem.Place> leftOut = new ArrayList<>();

    /** @param measure what the intensity's header says that it is */
    public record Loaded(String file, Observations observations, IntensityMeasure measure) {}

    private ObservationReader(CsvInput csv, ObservationColumns columns, List<Problem> problems) {
        this.csv = csv;
        this.columns = columns;
        this.problems = problems;
    }

    /** @param model picks the column where there are several measures; nothing is converted */
    public static Loaded read(InputFile file, IntensityMeasure model, ColumnChoices choices, List<Problem> problems)
            throws InputException {
        Predicate<List<String>> known = line -> ObservationColumns.isHeader(line, choices);
        boolean unknownNames = !CsvInput.hasLine(file, known) && CsvInput.hasLine(file, ObservationColumns::couldBeRow);
        return CsvInput.read(
                file,
                unknownNames ? ObservationColumns::couldBeHeader : known,
                width -> width == 3
                        ? List.of("intensity", "trials", "exceedances")
                        : width == 2 ? List.of("intensity", "damage_state") : List.of(),
                ObservationColumns.HEADERS,
                problems,
                csv -> {
                    ObservationColumns columns = ObservationColumns.of(csv.head(), model, choices, problems);
                    return new Loaded(
                            file.name(),
                            new ObservationReader(csv, columns, problems).readRows(),
                            columns.intensity().measure());
                });
    }

    private Observations readRows() throws InputException {
        if (columns.counts().size() > MOST_STATES) {
            throw tooManyStates(columns.counts().get(MOST_STATES));
        }
        StateCounts byState = columns.state() < 0 ? new StateCounts(csv.head(), columns) : null;
        boolean any = false;
        while (csv.next()) {
            if (isLeftOut()) {
                continue;
            }
            any = true;
            if (byState == null) {
                readNamedState(columns.intensity().read(csv));
            } else {
                byState.read(csv, columns.intensity().read(csv));
            }
        }
        if (!leftOut.isEmpty()) {
            problems.add(Problem.warning(
                            csv.name(),
                            "This row has no intensity, so it is left out.",
                            "Give it one if it should count.")
                    .at(csv.header().get(columns.intensity().place()), leftOut));
        }
        if (!any) {
            throw new InputException(csv.name(), "There are no observations under the header.", "Add them.");
        }
        return byState == null ? ranked() : informative(byState.states(), byState.groups(problems));
    }

    /** Surveys have items at which nothing was measured, and matrices a row of totals. */
    private boolean isLeftOut() {
        String text = csv.field(columns.intensity().place());
        boolean missing = MissingValues.isBlank(text)
                || text.matches("(?i)totals?|sum|all")
                || Numbers.parse(text).stream().anyMatch(MissingValues::isNoDataMark);
        if (missing) {
            leftOut.add(new Problem.Place(csv.line(), "", text));
        }
        return missing;
    }

    private void readNamedState(double intensity) throws InputException {
        double trials = columns.trials() < 0 ? 1 : count(csv, columns.trials());
        int state = namedState();
        if (columns.askForTrials() != null && state > 1 && StateNames.isNumbered(state)) {
            throw columns.askForTrials();
        }
        if (columns.counts().isEmpty()) {
            requirePossible(csv, columns.intensity().place(), intensity, state > 0 && trials > 0);
            groups.add(new Observations.Group(intensity, state, -1, trials));
            return;
        }
        if (state == 0) {
            throw csv.fault(columns.state(), "No damage is not a state that can be exceeded.", "Delete the row.");
        }
        double exceedances = count(csv, columns.counts().get(0));
        if (exceedances > trials) {
            throw csv.fault(
                    columns.counts().get(0),
                    "There are more exceedances than the " + Numbers.exact(trials) + " trials.",
                    "Correct the count, or the order of the columns.");
        }
        requirePossible(csv, columns.intensity().place(), intensity, exceedances > 0);
        groups.add(new Observations.Group(intensity, 0, state, trials - exceedances));
        groups.add(new Observations.Group(intensity, state, Integer.MAX_VALUE, exceedances));
    }

    static void requirePossible(CsvInput csv, int column, double intensity, boolean damaged) throws InputException {
        if (intensity < 0 || (intensity == 0 && damaged)) {
            throw csv.fault(
                    column,
                    "A lognormal curve gives no damage at an intensity of 0, and has no intensities below it.",
                    "Correct the row, or delete it.");
        }
    }

    private int namedState() throws InputException {
        String name = csv.field(columns.state());
        int rank = StateNames.rank(name);
        boolean lone = rank < 0
                && !Names.isNoValue(name)
                && Numbers.parse(name).isEmpty()
                && !columns.counts().isEmpty()
                && states.values().stream().allMatch(name::equals);
        if (lone) {
            states.put(1, name);
            return 1;
        }
        if (rank < 0
                || states.keySet().stream()
                        .anyMatch(other -> rank > 0
                                && (StateNames.isNumbered(other) != StateNames.isNumbered(rank)
                                        || StateNames.rank(states.getOrDefault(other, "")) < 0))) {
            throw csv.fault(
                    columns.state(),
                    name.isEmpty() ? "The state is missing." : "This state's place among the others cannot be told.",
                    "Number the states, as 0, 1, 2 or DS0, DS1, DS2; or use none, slight, moderate, extensive and complete.");
        }
        if (rank > 0) {
            states.putIfAbsent(rank, StateNames.proper(name));
        }
        if (states.size() > MOST_STATES) {
            throw tooManyStates(columns.state());
        }
        return rank;
    }

    private InputException tooManyStates(int column) {
        return csv.fault(column, "There are more than " + MOST_STATES + " damage states.", ObservationColumns.HEADERS);
    }

    static double count(CsvInput csv, int column) throws InputException {
        double count = csv.number(column);
        if (count < 0 || count > 1e12 || count % 1 != 0) {
            throw csv.fault(column, "This is not a count.", "Give a whole number of items, not a share.");
        }
        return count;
    }

    /** Survivors at an intensity of 0 say nothing, since every lognormal spares them. */
    private static Observations informative(List<String> states, List<Observations.Group> groups) {
        return new Observations(
                states, groups.stream().filter(group -> group.intensity() > 0).toList());
    }

    /** With each state's rank turned into its place among those that were seen. */
    private Observations ranked() {
        IntUnaryOperator place = rank -> rank == Integer.MAX_VALUE
                ? states.size() + 1
                : states.headMap(rank + 1).size();
        return informative(
                List.copyOf(states.values()),
                groups.stream()
                        .map(group -> new Observations.Group(
                                group.intensity(),
                                place.applyAsInt(group.reached()),
                                group.spared() < 0
                                        ? place.applyAsInt(group.reached()) + 1
                                        : place.applyAsInt(group.spared()),
                                group.count()))
                        .toList());
    }
}
