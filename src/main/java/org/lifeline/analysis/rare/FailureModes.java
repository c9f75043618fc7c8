package org.lifeline.analysis.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.lifeline.analysis.cutsets.CutSets;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.engine.Progress;
import org.lifeline.model.Component;
import org.lifeline.model.FocalScenario;

/**
 * Finds the ways in which a facility's top event happens, for sampling to aim at. A mode is a minimal cut set, with the
 * most that each member may still do. Modes come from the search for cut sets, and from cutting down other failures.
 * Each damageable component has a variable, its damage state.
 */
final class FailureModes {
    private static final CutSets.Bounds SEARCH = new CutSets.Bounds(6, 0, 3e7);
    private static final int RANDOM_FAILURES = 400;

    final TopEvent event;
    final List<RandomVariable> variables;

    /** By variable. */
    final int[] components;

    /** The variables that the event depends on. */
    final int[] used;

    /** By variable, then value. */
    final double[][] functionalities;

    private final FocalScenario focalScenario;
    private final TopEvent.Test test;
    private final double[] working;
    private final Set<Map<Integer, Double>> known = new HashSet<>();

    /** @param levels by variable, the most functionality that it may keep */
    record Mode(Map<Integer, Double> levels, double probability) {}

    /**
     * @param most how many modes to keep, the likeliest
     * @param probability that each of some variables leaves no more than its level
     */
    record Ranking(int most, ToDoubleFunction<Map<Integer, Double>> probability) {
        List<Mode> best(List<Map<Integer, Double>> candidates, long count) {
            return candidates.stream()
                    .map(levels -> new Mode(levels, probability.applyAsDouble(levels)))
                    .sorted(Comparator.comparingDouble(mode -> -mode.probability()))
                    .limit(count)
                    .toList();
        }
    }

    /** @param components for each variable, the index of its component. A Bernoulli 1 is the component's lowest functionality */
    FailureModes(TopEvent event, FocalScenario focalScenario, List<RandomVariable> variables, int[] components) {
        this.event = event;
        this.focalScenario = focalScenario;
        this.variables = variables;
        this.components = components;
        test = event.test();
        functionalities = IntStream.range(0, components.length)
                .mapToObj(index -> {
                    Component component = event.facility().components().get(components[index]);
                    return variables.get(index).family() == DistributionFamily.BN
                            ? new double[] {1, TopEvent.lowest(component)}
                            : IntStream.rangeClosed(0, component.type().states().size())
                                    .mapToDouble(component.type()::functionality)
                                    .toArray();
                })
                .toArray(double[][]::new);
        int[] relevant = test.relevant();
        used = IntStream.range(0, components.length)
                .filter(index -> Arrays.binarySearch(relevant, components[index]) >= 0)
                .toArray();
        working = TopEvent.sound(event.facility().components().size());
    }

    boolean happens(double[] values) {
        for (int index : used) {
            working[components[index]] = functionalities[index][(int) values[index]];
        }
        return test.happens(working);
    }

    /** True if the event surely cannot happen. The worst damage alone does not tell, where a failure can free flow. */
    boolean isImpossible() {
        Predicate<double[]> threat = test.threat(TopEvent.sound(working.length));
        return !threat.test(workingAt(worst()));
    }

    List<Mode> search(Ranking ranking, UniformRandomProvider random, Progress progress) {
        Map<Integer, Double> worst = worst();
        Map<Integer, Integer> variableOf =
                Arrays.stream(used).boxed().collect(Collectors.toMap(index -> components[index], index -> index));
        List<Map<Integer, Double>> cutSets =
                CutSets.of(event.ifIndependent(), focalScenario, SEARCH, progress.heldAt(0)).sets().stream()
                        .map(set -> set.components().stream()
                                .map(variableOf::get)
                                .filter(worst::containsKey)
                                .collect(Collectors.toMap(index -> index, index -> worst.getOrDefault(index, 1.0))))
                        .toList();
        List<Map<Integer, Double>> failures = new ArrayList<>();
        ranking.best(cutSets, 2L * ranking.most()).forEach(mode -> failures.add(mode.levels()));
        boolean monotone = event.isMonotone();
        for (int turn = 0; turn < RANDOM_FAILURES; turn++) {
            progress.report(0);
            List<Integer> order = randomOrder(worst.keySet(), random);
            failures.add(monotone ? worstInTurn(order, worst) : anyLevelInTurn(order, random));
        }
        return ranking.best(fresh(failures), ranking.most());
    }

