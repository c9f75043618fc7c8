package org.lifeline.analysis.cutsets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lifeline.analysis.copula.FactorQuadrature;
import org.lifeline.analysis.copula.FactorSample;
import org.lifeline.analysis.copula.GivenFactors;
import org.lifeline.engine.Progress;

/**
 * Averages the union of the cut sets over the common factors of correlated damage. Nested quadrature needs a diagram
 * with each group's components together, which can be far larger than one in the best order. If it is too large, the
 * best order is used and the factors are sampled.
 */
final class CorrelatedUnion {
    /** In nodes of a diagram that are evaluated, for a second or two. */
    private static final double MOST_WORK = 6e8;

    /** The pass that gives the importance costs as much as so many plain ones. */
    private static final int PASSES = 4;

    private static final int BATCHES = 16;
    private static final int FEWEST_POINTS = 32;
    private static final int MOST_POINTS = 4096;

    /** If the union keeps less than this share without a component, subtraction would lose the remainder's digits. */
    private static final double LITTLE_LEFT = 1e-6;

    private final CutSets cuts;
    private final BasicEvents events;
    private final Progress progress;
    private final List<Integer> members;
    private final double likeliest;

    /** The whole union; then each member's own sets; then the others' sets, for each member that leaves little. */
    private final List<List<List<Integer>>> wanted = new ArrayList<>();

    /** For each member that leaves little, where the others' sets are among those wanted. */
    private final Map<Integer, Integer> remainders = new HashMap<>();

    CorrelatedUnion(CutSets cuts, BasicEvents events, Progress progress) {
        this.cuts = cuts;
        this.events = events;
        this.progress = progress;
        wanted.add(cuts.sets().stream().map(CutSets.CutSet::components).toList());
        SortedMap<Integer, List<List<Integer>>> holding = UnionProbabilities.holding(wanted.get(0));
        members = List.copyOf(holding.keySet());
        wanted.addAll(holding.values());
        CutSets.CutSet first = cuts.sets().stream()
                .max(Comparator.comparingDouble(CutSets.CutSet::probability))
                .orElseThrow();
        likeliest = first.probability();
        for (int component : first.components()) {
            List<CutSets.CutSet> others = cuts.sets().stream()
                    .filter(set -> !set.components().contains(component))
                    .toList();
            if (others.stream().allMatch(set -> set.probability() <= LITTLE_LEFT * likeliest)) {
                remainders.put(component, wanted.size());
                wanted.add(others.stream().map(CutSets.CutSet::components).toList());
            }
        }
    }

    UnionProbabilities probabilities() {
        return byQuadrature().orElseGet(this::bySampling);
    }

    private Optional<UnionProbabilities> byQuadrature() {
        double least = cuts.sets().stream()
                .mapToDouble(CutSets.CutSet::probability)
                .filter(probability -> probability > 0)
                .min()
                .orElse(1);
        FactorQuadrature quadrature = new FactorQuadrature(
                events.copula, events.ranges, remainders.isEmpty() ? Math.max(least, LITTLE_LEFT * likeliest) : least);
        List<List<Integer>> blocks = List.copyOf(members.stream()
                .collect(Collectors.groupingBy(quadrature::blockOf, TreeMap::new, Collectors.toList()))
                .values());
        ConditionalUnion.Layout layout = layoutOf(blocks);
        long values = (long) quadrature.outerNodes()
                * blocks.stream()
                        .mapToInt(block -> quadrature.given(0, block).weights().length)
                        .max()
                        .orElseThrow();
        List<ConditionalUnion> unions = new ArrayList<>();
        for (List<List<Integer>> sets : wanted) {
            progress.report(1);
            Optional<CutSetBdd> diagram = CutSetBdd.of(sets, component -> layout.block()[component]);
            diagram.ifPresent(own -> unions.add(new LayeredBdd(own.nodes(), layout)));
            if (diagram.isEmpty() || values * workOf(unions) > MOST_WORK) {
                return Optional.empty();
            }
        }
        Sums sums = new Sums(unions);
        for (int node = 0; node < quadrature.outerNodes(); node++) {
            int outer = node;
            sums.add(
                    blocks.stream().map(block -> quadrature.given(outer, block)).toArray(GivenFactors[]::new),
                    quadrature.outerWeight(node));
        }
        return Optional.of(sums.result(0, false));
    }

