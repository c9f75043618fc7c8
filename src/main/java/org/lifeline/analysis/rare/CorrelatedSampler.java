package org.lifeline.analysis.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.lifeline.analysis.copula.Copula;
import org.lifeline.analysis.copula.JointFailure;
import org.lifeline.analysis.copula.NormalRanges;
import org.lifeline.analysis.copula.ScatteredFailures;
import org.lifeline.analysis.copula.Shift;
import org.lifeline.engine.Progress;

/**
 * Importance sampling of a facility's top event when damage is correlated. It draws the normals behind the damage, the
 * common factors included, from a mixture with three kinds of part.
 *
 * <ul>
 *   <li>A <i>forced</i> part makes one failure mode's members fail, and the factors follow them. Where the known modes
 *       cover the event, these give nearly equal weights, however rare it is.
 *   <li>A <i>scattered</i> part makes a few components fail at random. These cover small modes that are too many to list.
 *   <li>A <i>shifted</i> part moves the means of the factors and of whole groups. These cover the countless large modes
 *       that correlation makes likely, and they can give any sample, so the estimate is unbiased.
 * </ul>
 */
final class CorrelatedSampler {
    private static final int MOST_MODES = 2000;

    // The kinds of part. The two scattered ones come first.
    private static final int SHIFTED = 2;
    private static final int FORCED = 3;

    /** The share that each kind keeps after tuning. Forced parts cost most, and are dropped if they earn less. */
    private static final double LEAST_SHARE = 0.1;

    private static final int TUNING_ROUNDS = 3;
    private static final int TUNING_SAMPLES = 5000;

    /** In values of the variables, for the cases that one round keeps. */
    private static final double MOST_KEPT = 3e6;

    private final FailureModes modes;
    private final Copula copula;
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final FailureModes.Ranking ranking;
    private final GroupShifts shifts;
    private final List<JointFailure> forced = new ArrayList<>();
    private final Map<Map.Entry<Integer, Double>, NormalRanges> ranges = new HashMap<>();
    private List<Scattered> scattered = List.of();
    private MixtureWeights kinds = new MixtureWeights(new double[] {0, 0, 1, 0});
    private MixtureWeights weights = new MixtureWeights(new double[0]);

    /** By variable, the thresholds between its states. */
    private final double[][] tops;

    private final int[] axes;

    // The sample at hand: by axis, by component and by variable.
    private final double[] point;
    private final double[] normals;
    private final double[] states;

    /** @param shift of the factors that the failures leave as they are */
    private record Scattered(ScatteredFailures failures, Shift shift) {}

    /** It samples plainly until it is tuned. */
    CorrelatedSampler(FailureModes modes, UniformRandomProvider random) {
        this.modes = modes;
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        copula = new Copula(modes.event.facility());
        ranking =
                new FailureModes.Ranking(MOST_MODES, levels -> failureOf(levels).roughProbability());
        int[] components =
                Arrays.stream(modes.used).map(index -> modes.components[index]).toArray();
        shifts = new GroupShifts(copula, components);
        axes = Arrays.stream(components)
                .flatMap(component -> IntStream.of(0, copula.groupAxis(component), copula.ownAxis(component)))
                .distinct()
                .toArray();
        tops = IntStream.range(0, modes.components.length)
                .mapToObj(index -> NormalRanges.tops(modes.chancesAt(index, Double.POSITIVE_INFINITY)))
                .toArray(double[][]::new);
        point = new double[copula.axes()];
        normals = new double[modes.event.facility().components().size()];
        states = new double[modes.components.length];
    }

    /** What a sample costs, in variables drawn. Most modes are ruled out at their first member. */
    int work() {
        return modes.used.length + forced.size() / 10;
    }

    /** Finds the modes, and fits the mixture by the cross-entropy method. Returns false if no mode was found. */
    boolean tune(Progress progress) {
        List<FailureModes.Mode> found = modes.search(ranking, random, progress);
        double total =
                found.stream().mapToDouble(FailureModes.Mode::probability).sum();
        if (total == 0) {
            return false;
        }
        add(found, total);
        shifts.startFrom(forced, weights);
        List<ScatteredFailures.Candidate> candidates = candidatesOf(found, total);
        scattered = Stream.of(false, true)
                .map(byGroup ->
                        new Scattered(new ScatteredFailures(copula, candidates, byGroup), Shift.of(new double[0])))
                .toList();
        kinds = new MixtureWeights(new double[] {0.15, 0.15, 0.25, 0.45});
        List<double[]> cases = List.of();
        for (int round = 0; round < TUNING_ROUNDS; round++) {
            progress.report(0.1 * round / TUNING_ROUNDS);
            cases = refit();
        }
        MixtureWeights best = kinds.ofLeastVariance(cases);
        if (best.of(FORCED) < LEAST_SHARE) {
            forced.clear();
        }
        kinds = new MixtureWeights(IntStream.rangeClosed(0, FORCED)
                .mapToDouble(kind -> kind == FORCED && forced.isEmpty() ? 0 : Math.max(LEAST_SHARE, best.of(kind)))
                .toArray());
        return true;
    }

