package org.lifeline.analysis.rare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.lifeline.analysis.cutsets.CutSets;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.engine.Progress;
import org.lifeline.model.Component;
import org.lifeline.model.FocalScenario;

/**
 * A facility's top event, with a variable for each damageable component: its damage state. A failure mode is a minimal cut
 * set, with the most that each member may still do. They come from the search for cut sets, and from cutting down the
 * failures that sampling meets.
 */
public final class FacilityEvent implements RareEvent {
    private static final CutSets.Bounds SEARCH = new CutSets.Bounds(6, 0, 3e7);
    private static final int MOST_MODES = 600;
    private static final int RANDOM_FAILURES = 400;
    private static final double MOST_LIKELY = 0.99;

    private final TopEvent event;
    private final FocalScenario focalScenario;
    private final TopEvent.Test test;
    private final List<RandomVariable> variables;

    /** By variable. */
    private final int[] components;

    /** By variable, then value. */
    private final double[][] functionalities;

    private final int[] used;
    private final double[] working;
    private final Set<Map<Integer, Double>> known = new HashSet<>();

    /** @param components for each variable, the index of its component. A Bernoulli 1 is the component's lowest functionality */
    public FacilityEvent(
            TopEvent event, FocalScenario focalScenario, List<RandomVariable> variables, int[] components) {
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

    /** A component's damage at an intensity, with ranges that let sampling make any possible state likely. */
    public static RandomVariable variableOf(Component component, double intensity) {
        double[] chance = component.type().stateProbabilities(intensity);
        if (chance.length == 2) {
            return new RandomVariable(
                    DistributionFamily.BN,
                    List.of(new RandomVariable.Parameter(
                            chance[1], chance[1], chance[1] == 0 ? 0 : Math.max(chance[1], MOST_LIKELY))));
        }
        return new RandomVariable(
                DistributionFamily.DS,
                Arrays.stream(chance)
                        .mapToObj(own -> new RandomVariable.Parameter(
                                own / 1000, own, own == 0 ? 0 : Math.max(own, MOST_LIKELY)))
                        .toList());
    }

    @Override
    public List<RandomVariable> variables() {
        return variables;
    }

    @Override
    public int[] used() {
        return used;
    }

    @Override
    public boolean happens(double[] values) {
        for (int index : used) {
            working[components[index]] = functionalities[index][(int) values[index]];
        }
        return test.happens(working);
    }

    @Override
    public boolean isImpossible() {
        return !happensAt(worst());
    }

    @Override
    public Optional<SamplingMixture> explore(UniformRandomProvider random, Progress progress) {
        Map<Integer, Double> worst = worst();
        Map<Integer, Integer> variableOf =
                Arrays.stream(used).boxed().collect(Collectors.toMap(index -> components[index], index -> index));
        List<Map<Integer, Double>> failures =
                CutSets.of(event, focalScenario, SEARCH, share -> progress.report(0)).sets().stream()
                        .map(set -> set.components().stream()
                                .map(variableOf::get)
                                .filter(worst::containsKey)
                                .collect(Collectors.toMap(index -> index, index -> worst.getOrDefault(index, 1.0))))
                        .sorted(Comparator.comparingDouble(levels -> -probability(levels)))
                        .limit(2L * MOST_MODES)
                        .collect(Collectors.toList());
        // Components fail one after another, the likelier ones sooner, until the system does.
        for (int turn = 0; turn < RANDOM_FAILURES; turn++) {
            progress.report(0);
            Map<Integer, Double> clocks = worst.keySet().stream()
                    .collect(Collectors.toMap(
                            index -> index,
                            index -> -Math.log(1 - random.nextDouble())
                                    / Math.sqrt(probability(Map.of(index, Math.nextDown(1.0))))));
            List<Integer> order = worst.keySet().stream()
                    .sorted(Comparator.comparing(index -> clocks.getOrDefault(index, 0.0)))
                    .toList();
            Map<Integer, Double> levels = new TreeMap<>();
            for (int count = 1; !happensAt(levels) && count < 4 * order.size(); count *= 2) {
                order.stream().limit(count).forEach(index -> levels.put(index, worst.getOrDefault(index, 1.0)));
            }
            failures.add(levels);
        }
        List<SamplingMixture.Part> modes = modesOf(failures);
        double[][] likelier = Arrays.stream(used)
                .mapToObj(index -> {
                    double share = Math.min(0.3, 2.0 / used.length);
                    double[] damaged = sharesAt(index, worst.containsKey(index) ? Math.nextDown(1.0) : 1);
                    double[] usual = sharesAt(index, 1);
                    return variables
                            .get(index)
                            .towards(IntStream.range(0, usual.length)
                                    .mapToDouble(value -> share * damaged[value] + (1 - share) * usual[value])
                                    .toArray());
                })
                .toArray(double[][]::new);
        return modes.isEmpty()
                ? Optional.empty()
                : Optional.of(new SamplingMixture(variables, used, modes, new SamplingMixture.Part(1, used, likelier)));
    }

    @Override
    public List<SamplingMixture.Part> newModes(List<double[]> cases) {
        return modesOf(cases.stream()
                        .limit(RANDOM_FAILURES)
                        .map(values -> Arrays.stream(used)
                                .filter(index -> functionalities[index][(int) values[index]] < 1)
                                .boxed()
                                .collect(Collectors.toMap(
                                        index -> index, index -> functionalities[index][(int) values[index]])))
                        .toList())
                .stream()
                .limit(MOST_MODES / 10)
                .toList();
    }

    private List<SamplingMixture.Part> modesOf(List<Map<Integer, Double>> failures) {
        return failures.stream()
                .filter(this::happensAt)
                .map(this::minimal)
                .filter(known::add)
                .sorted(Comparator.comparingDouble(levels -> -probability(levels)))
                .limit(MOST_MODES)
                .map(levels -> new SamplingMixture.Part(
                        probability(levels),
                        levels.keySet().stream().mapToInt(Integer::intValue).toArray(),
                        levels.entrySet().stream()
                                .map(member -> variables
                                        .get(member.getKey())
                                        .towards(sharesAt(member.getKey(), member.getValue())))
                                .toArray(double[][]::new)))
                .toList();
    }

    /** Lets each component work as well as it can while the event still happens, the least likely failures first. */
    private Map<Integer, Double> minimal(Map<Integer, Double> failure) {
        Map<Integer, Double> levels = new TreeMap<>(failure);
        happensAt(levels);
        for (int index : levels.keySet().stream()
                .sorted(Comparator.comparingDouble(own -> probability(Map.of(own, levels.getOrDefault(own, 1.0)))))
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
        Arrays.fill(working, 1);
        levels.forEach((index, level) -> working[components[index]] = level);
        return test.happens(working);
    }

    /** For each variable that can do harm, the least functionality that it can have. */
    private Map<Integer, Double> worst() {
        Map<Integer, Double> worst = new TreeMap<>();
        Arrays.stream(used)
                .forEach(index -> Arrays.stream(functionalities[index])
                        .filter(level -> level < 1 && probability(Map.of(index, level)) > 0)
                        .min()
                        .ifPresent(level -> worst.put(index, level)));
        return worst;
    }

    /** That each of these variables leaves no more than its level. */
    private double probability(Map<Integer, Double> levels) {
        return levels.entrySet().stream()
                .mapToDouble(member -> Arrays.stream(chancesAt(member.getKey(), member.getValue()))
                        .sum())
                .reduce(1, (a, b) -> a * b);
    }

    private double[] sharesAt(int index, double level) {
        double[] chances = chancesAt(index, level);
        double sum = Arrays.stream(chances).sum();
        return Arrays.stream(chances).map(chance -> chance / sum).toArray();
    }

    private double[] chancesAt(int index, double level) {
        double[] actual = variables.get(index).actual();
        double[] chances = variables.get(index).family() == DistributionFamily.BN
                ? new double[] {1 - actual[0], actual[0]}
                : actual;
        return IntStream.range(0, chances.length)
                .mapToDouble(value -> functionalities[index][value] <= level ? chances[value] : 0)
                .toArray();
    }
}
