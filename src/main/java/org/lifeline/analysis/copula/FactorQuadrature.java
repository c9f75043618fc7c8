package org.lifeline.analysis.copula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lifeline.curve.StandardNormal;
import org.lifeline.engine.Progress;
import org.lifeline.model.Correlation;

/**
 * Nested quadrature over the common factors. Given the factor that all share, the groups are independent, and given a
 * group's factor too, so are its members. So however many groups there are, there is one outer integral and, within
 * it, one for each group. Each has 100 to 200 nodes.
 */
public final class FactorQuadrature {
    /** The share of the least probability that may lie beyond the rules' ends. */
    private static final double NEGLECTED = 1e-10;

    private final Copula copula;
    private final Correlation correlation;
    private final List<NormalRanges> failures;
    private final double bottom;
    private final NormalRule outer;

    /**
     * @param failures by component
     * @param least the smallest probability whose digits must be right
     */
    public FactorQuadrature(Copula copula, List<NormalRanges> failures, double least) {
        this.copula = copula;
        this.failures = failures;
        correlation = copula.correlation();
        bottom = StandardNormal.quantile(Math.max(Double.MIN_NORMAL, NEGLECTED * least));
        outer = rule(thresholds(failures), 0, correlation.allWeight(), Math.sqrt(1 - correlation.all()));
    }

    public int outerNodes() {
        return outer.nodes().length;
    }

    public double outerWeight(int node) {
        return outer.weights()[node];
    }

    /** The same for components that depend on one another given the outer factor: a group's, or all if there is no group factor. */
    public int blockOf(int component) {
        return correlation.groupWeight() == 0 ? 0 : copula.groupAxis(component);
    }

    /** The inner rule at one outer node, for some components of one block. */
    public GivenFactors given(int node, List<Integer> members) {
        List<NormalRanges> own = members.stream().map(failures::get).toList();
        double mean = correlation.allWeight() * outer.nodes()[node];
        // For a lone member, its group's factor is as good as a part of its own.
        double weight = members.size() == 1 ? 0 : correlation.groupWeight();
        double deviation = members.size() == 1 ? Math.sqrt(1 - correlation.all()) : correlation.ownWeight();
        NormalRule inner = rule(thresholds(own), mean, weight, deviation);
        double[][] failing = new double[inner.nodes().length][own.size()];
        Map<NormalRanges, Integer> firstAlike = new HashMap<>();
        for (int place = 0; place < own.size(); place++) {
            Integer alike = firstAlike.putIfAbsent(own.get(place), place);
            for (int at = 0; at < failing.length; at++) {
                failing[at][place] = alike == null
                        ? own.get(place).probability(mean + weight * inner.nodes()[at], deviation)
                        : failing[at][alike];
            }
        }
        return new GivenFactors(inner.weights(), failing);
    }

    /**
     * For each set, the probability that all its components fail. A set is cut into one piece for each block, and
     * pieces that are alike share their inner integral.
     */
    public double[] allFail(List<List<Integer>> sets, Progress progress) {
        Map<List<Object>, Integer> standIns = new HashMap<>();
        Map<List<Integer>, Integer> pieces = new HashMap<>();
        int[][] piecesOf = sets.stream()
                .map(set -> set.stream()
                        .map(own -> standIns.computeIfAbsent(List.of(blockOf(own), failures.get(own)), kind -> own))
                        .sorted()
                        .collect(Collectors.groupingBy(this::blockOf, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .mapToInt(piece -> pieces.computeIfAbsent(piece, fresh -> pieces.size()))
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        List<Block> blocks = pieces.keySet().stream()
                .collect(Collectors.groupingBy(piece -> piece.size() == 1 ? -1 - piece.get(0) : blockOf(piece.get(0))))
                .values()
                .stream()
                .map(own -> new Block(own, pieces))
                .toList();
        double[] probabilities = new double[sets.size()];
        double[] ofPiece = new double[pieces.size()];
        for (int node = 0; node < outerNodes(); node++) {
            progress.report((double) node / outerNodes());
            for (Block block : blocks) {
                block.integrate(given(node, block.members), ofPiece);
            }
            for (int set = 0; set < probabilities.length; set++) {
                probabilities[set] += outerWeight(node) * product(ofPiece, piecesOf[set]);
            }
        }
        return Arrays.stream(probabilities).map(own -> Math.min(1, own)).toArray();
    }

    /** The pieces that are integrated on one inner rule. */
    private static final class Block {
        final List<Integer> members = new ArrayList<>();
        private final int[] numbers;
        private final int[][] places;

        Block(List<List<Integer>> pieces, Map<List<Integer>, Integer> numbered) {
            Map<Integer, Integer> placeOf = new HashMap<>();
            numbers = pieces.stream()
                    .mapToInt(piece -> numbered.getOrDefault(piece, -1))
                    .toArray();
            places = pieces.stream()
                    .map(piece -> piece.stream()
                            .mapToInt(member -> placeOf.computeIfAbsent(member, fresh -> {
                                members.add(fresh);
                                return members.size() - 1;
                            }))
                            .toArray())
                    .toArray(int[][]::new);
            // A stand-in that stands for several like components is not a lone member.
            if (members.size() == 1 && places[0].length > 1) {
                members.add(members.get(0));
            }
        }

        void integrate(GivenFactors given, double[] ofPiece) {
            for (int piece = 0; piece < numbers.length; piece++) {
                double sum = 0;
                for (int at = 0; at < given.weights().length; at++) {
                    sum += given.weights()[at] * product(given.failing()[at], places[piece]);
                }
                ofPiece[numbers[piece]] = sum;
            }
        }
    }

    private static double product(double[] values, int[] indices) {
        double product = 1;
        for (int index : indices) {
            product *= values[index];
        }
        return product;
    }

    /** For a factor of this weight, in variables that have this mean without it, and this deviation given it. */
    private NormalRule rule(double[] thresholds, double mean, double weight, double deviation) {
        return weight == 0
                ? NormalRule.CONSTANT
                : NormalRule.of(
                        Arrays.stream(thresholds)
                                .map(threshold -> (threshold - mean) / weight)
                                .toArray(),
                        deviation / weight,
                        bottom);
    }

    private static double[] thresholds(Collection<NormalRanges> failures) {
        return failures.stream()
                .distinct()
                .flatMapToDouble(NormalRanges::thresholds)
                .sorted()
                .distinct()
                .toArray();
    }
}