    /** Draws a sample. Returns its likelihood ratio if the event happens in it, and otherwise 0. */
    double next() {
        return draw() ? 1 / kinds.mean(densityRatios(new double[forced.size()])) : 0;
    }

    /** One round of tuning. Returns each kind's density ratio in each case that it met. */
    private List<double[]> refit() {
        List<double[]> byKind = new ArrayList<>();
        List<double[]> cases = new ArrayList<>();
        List<GroupShifts.Case> weighted = new ArrayList<>();
        double[] densities = new double[forced.size()];
        double[] credit = new double[forced.size()];
        double total = 0;
        int samples = 0;
        for (; samples < TUNING_SAMPLES && (double) cases.size() * states.length < MOST_KEPT; samples++) {
            if (draw()) {
                byKind.add(densityRatios(densities));
                double ratio = 1 / kinds.mean(byKind.get(byKind.size() - 1));
                double covered = Arrays.stream(densities).sum();
                for (int mode = 0; mode < credit.length && covered > 0; mode++) {
                    credit[mode] += ratio * (densities[mode] / covered);
                }
                total += ratio;
                cases.add(states.clone());
                weighted.add(new GroupShifts.Case(shifts.summaryOf(point), ratio));
            }
        }
        if (total > 0) {
            weights = weights.halfwayTo(credit);
            shifts.refit(weighted);
            scattered = scattered.stream()
                    .map(part -> new Scattered(
                            part.failures(),
                            GroupShifts.meanOf(weighted, part.failures().givenFactors())))
                    .toList();
            // The cases that weigh most are those that the known modes cover least.
            List<double[]> heaviestFirst = IntStream.range(0, cases.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            index -> -weighted.get(index).weight()))
                    .map(cases::get)
                    .toList();
            add(modes.among(heaviestFirst, ranking), total / samples);
        }
        return byKind;
    }

    /** As many components fail as in a usual mode. Half are chosen by their part in the known modes, and half evenly. */
    private List<ScatteredFailures.Candidate> candidatesOf(List<FailureModes.Mode> found, double total) {
        Map<Integer, Double> levels = modes.worst();
        Map<Integer, Double> parts = new HashMap<>();
        for (FailureModes.Mode mode : found) {
            mode.levels().forEach((index, level) -> {
                if (!parts.containsKey(index)) {
                    levels.put(index, level);
                }
                parts.merge(index, mode.probability() / total, Double::sum);
            });
        }
        double even = parts.values().stream().mapToDouble(Double::doubleValue).sum() / levels.size();
        return levels.entrySet().stream()
                .map(each -> new ScatteredFailures.Candidate(
                        modes.components[each.getKey()],
                        rangesOf(each.getKey(), each.getValue()),
                        (even + parts.getOrDefault(each.getKey(), 0.0)) / 2))
                .toList();
    }

    private void add(List<FailureModes.Mode> fresh, double probability) {
        fresh.forEach(mode -> forced.add(failureOf(mode.levels())));
        weights = weights.with(fresh.stream()
                .mapToDouble(mode -> Math.min(1, mode.probability() / probability))
                .toArray());
    }

    private boolean draw() {
        for (int axis : axes) {
            point[axis] = normal.sample();
        }
        int kind = kinds.choose(random);
        DoubleSupplier uniform = () -> 1 - random.nextDouble();
        switch (kind) {
            case SHIFTED -> shifts.shift(point, random);
            case FORCED -> forced.get(weights.choose(random)).force(point, uniform);
            default -> {
                scattered.get(kind).shift().addTo(point);
                scattered.get(kind).failures().force(point, uniform);
            }
        }
        for (int index : modes.used) {
            double own = copula.variable(modes.components[index], point);
            int state = 0;
            while (state + 1 < tops[index].length && own < tops[index][state + 1]) {
                state++;
            }
            normals[modes.components[index]] = own;
            states[index] = state;
        }
        return modes.happens(states);
    }

    /**
     * By kind, the density of the sample at hand over its natural one.
     *
     * @param densities receives each forced part's term
     */
    private double[] densityRatios(double[] densities) {
        double[] ratios = new double[FORCED + 1];
        for (int kind = 0; kind < scattered.size(); kind++) {
            ratios[kind] = scattered.get(kind).shift().densityRatio(point)
                    * scattered.get(kind).failures().densityRatio(point);
        }
        ratios[SHIFTED] = shifts.densityRatio(point);
        for (int mode = 0; mode < densities.length; mode++) {
            densities[mode] = weights.of(mode) * forced.get(mode).densityRatio(normals);
            ratios[FORCED] += densities[mode];
        }
        return ratios;
    }

    private JointFailure failureOf(Map<Integer, Double> levels) {
        Map<Integer, NormalRanges> failures = new HashMap<>();
        levels.forEach((index, level) -> failures.put(modes.components[index], rangesOf(index, level)));
        return new JointFailure(copula, failures);
    }

    /** Where a variable leaves no more than this level. */
    private NormalRanges rangesOf(int index, double level) {
        return ranges.computeIfAbsent(
                Map.entry(index, level),
                fresh -> NormalRanges.of(
                        modes.chancesAt(index, Double.POSITIVE_INFINITY),
                        state -> modes.functionalities[index][state] <= level));
    }
}