    private UnionProbabilities bySampling() {
        ConditionalUnion.Layout layout = layoutOf(List.of(members));
        List<ConditionalUnion> unions = new ArrayList<>();
        boolean bound = false;
        for (List<List<Integer>> sets : wanted) {
            progress.report(1);
            Optional<CutSetBdd> diagram = bound ? Optional.empty() : CutSetBdd.of(sets);
            bound |= diagram.isEmpty() && unions.isEmpty();
            unions.add(
                    diagram.isPresent() ? new LayeredBdd(diagram.get().nodes(), layout) : new UnionBound(sets, layout));
        }
        Map<List<Integer>, Double> sets = new LinkedHashMap<>();
        cuts.sets().forEach(set -> sets.put(set.components(), set.probability()));
        FactorSample sample = new FactorSample(events.copula, events.ranges, members, sets);
        int points = Integer.highestOneBit(
                (int) Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, MOST_WORK / BATCHES / workOf(unions))));
        Sums sums = new Sums(unions);
        double[] wholes = new double[BATCHES + 1];
        double[] weights = new double[BATCHES + 1];
        for (int batch = 0; batch < BATCHES; batch++) {
            sample.batch(batch, points, (given, weight) -> sums.add(new GivenFactors[] {given}, weight));
            wholes[batch + 1] = sums.totals[0];
            weights[batch + 1] = sums.weight;
        }
        // The error of a ratio of two sums, from what each batch added to them.
        double mean = sums.totals[0] / sums.weight;
        double spread = 0;
        for (int batch = 0; batch < BATCHES; batch++) {
            spread = Math.hypot(
                    spread, wholes[batch + 1] - wholes[batch] - mean * (weights[batch + 1] - weights[batch]));
        }
        return sums.result(spread * Math.sqrt(BATCHES / (BATCHES - 1.0)) / sums.weight, bound);
    }

    /** To the digits that the quadrature gives, so that like components tie and stay in the order of their ids. */
    private static double rounded(double probability) {
        return new BigDecimal(probability).round(new MathContext(10)).doubleValue();
    }

    private static double workOf(List<ConditionalUnion> unions) {
        return (PASSES - 1.0) * unions.get(0).size()
                + unions.stream().mapToLong(ConditionalUnion::size).sum();
    }

    private ConditionalUnion.Layout layoutOf(List<List<Integer>> blocks) {
        int components = events.probabilities.length;
        ConditionalUnion.Layout layout = new ConditionalUnion.Layout(new int[components], new int[components]);
        for (int block = 0; block < blocks.size(); block++) {
            for (int place = 0; place < blocks.get(block).size(); place++) {
                layout.block()[blocks.get(block).get(place)] = block;
                layout.place()[blocks.get(block).get(place)] = place;
            }
        }
        return layout;
    }

    /** Weighted sums over values of the factors. */
    private final class Sums {
        final double[] totals = new double[wanted.size()];
        double weight;
        private final List<ConditionalUnion> unions;
        private final ConditionalUnion.Deciding deciding = new ConditionalUnion.Deciding(
                new double[events.probabilities.length], new double[events.probabilities.length]);

        Sums(List<ConditionalUnion> unions) {
            this.unions = unions;
        }

        void add(GivenFactors[] blocks, double own) {
            progress.report(1);
            weight += own;
            totals[0] += own * unions.get(0).addDeciding(blocks, own, deciding);
            for (int index = 1; index < totals.length; index++) {
                totals[index] += own * unions.get(index).probability(blocks);
            }
        }

        UnionProbabilities result(double standardError, boolean bound) {
            double whole = Math.min(1, totals[0] / weight);
            SortedMap<Integer, UnionProbabilities.Part> parts = new TreeMap<>();
            for (int place = 0; place < members.size(); place++) {
                int component = members.get(place);
                double either = deciding.either()[component] / weight;
                double critical = deciding.failed()[component] / weight;
                Integer remainder = remainders.get(component);
                double sound = remainder == null ? whole - critical : totals[remainder] / weight;
                parts.put(
                        component,
                        new UnionProbabilities.Part(
                                rounded(sound + either),
                                rounded(sound),
                                rounded(totals[1 + place] / weight),
                                rounded(either),
                                rounded(critical)));
            }
            return new UnionProbabilities(rounded(whole), standardError, bound, parts);
        }
    }
}
