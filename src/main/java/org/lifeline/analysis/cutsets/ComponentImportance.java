package org.lifeline.analysis.cutsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.engine.Progress;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Numbers;

/**
 * How much each component matters to the cut sets that were found.
 *
 * @param probability that one or more of them fail
 * @param exact false where a union was too large to work out, so that its upper bound for independent sets stands in
 * @param ranking by Fussell-Vesely, the greatest first
 */
public record ComponentImportance(double probability, boolean exact, List<OfComponent> ranking) {
    private static final double NEARLY_CERTAIN = 0.9;

    /** The measures, with their definitions: Q is the probability of the cut sets, and q the component's own. */
    public enum Measure {
        FUSSELL_VESELY("Fussell-Vesely", "The probability that a cut set with the component fails, over Q."),
        BIRNBAUM("Birnbaum", "Q with the component failed, less Q with it sound."),
        CRITICALITY("Criticality", "Birnbaum times q, over Q."),
        RAW("RAW", "Q with the component failed, over Q (risk achievement worth)."),
        RRW("RRW", "Q, over Q with the component sound (risk reduction worth).");

        private final String label;
        private final String definition;

        Measure(String label, String definition) {
            this.label = label;
            this.definition = definition;
        }

        public String label() {
            return label;
        }

        public String definition() {
            return definition;
        }
    }

    /** A measure is NaN where Q is 0. */
    public record OfComponent(String id, double probability, Map<Measure, Double> measures) {
        public double of(Measure measure) {
            return measures.getOrDefault(measure, Double.NaN);
        }
    }

    public static ComponentImportance of(CutSets cuts, Progress progress) {
        double[] failing = cuts.probabilities().clone();
        List<List<Integer>> sets =
                cuts.sets().stream().map(CutSets.CutSet::components).toList();
        Map<Integer, List<List<Integer>>> holding = new TreeMap<>();
        sets.forEach(set -> set.forEach(component ->
                holding.computeIfAbsent(component, absent -> new ArrayList<>()).add(set)));
        Optional<CutSetBdd> union = CutSetBdd.of(sets);
        ToDoubleFunction<double[]> top =
                each -> union.map(exactly -> exactly.probability(each)).orElseGet(() -> upperBound(sets, each));
        double whole = top.applyAsDouble(failing);
        List<OfComponent> ranking = new ArrayList<>();
        holding.forEach((component, own) -> {
            progress.report(1);
            double chance = failing[component];
            failing[component] = 1;
            double failed = top.applyAsDouble(failing);
            failing[component] = 0;
            double sound = top.applyAsDouble(failing);
            failing[component] = chance;
            double involved = union.flatMap(any -> CutSetBdd.of(own))
                    .map(exactly -> exactly.probability(failing))
                    .orElseGet(() -> upperBound(own, failing));
            ranking.add(new OfComponent(
                    cuts.event().facility().components().get(component).id(),
                    chance,
                    whole == 0
                            ? Map.of(Measure.BIRNBAUM, failed - sound)
                            : Map.of(
                                    Measure.FUSSELL_VESELY,
                                    involved / whole,
                                    Measure.BIRNBAUM,
                                    failed - sound,
                                    Measure.CRITICALITY,
                                    (failed - sound) * chance / whole,
                                    Measure.RAW,
                                    failed / whole,
                                    Measure.RRW,
                                    whole / sound)));
        });
        ranking.sort(Comparator.comparingDouble((OfComponent each) -> -each.of(Measure.FUSSELL_VESELY))
                .thenComparingDouble(each -> -each.of(Measure.BIRNBAUM)));
        return new ComponentImportance(whole, union.isPresent(), ranking);
    }

    public String statement() {
        return "One or more of them fail with a probability Q of " + (exact ? "" : "at most ")
                + Numbers.shown(probability) + ". Lighter damage states are not counted."
                + (probability > NEARLY_CERTAIN
                        ? " With failure this likely, a lower intensity tells the components apart better."
                        : "");
    }

    public static String definitions() {
        return Arrays.stream(Measure.values())
                .map(measure -> measure.label() + ": " + measure.definition())
                .collect(Collectors.joining(
                        " ",
                        "",
                        " Here q is the probability that the component is in a state of its lowest functionality."));
    }

    public DataTable table() {
        DataTable.Builder table = DataTable.headed(Stream.concat(
                        Stream.of("Component", "q"),
                        Arrays.stream(Measure.values()).map(Measure::label))
                .toList());
        ranking.forEach(each -> table.rowOf(Stream.concat(
                        Stream.of(each.id(), each.probability()),
                        Arrays.stream(Measure.values()).map(each::of))
                .toList()));
        return table.build();
    }

    private static double upperBound(List<List<Integer>> sets, double[] failing) {
        double logSurvival = 0;
        for (List<Integer> set : sets) {
            double all = 1;
            for (int component : set) {
                all *= failing[component];
            }
            logSurvival += Math.log1p(-all);
        }
        return -Math.expm1(logSurvival);
    }
}
