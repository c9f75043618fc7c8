package org.lifeline.analysis.cutsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.engine.Progress;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Numbers;

/**
 * How much each component matters to the cut sets that were found.
 *
 * @param probability that one or more of them fail
 * @param standardError of that; 0 unless the common factors of correlated damage were sampled
 * @param bound true where a union was too large to work out, so that an upper bound stands in
 * @param ranking by Fussell-Vesely, the greatest first
 */
public record ComponentImportance(double probability, double standardError, boolean bound, List<OfComponent> ranking) {
    private static final double NEARLY_CERTAIN = 0.9;

    /** The measures, with their definitions: Q is the probability of the cut sets, and q the component's own. */
    public enum Measure {
        FUSSELL_VESELY("Fussell-Vesely", "The probability that a cut set with the component fails, over Q."),
        BIRNBAUM("Birnbaum", "Q with the component failed, less Q with it sound."),
        CRITICALITY("Criticality", "The share of Q that goes if the component is kept sound."),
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
        UnionProbabilities union = UnionProbabilities.of(cuts, progress);
        double whole = union.whole();
        List<OfComponent> ranking = new ArrayList<>();
        union.components()
                .forEach((component, part) -> ranking.add(new OfComponent(
                        cuts.event().facility().components().get(component).id(),
                        cuts.probabilities()[component],
                        whole == 0
                                ? Map.of(Measure.BIRNBAUM, part.deciding())
                                : Map.of(
                                        Measure.FUSSELL_VESELY,
                                        part.involved() / whole,
                                        Measure.BIRNBAUM,
                                        part.deciding(),
                                        Measure.CRITICALITY,
                                        part.critical() / whole,
                                        Measure.RAW,
                                        part.failed() / whole,
                                        Measure.RRW,
                                        whole / part.sound()))));
        ranking.sort(Comparator.comparingDouble((OfComponent each) -> -each.of(Measure.FUSSELL_VESELY))
                .thenComparingDouble(each -> -each.of(Measure.BIRNBAUM)));
        return new ComponentImportance(whole, union.standardError(), union.bound(), ranking);
    }

    /** Neither a bound nor sampled. */
    public boolean exact() {
        return !bound && standardError == 0;
    }

    public String statement() {
        return "One or more of them fail with a probability Q of " + (bound ? "at most " : "")
                + Numbers.shown(probability)
                + (standardError > 0
                        ? " (sampled, with a standard error of " + Numbers.rounded(standardError, 2) + ")"
                        : "")
                + ". Lighter damage states are not counted."
                + (probability > NEARLY_CERTAIN
                        ? " With failure this likely, a lower intensity tells the components apart better."
                        : "");
    }

    public static String definitions() {
        return Arrays.stream(Measure.values())
                .map(measure -> measure.label() + ": " + measure.definition())
                .collect(
                        Collectors.joining(
                                " ",
                                "",
                                " Here q is the probability that the component is in a state of its lowest functionality. Making one component fail or keeping it sound does not change the others."));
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
}