    /** The likeliest few modes among these cases that have not been met before. */
    List<Mode> among(List<double[]> cases, Ranking ranking) {
        return ranking.best(
                fresh(cases.stream()
                        .limit(RANDOM_FAILURES)
                        .map(values -> Arrays.stream(used)
                                .filter(index -> functionalities[index][(int) values[index]] < 1)
                                .boxed()
                                .collect(Collectors.toMap(
                                        index -> index, index -> functionalities[index][(int) values[index]])))
                        .toList()),
                ranking.most() / 10);
    }

    /** The components that are likelier to fail tend to come sooner. */
    private List<Integer> randomOrder(Set<Integer> indices, UniformRandomProvider random) {
        Map<Integer, Double> clocks = indices.stream()
                .collect(Collectors.toMap(
                        index -> index,
                        index -> -Math.log(1 - random.nextDouble())
                                / Math.sqrt(probability(index, Math.nextDown(1.0)))));
        return indices.stream()
                .sorted(Comparator.comparing(index -> clocks.getOrDefault(index, 0.0)))
                .toList();
    }

    /** Twice as many components fail at each step, until the system does. */
    private Map<Integer, Double> worstInTurn(List<Integer> order, Map<Integer, Double> worst) {
        Map<Integer, Double> levels = new TreeMap<>();
        for (int count = 1; !happensAt(levels) && count < 4 * order.size(); count *= 2) {
            order.stream().limit(count).forEach(index -> levels.put(index, worst.getOrDefault(index, 1.0)));
        }
        return levels;
    }

    /** More or worse damage may undo the event, so this takes one component at a time, to any level that it can have. */
    private Map<Integer, Double> anyLevelInTurn(List<Integer> order, UniformRandomProvider random) {
        Map<Integer, Double> levels = new TreeMap<>();
        for (int place = 0; place < order.size() && !happensAt(levels); place++) {
            double[] possible = harmfulLevels(order.get(place));
            levels.put(order.get(place), possible[random.nextInt(possible.length)]);
        }
        return levels;
    }

    private List<Map<Integer, Double>> fresh(List<Map<Integer, Double>> failures) {
        return failures.stream()
                .filter(this::happensAt)
                .map(this::minimal)
                .filter(known::add)
                .toList();
    }

    /** Lets each component work as well as it can while the event still happens, the least likely failures first. */
    private Map<Integer, Double> minimal(Map<Integer, Double> failure) {
        Map<Integer, Double> levels = new TreeMap<>(failure);
        happensAt(levels);
        for (int index : levels.keySet().stream()
                .sorted(Comparator.comparingDouble(own -> probability(own, levels.getOrDefault(own, 1.0))))
                .toList()) {
            for (double level : Arrays.stream(functionalities[index])
                    .boxed()
                    .sorted(Comparator.reverseOrder())
                    .toList()) {
                working[components[index]] = level;
                if (test.happens(working)) {
                    levels.put(index, level);
                    break;
                }
            }
        }
        levels.values().removeIf(level -> level == 1);
        return levels;
    }

    private boolean happensAt(Map<Integer, Double> levels) {
        return test.happens(workingAt(levels));
    }

    private double[] workingAt(Map<Integer, Double> levels) {
        Arrays.fill(working, 1);
        levels.forEach((index, level) -> working[components[index]] = level);
        return working;
    }

    /** For each variable that can do harm, the least functionality that it can have. */
    Map<Integer, Double> worst() {
        Map<Integer, Double> worst = new TreeMap<>();
        Arrays.stream(used)
                .forEach(
                        index -> Arrays.stream(harmfulLevels(index)).min().ifPresent(level -> worst.put(index, level)));
        return worst;
    }

    private double[] harmfulLevels(int index) {
        return Arrays.stream(functionalities[index])
                .filter(level -> level < 1 && probability(index, level) > 0)
                .toArray();
    }

    /** That a variable leaves no more than this level. */
    double probability(int index, double level) {
        return Arrays.stream(chancesAt(index, level)).sum();
    }

    /** By value, its probability if it leaves no more than this level, and otherwise 0. */
    double[] chancesAt(int index, double level) {
        double[] actual = variables.get(index).actual();
        double[] chances = variables.get(index).family() == DistributionFamily.BN
                ? new double[] {1 - actual[0], actual[0]}
                : actual;
        return IntStream.range(0, chances.length)
                .mapToDouble(value -> functionalities[index][value] <= level ? chances[value] : 0)
                .toArray();
    }
}
