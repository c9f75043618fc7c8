package org.lifeline.model.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifeline.model.value.Names;

/** Groups a sheet's rows by a column's value, and puts a type's damage states in order. */
public final class RowGroups {
    private static final Pattern NUMBERED = Pattern.compile("(?i)^DS[ _-]?([0-9]{1,3})(?![0-9])");
    private static final List<String> SEVERITIES = List.of("slight", "minor", "moderate", "extensive", "complete");

    private RowGroups() {}

    /** The rows by their value in one column, in order of first appearance; rows with none are left out. */
    public static Map<String, List<RowView>> by(Column column, List<RowView> rows) {
        Map<String, List<RowView>> groups = new LinkedHashMap<>();
        for (RowView row : rows) {
            row.text(column)
                    .ifPresent(key -> groups.computeIfAbsent(key, absent -> new ArrayList<>())
                            .add(row));
        }
        return groups;
    }

    /**
     * One type's curve rows by state, the lightest first. The states' names settle the order where they can, so that
     * sorting the sheet changes nothing; otherwise the rows do.
     */
    public static List<List<RowView>> states(List<RowView> rowsOfType) {
        Map<String, List<RowView>> states = by(Column.CURVE_STATE, rowsOfType);
        List<ToIntFunction<String>> rankings = List.of(RowGroups::stateNumber, RowGroups::severity);
        for (ToIntFunction<String> rank : rankings) {
            if (states.keySet().stream()
                            .mapToInt(rank)
                            .filter(value -> value >= 0)
                            .distinct()
                            .count()
                    == states.size()) {
                return states.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(rank)))
                        .map(Map.Entry::getValue)
                        .toList();
            }
        }
        return List.copyOf(states.values());
    }

    /** The place of a plain name such as {@code Moderate} among the usual ones, or -1. */
    public static int severity(String stateName) {
        return SEVERITIES.indexOf(Names.key(stateName));
    }

    /** The 2 in {@code DS2 Moderate}, or -1. */
    public static int stateNumber(String stateName) {
        Matcher numbered = NUMBERED.matcher(stateName);
        return numbered.find() ? Integer.parseInt(numbered.group(1)) : -1;
    }

    public static boolean isPiece(RowView curve) {
        return curve.choice(Column.IS_PIECEWISE).filter("yes"::equals).isPresent();
    }

    /** Of one state's rows, the one whose recovery curve counts. */
    public static RowView recoveryRow(List<RowView> rowsOfState) {
        return rowsOfState.stream()
                .filter(row -> row.text(Column.RECOVERY_FUNCTION).isPresent())
                .reduce((earlier, later) -> later)
                .orElse(rowsOfState.get(0));
    }

    /** Of one state's rows, the one whose value in this column counts. */
    public static RowView firstWith(Column column, List<RowView> rowsOfState) {
        return rowsOfState.stream()
                .filter(row -> row.text(column).isPresent())
                .findFirst()
                .orElse(rowsOfState.get(0));
    }
}
