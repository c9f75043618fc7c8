package org.lifeline.format.observations;

import java.util.List;
import java.util.regex.Pattern;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/**
 * Which column of a table of observations is which.
 *
 * @param trials -1 if each row is one item, or if a damage matrix has no total
 * @param state -1 if no column names a state
 * @param counts the columns that count items; none where each row gives the state that was observed
 */
record ObservationColumns(int intensity, int trials, int state, List<Integer> counts) {
    static final String HEADERS = "Head the columns intensity, trials and exceedances; or intensity and damage_state.";

    private static final String NUMBER_OF = "(n|no|num|number|total|#)?(of)?";
    private static final ColumnRole TRIALS = ColumnRole.named(
            "trials",
            "n|count|sum|" + NUMBER_OF
                    + "(trials?|total|tests|tested|items|units|samples|samplesize|specimens|analyses|gms?|records|observations|exposed|inspected|surveyed)",
            NUMBER_OF + "(buildings|structures|components|assets|sites|facilities)");
    private static final ColumnRole STATE = ColumnRole.named(
            "damage_state",
            "ds|ls|(observed|max|final)?(damage|limit)(state|grade|level|class|category)(ds)?|observed(ds|damage)",
            "state|damage|observed|outcome|grade");
    private static final ColumnRole EXCEEDANCES = ColumnRole.named(
            "exceedances",
            NUMBER_OF + "(exceed(ances?|ences?|ed|ing)?|fail(ures?|ed|s)?|collapse[sd]?|damaged)(count)?",
            "k|z");
    private static final Pattern SHARE =
            Pattern.compile("(?i).*(%|percent|prob|rate|ratio|fraction|share|mode|date).*");

    static boolean isHeader(List<String> header) {
        return header.size() > 1
                && (TRIALS.isIn(header)
                        || STATE.isIn(header)
                        || EXCEEDANCES.isIn(header)
                        || header.stream()
                                        .filter(column -> StateNames.rankOfColumn(column) >= 0)
                                        .count()
                                > 1);
    }

    static ObservationColumns of(TableHead head, IntensityMeasure model, ColumnChoices choices, List<Problem> problems)
            throws InputException {
        List<String> header = head.header();
        ColumnFinder finder = new ColumnFinder(head, choices);
        int trials = finder.find(TRIALS);
        int state = finder.find(STATE);
        List<Integer> counts = state >= 0 || choices.byRole().containsKey(EXCEEDANCES.name())
                ? List.of()
                : finder.unused().stream()
                        .filter(column -> StateNames.rankOfColumn(header.get(column)) >= 0)
                        .toList();
        if (counts.size() > 1 || (counts.size() == 1 && !EXCEEDANCES.isIn(header))) {
            counts.forEach(column -> finder.use(column, "counts by state"));
        } else {
            int failures = state >= 0 && trials < 0 ? -1 : finder.find(EXCEEDANCES);
            counts = failures < 0 ? List.of() : List.of(failures);
        }
        if (trials < 0 && counts.size() == 1) {
            // With no trials, a column such as "failed" says yes or no for each item.
            state = finder.use(counts.get(0), STATE.name());
            counts = List.of();
        }
        int intensity = finder.requireOrLast(ColumnRole.intensity(model), SHARE.asMatchPredicate(), HEADERS);
        if (state < 0 && counts.isEmpty()) {
            counts = ownStates(finder, header);
            problems.add(Problem.warning(
                    head.file(),
                    "No header names a known damage state. These are taken as counts of damaged items, the lightest state first: "
                            + finder.list(counts) + ".",
                    "If that is right, put DS1, DS2 and so on before their names."));
        }
        finder.report(problems);
        return new ObservationColumns(intensity, trials, state, counts);
    }

    /** States with names of the user's own, such as "Leak" and "Burst", are the columns that are left. */
    private static List<Integer> ownStates(ColumnFinder finder, List<String> header) throws InputException {
        List<Integer> left = finder.unused().stream()
                .filter(column -> !ColumnFinder.isLabel(header.get(column))
                        && !SHARE.matcher(header.get(column)).matches()
                        && !IntensityMeasure.inHeader(header.get(column)).isKnown()
                        && !IntensityMeasure.inHeader(header.get(column)).isDerived())
                .toList();
        if (left.isEmpty()) {
            return List.of(finder.require(EXCEEDANCES, HEADERS));
        }
        left.forEach(column -> finder.use(column, "counts by state"));
        return left;
    }
}
