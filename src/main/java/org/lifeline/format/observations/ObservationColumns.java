package org.lifeline.format.observations;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.model.value.Names;

/**
 * Which column of a table of observations is which.
 *
 * @param trials -1 if each row is one item
 * @param state -1 if there is no column that names a state
 * @param counts the columns of exceedances; none where each row gives the state that was observed
 */
record ObservationColumns(int intensity, int trials, int state, List<Integer> counts) {
    private static final Pattern INTENSITY = Pattern.compile(
            "(im|iml|x|edp|demand|load|(hazard)?intensity.*|pg[avd].*|sa([^a-z].*)?|.*(acceleration|velocity|speed|depth|level).*|wind.*|gust.*)([(\\[].*)?");
    private static final Pattern TRIALS = Pattern.compile(
            "n|count|(n|no\\.?|num|number|total)?(of)?(trials?|total|tests|tested|items|units|samples|specimens|analyses|gms?|records|observations|exposed)");
    private static final Pattern STATE =
            Pattern.compile("ds|ls|damage|(observed)?(damage|limit)?state|observed(ds|damage)?|outcome");
    private static final Pattern FAILURES =
            Pattern.compile("k|z|(n|no\\.?|num|number)?(of)?(exceed|fail|collapse|damaged).*");
    private static final Pattern LABELS = Pattern.compile("|id|name|site|event|notes?|comments?|remarks?|source|.*id");

    static Optional<ObservationColumns> of(List<String> header) {
        int trials = find(header, TRIALS);
        int state = find(header, STATE);
        int failures = find(header, FAILURES);
        List<Integer> others = IntStream.range(0, header.size())
                .filter(column -> column != trials
                        && column != state
                        && !LABELS.matcher(Names.key(header.get(column))).matches())
                .boxed()
                .collect(Collectors.toList());
        int named = others.stream()
                .filter(column ->
                        INTENSITY.matcher(Names.key(header.get(column))).matches())
                .findFirst()
                .orElse(-1);
        if (others.isEmpty() || (trials < 0 && state < 0 && failures < 0) || (named < 0 && others.get(0) == failures)) {
            return Optional.empty();
        }
        int intensity = named >= 0 ? named : others.get(0);
        others.remove(Integer.valueOf(intensity));
        if (trials < 0) {
            return Optional.of(new ObservationColumns(intensity, -1, state >= 0 ? state : failures, List.of()));
        }
        List<Integer> likely = others.stream()
                .filter(column ->
                        FAILURES.matcher(Names.key(header.get(column))).matches()
                                || StateNames.rank(header.get(column)) > 0)
                .toList();
        List<Integer> counts =
                state >= 0 ? (failures < 0 ? List.of() : List.of(failures)) : likely.isEmpty() ? others : likely;
        return counts.isEmpty() && state < 0
                ? Optional.empty()
                : Optional.of(new ObservationColumns(intensity, trials, state, counts));
    }

    private static int find(List<String> header, Pattern name) {
        return IntStream.range(0, header.size())
                .filter(column -> name.matcher(Names.key(header.get(column))).matches())
                .findFirst()
                .orElse(-1);
    }
}
