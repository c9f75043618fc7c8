package org.lifeline.format.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/** Finds a table's columns by their headers, and never by their places. Where two fit equally well, the user must choose. */
public final class ColumnFinder {
    private static final int MOST_LISTED = 12;

    /** Headers of columns that number or describe the rows, and so hold no measurement. */
    private static final Pattern LABEL =
            Pattern.compile("|#|nr?|no|num(ber)?|index|row|unnamed.*|(object|u|f|g|e|s)?id|.*name"
                    + "|(site|event|item|building|asset|record|stripe|bin|calculation|case|run|scenario|test|specimen|step|point)"
                    + "(id|no|nr|number)?|class|type|notes?|comments?|remarks?|description|source|file|date|year"
                    + "|lon|long|lng|lat|longitude|latitude|units?|imt|measure");

    private final TableHead head;
    private final ColumnChoices choices;
    private final Map<Integer, String> roleOfColumn = new TreeMap<>();
    private final Set<String> rolesSought = new LinkedHashSet<>();
    private final List<Problem> remarks = new ArrayList<>();

    public ColumnFinder(TableHead head, ColumnChoices choices) {
        this.head = head;
        this.choices = choices;
    }

    public static boolean isLabel(String header) {
        return LABEL.matcher(ColumnRole.key(header)).matches() || header.matches("(?i).*[ _-]id");
    }

    /** The column's place, or -1 if there is none. A column serves one role only. */
    public int find(ColumnRole role) throws InputException {
        rolesSought.add(role.name());
        String chosen = choices.byRole().get(role.name());
        if (chosen != null) {
            return use(chosenColumn(role.name(), chosen), role.name());
        }
        List<Integer> free =
                unused().stream().filter(column -> !isChosen(column)).toList();
        int best = free.stream().mapToInt(column -> fit(role, column)).max().orElse(0);
        return best == 0
                ? -1
                : only(
                        role.name(),
                        free.stream()
                                .filter(column -> fit(role, column) == best)
                                .toList());
    }

    public int require(ColumnRole role) throws InputException {
        return require(role, "Head a column " + role.name() + ".");
    }

    /** @param remedy for a table that has no such column */
    public int require(ColumnRole role, String remedy) throws InputException {
        int column = find(role);
        if (column < 0) {
            throw missing(role.name(), remedy);
        }
        return column;
    }

    /**
     * For the role that is sought last. If no header names it, the one column that is left is taken, with a warning.
     *
     * @param isSomethingElse true for a header that is known to mean another thing
     */
    public int requireOrLast(ColumnRole role, Predicate<String> isSomethingElse, String remedy) throws InputException {
        int named = find(role);
        if (named >= 0) {
            return named;
        }
        List<Integer> left = unused().stream()
                .filter(column -> !isLabel(header(column))
                        && !IntensityMeasure.inHeader(header(column)).isDerived()
                        && !isSomethingElse.test(header(column)))
                .toList();
        if (left.isEmpty()) {
            throw missing(role.name(), remedy);
        }
        int column = only(role.name(), left);
        remarks.add(head.problem(
                        column,
                        "This header is not a known one. The column is taken as the " + role.name()
                                + ", since no other could be.",
                        "If that is right, head it " + role.name() + ".")
                .asWarning());
        return column;
    }

    /** Records a column that the reader has recognised by itself. */
    public int use(int column, String role) {
        roleOfColumn.put(column, role);
        return column;
    }

    /** The columns that have no role yet. */
    public List<Integer> unused() {
        return IntStream.range(0, head.header().size())
                .filter(column -> !roleOfColumn.containsKey(column))
                .boxed()
                .toList();
    }

