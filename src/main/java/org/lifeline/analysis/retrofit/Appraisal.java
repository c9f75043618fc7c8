package org.lifeline.analysis.retrofit;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.engine.Progress;

/**
 * What a chosen set achieves, on draws that had no part in choosing it. Its gain is the fall in the objective.
 *
 * @param outageError the standard error of the fall in the outage
 * @param alone by option, its gain as the only one
 * @param inSet by option, what the set would lose without it or, if it is not chosen, gain with it; NaN if it cannot join
 */
public record Appraisal(
        Objective objective,
        SetFigures before,
        SetFigures after,
        double outageError,
        double[] alone,
        double[] inSet,
        int outcomes) {

    static Appraisal of(Objective objective, OptionSets sets, long chosen, SetEvaluator fresh, Progress progress) {
        int count = sets.count();
        // An option that cannot join the set is given the set itself, which costs no more work.
        List<Long> toggled = IntStream.range(0, count)
                .mapToObj(option -> chosen ^ OptionSets.only(option))
                .map(set -> sets.isPossible(set) ? set : chosen)
                .toList();
        List<Optional<SetFigures>> figures = fresh.figures(
                Stream.of(IntStream.range(0, count).mapToObj(OptionSets::only), toggled.stream(), Stream.of(0L, chosen))
                        .flatMap(some -> some)
                        .toList(),
                progress);
        ToDoubleFunction<SetFigures> function = objective.function();
        double[] values = figures.stream()
                .mapToDouble(own -> own.map(function::applyAsDouble).orElse(Double.NaN))
                .toArray();
        return new Appraisal(
                objective,
                figures.get(2 * count).orElseThrow(),
                figures.get(2 * count + 1).orElseThrow(),
                fresh.errorOfSaving(chosen, progress.heldAt(1)),
                IntStream.range(0, count)
                        .mapToDouble(option -> values[2 * count] - values[option])
                        .toArray(),
                IntStream.range(0, count)
                        .mapToDouble(option -> toggled.get(option) == chosen
                                ? Double.NaN
                                : (OptionSets.holds(chosen, option) ? 1 : -1)
                                                * (values[count + option] - values[2 * count + 1])
                                        + 0.0)
                        .toArray(),
                fresh.outcomes());
    }

    public double valueBefore() {
        return objective.function().applyAsDouble(before);
    }

    public double valueAfter() {
        return objective.function().applyAsDouble(after);
    }

    /** Of the gain. Repair costs are summed from the curves, and add none. */
    public double standardError() {
        return objective.perOutage() * outageError;
    }

    public double gain() {
        return valueBefore() - valueAfter();
    }
}
