package org.lifeline.format.observations;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.table.IntensityColumn;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * Which column of a table of observations is which.
 *
 * @param trials -1 if each row is one item, or if a damage matrix has no total
 * @param state -1 if no column names a state
 * @param counts the columns that count items; none where each row gives the state that was observed
 * @param spare other columns, whose headers could be the names of states
 * @param askForTrials thrown if a column of yes and no turns out to hold counts; null if there is no such column
 */
record ObservationColumns(
        IntensityColumn intensity,
        int trials,
        int state,
        List<Integer> counts,
        List<Integer> spare,
        @Nullable InputException askForTrials) {
    static final String HEADERS = "Head the columns intensity, trials and exceedances; or intensity and damage_state.";

    private static final String NUMBER_OF = "(n|no|num|number|total|#)?(of)?";
    private static final ColumnRole TRIALS = ColumnRole.named(
            "trials",
            "n|count|sum|" + NUMBER_OF
                    + "(trials?|total|tests|tested|items|units|samples|samplesize|specimens|analyses|gms?|records|observations|exposed|inspected|surveyed)",
            NUMBER_OF
                    + "(buildings|structures|components|assets|sites|facilities|groundmotions|motions|runs|simulations|quantity|qty|freq|frequency)");
    private static final ColumnRole STATE = ColumnRole.named(
            "damage_state",
            "ds|ls|(observed|max|final)?(damage|limit)(state|grade|level|class|category)(ds)?|observed(ds|damage)",
            "state|damage|observed|outcome|grade");
    private static final ColumnRole FAILURES = ColumnRole.named(
            "exceedances",
            NUMBER_OF + "(exceed(ances?|ences?|ed|ing)?|fail(ures?|ed|s)?|collapse[sd]?|damaged)(count)?",
            "k|z");
    private static final Pattern SHARE =
            Pattern.compile("(?i).*(%|percent|prob|rate|ratio|fraction|share|mode|date).*");

    private static final ColumnRole EXCEEDANCES = new ColumnRole(
            FAILURES.name(),
            header -> SHARE.matcher(header).matches() ? 0 : FAILURES.fit().applyAsInt(header));

    /** True for a line with a known or a chosen name. Its only numbers may be those of states, so a row never passes. */
    static boolean isHeader(List<String> header, ColumnChoices choices) {
        return header.size() > 1
                && !header.stream().allMatch(ObservationColumns::isNumber)
                && header.stream().noneMatch(name -> isNumber(name) && StateNames.rank(name) < 0)
                && (header.stream()
                                .anyMatch(name ->
                                        !isNumber(name) && choices.byRole().containsValue(name))
                        || TRIALS.isIn(header)
                        || STATE.isIn(header)
                        || FAILURES.isIn(header)
                        || header.stream()
                                        .filter(column ->
                                                StateNames.rankOfColumn(column.replaceFirst("[ _]?[(\\[]?%[)\\]]?", ""))
                                                        >= 0)
                                        .count()
                                > 1);
    }

    /** For a table with no known name, such as one in another language. The user is then asked for its columns. */
    static boolean couldBeHeader(List<String> line) {
        return line.stream().filter(name -> !name.isEmpty()).count() > 1
                && line.stream().noneMatch(ObservationColumns::isNumber);
    }

    static boolean couldBeRow(List<String> line) {
        return line.size() > 1 && line.stream().anyMatch(ObservationColumns::isNumber);
    }

    private static boolean isNumber(String text) {
        return Numbers.parse(text.replace(',', '.')).isPresent();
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
        boolean yesOrNo = trials < 0 && counts.size() == 1;
        if (yesOrNo) {
            // With no trials, a column such as "failed" says yes or no for each item.
            state = finder.use(counts.get(0), STATE.name());
            counts = List.of();
        }
        int intensity = finder.requireOrLast(ColumnRole.intensity(model), SHARE.asMatchPredicate(), HEADERS);
        IntensityColumn stated = IntensityColumn.of(head, finder, intensity, model, problems);
        if (state < 0 && counts.isEmpty()) {
            counts = ownStates(finder, head, trials >= 0, problems);
        }
        InputException askForTrials = yesOrNo
                ? finder.missing(
                        TRIALS.name(),
                        Names.quote(header.get(state)) + " holds counts, which need their number of trials.")
                : null;
        finder.report(problems);
        return new ObservationColumns(stated, trials, state, counts, spare(finder, header), askForTrials);
    }

    /** States with names of the user's own, such as "Leak" and "Burst", are the columns that are left. */
    private static List<Integer> ownStates(
            ColumnFinder finder, TableHead head, boolean hasTrials, List<Problem> problems) throws InputException {
        List<Integer> left = spare(finder, head.header());
        if (left.isEmpty()) {
            boolean shares = finder.unused().stream().map(head.header()::get).anyMatch(SHARE.asMatchPredicate());
            throw finder.missing(
                    EXCEEDANCES.name(),
                    shares ? "A fit needs numbers of items, and not percentages or shares." : HEADERS);
        }
        if (!hasTrials) {
            long counts = left.stream()
                    .filter(column -> column < head.firstRow().size()
                            && isNumber(head.firstRow().get(column)))
                    .count();
            throw finder.missing((counts > 1 ? TRIALS : STATE).name(), HEADERS);
        }
        left.forEach(column -> finder.use(column, "counts by state"));
        problems.add(Problem.warning(
                head.file(),
                "No header names a known damage state. These are taken as counts of damaged items, the lightest state first: "
                        + finder.list(left) + ".",
                "If that is right, put DS1, DS2 and so on before their names."));
        return left;
    }

    private static List<Integer> spare(ColumnFinder finder, List<String> header) {
        return finder.unused().stream()
                .filter(column -> {
                    IntensityMeasure measure = IntensityMeasure.inHeader(header.get(column));
                    return !ColumnFinder.isLabel(header.get(column))
                            && !SHARE.matcher(header.get(column)).matches()
                            && !measure.isKnown()
                            && !measure.hasKnownUnit()
                            && !measure.isDerived();
                })
                .toList();
    }
}
