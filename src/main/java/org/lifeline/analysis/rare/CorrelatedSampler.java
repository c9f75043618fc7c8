package org.lifeline.analysis.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.lifeline.analysis.copula.Copula;
import org.lifeline.analysis.copula.JointFailure;
import org.lifeline.analysis.copula.NormalRanges;
import org.lifeline.engine.Progress;

/**
 * Importance sampling of a facility's top event when damage is correlated. It draws the normals behind the damage, the
 * common factors included, from a mixture with two kinds of part.
 *
 * <ul>
 *   <li>A <i>forced</i> part makes one failure mode's members fail, and the factors follow them. Where the known modes
 *       cover the event, these give nearly equal weights, however rare it is.
 *   <li>A <i>shifted</i> part moves the means of the factors and of whole groups. These cover the countless large modes
 *       that correlation makes likely, and they can give any sample, so the estimate is unbiased.
 * </ul>
 */
final class CorrelatedSampler {
    private static final int MOST_MODES = 2000;

    /** The share of the shifted parts, unless they are found to do better alone. */
    private static final double SHIFTED = 0.35;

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
    private MixtureWeights weights = new MixtureWeights(new double[0]);

    /** By variable, the thresholds between its states. */
    private final double[][] tops;

    private final int[] axes;

    // The sample at hand: by axis, by component and by variable.
    private final double[] point;
    private final double[] normals;
    private final double[] states;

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

    int modes() {
        return forced.size();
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
        List<GroupShifts.Case> cases = List.of();
        for (int round = 0; round < TUNING_ROUNDS; round++) {
            progress.report(0.1 * round / TUNING_ROUNDS);
            cases = refit();
        }
        if (shifts.doBetterAlone(cases)) {
            forced.clear();
        }
        return true;
    }

    /** Draws a sample. Returns its likelihood ratio if the event happens in it, and otherwise 0. */
    double next() {
        return draw() ? ratio(new double[forced.size()]) : 0;
    }

    /** One round of tuning. Returns the cases that it met. */
    private List<GroupShifts.Case> refit() {
        List<double[]> cases = new ArrayList<>();
        List<GroupShifts.Case> weighted = new ArrayList<>();
        double[] densities = new double[forced.size()];
        double[] credit = new double[forced.size()];
        double total = 0;
        int samples = 0;
        for (; samples < TUNING_SAMPLES && (double) cases.size() * states.length < MOST_KEPT; samples++) {
            if (draw()) {
                double ratio = ratio(densities);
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
            // The cases that weigh most are those that the known modes cover least.
            List<double[]> heaviestFirst = IntStream.range(0, cases.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            index -> -weighted.get(index).weight()))
                    .map(cases::get)
                    .toList();
            add(modes.among(heaviestFirst, ranking), total / samples);
        }
        return weighted;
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
        if (forced.isEmpty() || random.nextDouble() < SHIFTED) {
            shifts.shift(point, random);
        } else {
            forced.get(weights.choose(random)).force(point, () -> 1 - random.nextDouble());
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

    /** @param densities receives each forced part's term in the mixture's density */
    private double ratio(double[] densities) {
        if (forced.isEmpty()) {
            return 1 / shifts.densityRatio(point);
        }
        double sum = 0;
        for (int mode = 0; mode < densities.length; mode++) {
            densities[mode] = weights.of(mode) * forced.get(mode).densityRatio(normals);
            sum += densities[mode];
        }
        return 1 / ((1 - SHIFTED) * sum + SHIFTED * shifts.densityRatio(point));
    }

    private JointFailure failureOf(Map<Integer, Double> levels) {
        Map<Integer, NormalRanges> failures = new HashMap<>();
        levels.forEach((index, level) -> failures.put(
                modes.components[index],
                ranges.computeIfAbsent(
                        Map.entry(index, level),
                        fresh -> NormalRanges.of(
                                modes.chancesAt(index, Double.POSITIVE_INFINITY),
                                state -> modes.functionalities[index][state] <= level))));
        return new JointFailure(copula, failures);
    }
}
