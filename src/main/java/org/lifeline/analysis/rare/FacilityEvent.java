package org.lifeline.analysis.rare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.lifeline.engine.Progress;
import org.lifeline.model.Component;

/** A facility's top event among independent components. Each has a variable, its damage state. */
public final class FacilityEvent implements RareEvent {
    private static final int MOST_MODES = 600;
    private static final double MOST_LIKELY = 0.99;

    private final FailureModes modes;
    private final List<RandomVariable> variables;
    private final int[] used;
    private final FailureModes.Ranking ranking = new FailureModes.Ranking(MOST_MODES, this::probability);

    FacilityEvent(FailureModes modes) {
        this.modes = modes;
        variables = modes.variables;
        used = modes.used;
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
        return modes.happens(values);
    }

    @Override
    public Optional<SamplingMixture> explore(UniformRandomProvider random, Progress progress) {
        Map<Integer, Double> worst = modes.worst();
        List<SamplingMixture.Part> parts = partsOf(modes.search(ranking, random, progress));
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
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new SamplingMixture(variables, used, parts, new SamplingMixture.Part(1, used, likelier)));
    }

    @Override
    public List<SamplingMixture.Part> newModes(List<double[]> cases) {
        return partsOf(modes.among(cases, ranking));
    }

    private List<SamplingMixture.Part> partsOf(List<FailureModes.Mode> found) {
        return found.stream()
                .map(mode -> new SamplingMixture.Part(
                        mode.probability(),
                        mode.levels().keySet().stream()
                                .mapToInt(Integer::intValue)
                                .toArray(),
                        mode.levels().entrySet().stream()
                                .map(member -> variables
                                        .get(member.getKey())
                                        .towards(sharesAt(member.getKey(), member.getValue())))
                                .toArray(double[][]::new)))
                .toList();
    }

    /** That each of these variables leaves no more than its level. */
    private double probability(Map<Integer, Double> levels) {
        return levels.entrySet().stream()
                .mapToDouble(member -> modes.probability(member.getKey(), member.getValue()))
                .reduce(1, (a, b) -> a * b);
    }

    private double[] sharesAt(int index, double level) {
        double[] chances = modes.chancesAt(index, level);
        double sum = Arrays.stream(chances).sum();
        return Arrays.stream(chances).map(chance -> chance / sum).toArray();
    }
}
