package org.lifeline.format.observations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.curve.fit.Observations;
import org.lifeline.format.text.CsvInput;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * A table with a column of counts for each state. The counts are either exceedances, which include the worse states, or
 * a damage matrix, which counts each item once. The whole table tells which.
 */
final class StateCounts {
    private final TableHead head;
    private final ObservationColumns columns;
    private final List<Integer> damaged;
    private final int undamaged;
    /** Unknown columns that have held only counts so far, and so may be states too. */
    private final List<Integer> doubtful;

    private final List<Row> rows = new ArrayList<>();

    /** @param total NaN if the table gives none */
    private record Row(int line, double intensity, double total, double undamaged, double[] counts) {
        double sum() {
            return Arrays.stream(counts).sum();
        }

        boolean neverRises() {
            return IntStream.range(1, counts.length).allMatch(state -> counts[state] <= counts[state - 1]);
        }
    }

    StateCounts(TableHead head, ObservationColumns columns) throws InputException {
        this.head = head;
        this.columns = columns;
        List<Integer> ordered = new ArrayList<>(columns.counts());
        if (ordered.stream().allMatch(column -> rank(column) >= 0)) {
            ordered.sort(Comparator.comparingInt(this::rank));
            for (int index = 1; index < ordered.size(); index++) {
                if (rank(ordered.get(index)) == rank(ordered.get(index - 1))) {
                    throw new InputException(head.problem(
                            ordered.get(index),
                            "This column and " + Names.quote(head.header().get(ordered.get(index - 1)))
                                    + " count the same state.",
                            "Number the states, as DS0, DS1, DS2."));
                }
            }
        }
        undamaged = rank(ordered.get(0)) == 0 ? ordered.remove(0) : -1;
        damaged = ordered;
        doubtful = new ArrayList<>(damaged.size() > 1 || undamaged >= 0 ? columns.spare() : List.of());
        if (damaged.isEmpty() || (undamaged < 0 && columns.trials() < 0)) {
            throw new InputException(head.problem(
                    columns.counts().get(0),
                    damaged.isEmpty()
                            ? "No column counts damaged items."
                            : "The table does not say how many items were undamaged.",
                    "Give a column for each state from DS0 on, or a column of trials."));
        }
    }

    List<String> states() {
        return damaged.stream().map(head.header()::get).toList();
    }

    /** Takes the current row. */
    void read(CsvInput csv, double intensity) throws InputException {
        doubtful.removeIf(column -> !csv.field(column).matches("[0-9]+"));
        double[] counts = new double[damaged.size()];
        for (int state = 0; state < counts.length; state++) {
            counts[state] = ObservationReader.count(csv, damaged.get(state));
        }
        ObservationReader.requirePossible(
                csv,
                columns.intensity().place(),
                intensity,
                Arrays.stream(counts).sum() > 0);
        rows.add(new Row(
                csv.line(),
                intensity,
                columns.trials() < 0 ? Double.NaN : ObservationReader.count(csv, columns.trials()),
                undamaged < 0 ? Double.NaN : ObservationReader.count(csv, undamaged),
                counts));
    }

    List<Observations.Group> groups(List<Problem> problems) throws InputException {
        if (!doubtful.isEmpty() && !rows.stream().allMatch(row -> row.undamaged() + row.sum() == row.total())) {
            throw new InputException(head.problem(
                    doubtful.get(0),
                    "This column may count the items in a state, but its place among the states cannot be told.",
                    "Number all the states, as DS0, DS1, DS2. If it is no state, delete it or head it note."));
        }
        boolean matrix = isMatrix(problems);
        List<Observations.Group> groups = new ArrayList<>();
        for (Row row : rows) {
            double[] inState = matrix ? matrixRow(row) : exceedanceRow(row);
            for (int state = 0; state < inState.length; state++) {
                groups.add(new Observations.Group(row.intensity(), state, state + 1, inState[state]));
            }
        }
        return groups;
    }

    private boolean isMatrix(List<Problem> problems) {
        boolean nested = rows.stream().allMatch(Row::neverRises);
        boolean matrix;
        if (undamaged >= 0) {
            // A table of exceedances may have a DS0 too: all the items, or those that are not in DS1 or worse.
            matrix = !(nested
                    && rows.stream().anyMatch(row -> row.undamaged() + row.sum() > row.total())
                    && rows.stream()
                            .allMatch(row -> row.undamaged() == row.total()
                                    || row.undamaged() + row.counts()[0] == row.total()));
            if (columns.trials() < 0 && nested && rows.size() > 2) {
                matrix = isConstant(row -> row.undamaged() + row.sum())
                        || !(isConstant(Row::undamaged) || isConstant(row -> row.undamaged() + row.counts()[0]));
            }
        } else {
            matrix = !nested && rows.stream().allMatch(row -> row.sum() <= row.total());
        }
        if (damaged.size() > 1) {
            problems.add(reading(matrix, nested));
        }
        return matrix;
    }

    private Problem reading(boolean matrix, boolean nested) {
        String text = matrix
                ? "Each state's column is read as the items in that state alone."
                : "Each state's column is read as the items in that state or a worse one.";
        if (undamaged >= 0 || rows.stream().anyMatch(row -> row.sum() > row.total())) {
            return Problem.note(head.file(), text);
        }
        return Problem.warning(
                head.file(),
                text
                        + (nested
                                ? " The numbers would also fit a damage matrix."
                                : " They cannot be exceedances, since a worse state has more."),
                "If each item is counted once, add a column DS0 of the undamaged ones to say so.");
    }

    private boolean isConstant(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).distinct().count() == 1;
    }

    private double[] matrixRow(Row row) throws InputException {
        double none = undamaged >= 0 ? row.undamaged() : row.total() - row.sum();
        if (columns.trials() >= 0 && none + row.sum() != row.total()) {
            throw fault(
                    row,
                    columns.trials(),
                    row.total(),
                    "The states' counts sum to " + Numbers.exact(none + row.sum()) + ", and not to this.",
                    "Give the number of items in each state, and not percentages.");
        }
        return DoubleStream.concat(DoubleStream.of(none), Arrays.stream(row.counts()))
                .toArray();
    }

    private double[] exceedanceRow(Row row) throws InputException {
        double total = columns.trials() >= 0
                ? row.total()
                : row.undamaged() + (isConstant(Row::undamaged) ? 0 : row.counts()[0]);
        double[] inState = new double[damaged.size() + 1];
        double left = total;
        for (int state = 0; state < damaged.size(); state++) {
            double reaching = row.counts()[state];
            if (reaching > left) {
                throw state == 0
                        ? fault(
                                row,
                                damaged.get(state),
                                reaching,
                                "There are more exceedances than the " + Numbers.exact(total) + " trials.",
                                "Correct the count, or the order of the columns.")
                        : fault(
                                row,
                                damaged.get(state),
                                reaching,
                                "More items reach this state than the lighter one before it.",
                                "Count in each state's column the items that reach it or a worse one; or count each item once, with a column DS0.");
            }
            inState[state] = left - reaching;
            left = reaching;
        }
        inState[damaged.size()] = left;
        return inState;
    }

    private InputException fault(Row row, int column, double value, String fault, String remedy) {
        return new InputException(Problem.inFile(head.file(), fault, remedy)
                .at(row.line(), head.header().get(column), Numbers.exact(value)));
    }

    private int rank(int column) {
        return StateNames.rankOfColumn(head.header().get(column));
    }
}
