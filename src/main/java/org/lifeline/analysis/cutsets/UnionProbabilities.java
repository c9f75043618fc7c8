package org.lifeline.analysis.cutsets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.lifeline.engine.Progress;

/**
 * The probabilities from which the importance measures are made.
 *
 * @param whole that one or more of the cut sets fail
 * @param standardError of the whole; 0 unless it was sampled
 * @param bound true if the union was too large to work out, so that an upper bound stands in
 * @param components by index, each that is in some set
 */
record UnionProbabilities(double whole, double standardError, boolean bound, SortedMap<Integer, Part> components) {
    /**
     * One component's part in the union.
     *
     * @param failed the whole with the component made to fail, and the others left as they are
     * @param sound likewise, with it kept sound
     * @param involved that a set with the component fails
     * @param deciding that the union fails with the component and not without it
     * @param critical that it is deciding and has failed
     */
    record Part(double failed, double sound, double involved, double deciding, double critical) {}

    static UnionProbabilities of(CutSets cuts, Progress progress) {
        BasicEvents events = new BasicEvents(cuts.event().facility(), cuts.focalScenario());
        return events.areIndependent() || cuts.sets().isEmpty()
                ? ofIndependent(cuts, progress)
                : new CorrelatedUnion(cuts, events, progress).probabilities();
    }

    /** For each component, the sets that it is in. */
    static SortedMap<Integer, List<List<Integer>>> holding(List<List<Integer>> sets) {
        SortedMap<Integer, List<List<Integer>>> holding = new TreeMap<>();
        sets.forEach(set -> set.forEach(component ->
                holding.computeIfAbsent(component, absent -> new ArrayList<>()).add(set)));
        return holding;
    }

    private static UnionProbabilities ofIndependent(CutSets cuts, Progress progress) {
        double[] failing = cuts.probabilities().clone();
        List<List<Integer>> sets =
                cuts.sets().stream().map(CutSets.CutSet::components).toList();
        Optional<CutSetBdd.Nodes> union = CutSetBdd.of(sets).map(CutSetBdd::nodes);
        Map<List<Integer>, Integer> places = new HashMap<>();
        sets.forEach(set -> places.put(set, places.size()));
        double[] logs = logSurvivals(sets, failing);
        // Q as the probabilities now stand, which differ from the usual ones only within these sets.
        ToDoubleFunction<List<List<Integer>>> top =
                changed -> union.map(exactly -> exactly.probability(failing)).orElseGet(() -> {
                    double[] now = logs.clone();
                    changed.forEach(set -> now[places.getOrDefault(set, -1)] = logSurvival(set, failing));
                    return upperBound(now);
                });
        SortedMap<Integer, Part> parts = new TreeMap<>();
        holding(sets).forEach((component, own) -> {
            progress.report(1);
            double chance = failing[component];
            failing[component] = 1;
            double failed = top.applyAsDouble(own);
            failing[component] = 0;
            double sound = top.applyAsDouble(own);
            failing[component] = chance;
            double involved = union.flatMap(any -> CutSetBdd.of(own))
                    .map(exactly -> exactly.nodes().probability(failing))
                    .orElseGet(() -> upperBound(logSurvivals(own, failing)));
            parts.put(component, new Part(failed, sound, involved, failed - sound, (failed - sound) * chance));
        });
        return new UnionProbabilities(top.applyAsDouble(List.of()), 0, union.isEmpty(), parts);
    }

    private static double upperBound(double[] logSurvivals) {
        double sum = 0;
        for (double log : logSurvivals) {
            sum += log;
        }
        return -Math.expm1(sum);
    }

    private static double[] logSurvivals(List<List<Integer>> sets, double[] failing) {
        return sets.stream().mapToDouble(set -> logSurvival(set, failing)).toArray();
    }

    private static double logSurvival(List<Integer> set, double[] failing) {
        double all = 1;
        for (int component : set) {
            all *= failing[component];
        }
        return Math.log1p(-all);
    }
}
