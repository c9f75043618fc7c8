package org.lifeline.format.observations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.lifeline.curve.fit.Observations;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Reads observations of damage: counts of trials and exceedances at each intensity, or each item's intensity and state. */
public final class ObservationReader {
    private static final int MOST_STATES = 20;
    private static final String HEADERS =
            "Head the columns intensity, trials and exceedances; or intensity and damage_state.";

    private final CsvInput csv;
    private final ObservationColumns columns;

    /** The states' names by their rank. */
    private final SortedMap<Integer, String> states = new TreeMap<>();

    /** With ranks for states, and the largest integer for "none worse". A spared state of -1 is the one after the reached. */
    private final List<Observations.Group> groups = new ArrayList<>();

    /** @param measure what the intensity's header says that it is */
    public record Loaded(String file, Observations observations, Optional<IntensityMeasure> measure) {}

    private ObservationReader(CsvInput csv) {
        this.csv = csv;
        columns = ObservationColumns.of(csv.header()).orElseThrow();
    }

    public static Loaded read(InputFile file, List<Problem> warnings) throws InputException {
        return CsvInput.read(
                file,
                header -> ObservationColumns.of(header).isPresent(),
                width -> width == 3
                        ? List.of("intensity", "trials", "exceedances")
                        : width == 2 ? List.of("intensity", "damage_state") : List.of(),
                HEADERS,
                warnings,
                csv -> {
                    ObservationReader reader = new ObservationReader(csv);
                    while (csv.next()) {
                        reader.readRow();
                    }
                    if (reader.groups.isEmpty()) {
                        throw new InputException(
                                file.name(), "There are no observations under the header.", "Add them.");
                    }
                    return new Loaded(
                            file.name(),
                            reader.observations(),
                            Optional.of(IntensityMeasure.inHeader(csv.header().get(reader.columns.intensity())))
                                    .filter(IntensityMeasure::isKnown));
                });
    }

    private void readRow() throws InputException {
        double intensity = csv.number(columns.intensity());
        double trials = columns.trials() < 0 ? 1 : count(columns.trials());
        int before = groups.size();
        if (columns.counts().isEmpty()) {
            groups.add(new Observations.Group(intensity, namedState(), -1, trials));
        } else {
            readCounts(intensity, trials);
        }
        List<Observations.Group> added = groups.subList(before, groups.size());
        if (intensity < 0
                || (intensity == 0 && added.stream().anyMatch(group -> group.reached() > 0 && group.count() > 0))) {
            throw csv.fault(
                    columns.intensity(),
                    "A lognormal curve gives no damage at an intensity of 0, and has no intensities below it.",
                    "Correct the row, or delete it.");
        }
    }

    /** Several columns count the same items, so each state's exceedances include the next one's. */
    private void readCounts(double intensity, double trials) throws InputException {
        List<Integer> ordered = new ArrayList<>(columns.counts());
        if (ordered.stream().allMatch(column -> StateNames.rank(csv.header().get(column)) > 0)) {
            ordered.sort(Comparator.comparingInt(
                    column -> StateNames.rank(csv.header().get(column))));
        }
        int reached = 0;
        double left = trials;
        for (int column : ordered) {
            int state = columns.state() >= 0 ? namedState() : ordered.indexOf(column) + 1;
            if (state == 0) {
                throw csv.fault(columns.state(), "No damage is not a state that can be exceeded.", "Delete the row.");
            }
            states.putIfAbsent(state, csv.header().get(column));
            requireFewStates(column);
            double exceedances = count(column);
            if (exceedances > left) {
                throw reached == 0
                        ? csv.fault(
                                column,
                                "There are more exceedances than the " + Numbers.exact(trials) + " trials.",
                                "Correct the count, or the order of the columns.")
                        : csv.fault(
                                column,
                                "More items reach this state than the lighter one before it.",
                                "Count in each state's column the items that reach it or a worse one.");
            }
            groups.add(new Observations.Group(intensity, reached, state, left - exceedances));
            reached = state;
            left = exceedances;
        }
        groups.add(new Observations.Group(intensity, reached, Integer.MAX_VALUE, left));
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
            requireFewStates(columns.state());
        }
        return rank;
    }

    private void requireFewStates(int column) throws InputException {
        if (states.size() > MOST_STATES) {
            throw csv.fault(column, "There are more than " + MOST_STATES + " damage states.", HEADERS);
        }
    }

    private double count(int column) throws InputException {
        double count = csv.number(column);
        if (count < 0 || count > 1e12 || count % 1 != 0) {
            throw csv.fault(column, "This is not a count.", "Give a whole number of items, not a share.");
        }
        return count;
    }

    /** Survivors at an intensity of 0 say nothing, since every lognormal spares them. */
    private Observations observations() {
        IntUnaryOperator place = rank -> rank == Integer.MAX_VALUE
                ? states.size() + 1
                : states.headMap(rank + 1).size();
        return new Observations(
                List.copyOf(states.values()),
                groups.stream()
                        .filter(group -> group.intensity() > 0)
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