    /** Call last. It says which columns are used, unless each is used and is headed by its role's own name. */
    public void report(List<Problem> problems) throws InputException {
        for (String role : choices.byRole().keySet()) {
            if (!rolesSought.contains(role)) {
                throw new InputException(
                        head.file(),
                        "A column is chosen for " + Names.quote(role) + ", which this table does not need.",
                        "Choose columns for " + String.join(", ", rolesSought) + ".");
            }
        }
        problems.addAll(remarks);
        List<Integer> left =
                unused().stream().filter(column -> !header(column).isEmpty()).toList();
        Map<String, List<Integer>> byRole = roleOfColumn.keySet().stream()
                .collect(Collectors.groupingBy(roleOfColumn::get, LinkedHashMap::new, Collectors.toList()));
        if (!left.isEmpty()
                || roleOfColumn.entrySet().stream().anyMatch(use -> !isHeadedAs(use.getKey(), use.getValue()))) {
            problems.add(Problem.note(
                    head.file(),
                    byRole.entrySet().stream()
                                    .map(use -> list(use.getValue())
                                            + (isHeadedAs(use.getValue().get(0), use.getKey())
                                                    ? ""
                                                    : " as " + use.getKey()))
                                    .collect(Collectors.joining("; ", "Columns used: ", "."))
                            + (left.isEmpty() ? "" : " Not used: " + list(left) + ".")));
        }
    }

    /** The headers of these columns, for a message. */
    public String list(List<Integer> columns) {
        return Names.firstFew(columns, MOST_LISTED, this::label);
    }

    /** The one of these that has the role; with several, the user is asked. */
    public int only(String role, List<Integer> candidates) throws AmbiguousColumnException {
        if (candidates.size() > 1) {
            throw ask(role, "Several columns could be the " + role + ": " + list(candidates) + ".", "", candidates);
        }
        return use(candidates.get(0), role);
    }

    /** The refusal of a table that lacks this column, which offers the unused ones. */
    public InputException missing(String role, String remedy) {
        return unused().isEmpty()
                ? new InputException(Problem.inFile(head.file(), "There is no column for the " + role + ".", remedy)
                        .at(head.line(), null, null))
                : ask(
                        role,
                        "No header names the " + role + ". The other columns are " + list(unused()) + ".",
                        remedy,
                        unused());
    }

    private AmbiguousColumnException ask(String role, String fault, String remedy, List<Integer> columns) {
        return new AmbiguousColumnException(
                Problem.inFile(head.file(), fault, (remedy + " " + choices.adviceFor(role)).strip())
                        .at(head.line(), null, null),
                role,
                columns.stream()
                        .limit(10L * MOST_LISTED)
                        .map(column -> new AmbiguousColumnException.Candidate(
                                label(column), isUnique(column) ? header(column) : Integer.toString(column + 1)))
                        .toList());
    }

    private int chosenColumn(String role, String chosen) throws InputException {
        List<Integer> named =
                columnsCalled(chosen).stream().filter(unused()::contains).toList();
        if (named.isEmpty()) {
            throw ask(
                    role,
                    "There is no column " + Names.quote(chosen) + " for the " + role + ". There are " + list(unused())
                            + ".",
                    "",
                    unused());
        }
        return only(role, named);
    }

    private boolean isChosen(int column) {
        return choices.byRole().values().stream()
                .anyMatch(chosen -> columnsCalled(chosen).contains(column));
    }

    /** By the exact header if there is one; else by any spelling of it, or by number. */
    private List<Integer> columnsCalled(String chosen) {
        IntensityMeasure measure = IntensityMeasure.inHeader(chosen);
        return Stream.<IntPredicate>of(
                        column -> header(column).equals(chosen),
                        column -> Names.key(header(column)).equals(Names.key(chosen)),
                        column -> chosen.equals(Integer.toString(column + 1)),
                        column ->
                                measure.match(IntensityMeasure.inHeader(header(column))) == IntensityMeasure.Match.SAME)
                .map(test -> IntStream.range(0, head.header().size())
                        .filter(test)
                        .boxed()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private boolean isHeadedAs(int column, String role) {
        return Names.key(header(column)).equals(Names.key(role));
    }

    private int fit(ColumnRole role, int column) {
        return role.fit().applyAsInt(header(column));
    }

    private String label(int column) {
        return Names.quote(header(column)) + (isUnique(column) ? "" : " (column " + (column + 1) + ")");
    }

    private boolean isUnique(int column) {
        return !header(column).isEmpty() && Collections.frequency(head.header(), header(column)) == 1;
    }

    private String header(int column) {
        return head.header().get(column);
    }
}
