package org.lifeline.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Interval;
import org.lifeline.engine.Progress;
import org.lifeline.model.ComponentType;
import org.lifeline.model.value.Numbers;

/**
 * Finds each state's HCLPF. The 95% curve reaches 0.05 where 5% of the trials have, so the HCLPF is the 5% point of the
 * trials' capacities, which are the intensities at which they first reach 0.05.
 *
 * <p>Coarse levels, chosen from the curves alone, bracket each capacity. Only the few trials that can decide the 5% point
 * are then simulated again, within their brackets. So neither the sweep's step nor its range limits the answer.
 */
final class HclpfSearch {
    private static final double LOW = 0.05;
    private static final int COARSE_LEVELS = 40;
    private static final int PARTS = 12;

    /** Each narrows a bracket to one of its parts, which leaves about a thousandth of the intensity. */
    private static final int ROUNDS = 2;

    private static final double[] LANDMARKS = {1e-6, 1e-3, 0.05, 0.3, 0.7, 0.99, 1 - 1e-6};

    final double[] levels;

    private final Trials trials;
    private final int states;

    /** Where one trial first reaches 0.05 in one state. Both ends are infinite if it does so at no level, or at the first. */
    record Capacity(Interval bracket, Sampled estimate) {}

    HclpfSearch(Trials trials) {
        this.trials = trials;
        states = trials.scenario.stateNames().size();
        // Only a water level goes below 0, whatever the tail of a normal curve does.
        double least = trials.scenario.measure().isWaterLevel()
                ? Double.NEGATIVE_INFINITY
                : Math.min(0, trials.scenario.intensityRange().from());
        double[] all = trials.types.values().stream()
                .flatMapToDouble(this::landmarks)
                .map(level -> Math.max(least, level) + 0.0)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        levels = DoubleStream.concat(
                        DoubleStream.of(Double.isFinite(least) ? least : all[0] - 1),
                        IntStream.rangeClosed(0, COARSE_LEVELS)
                                .mapToDouble(step -> all[(int) ((long) step * (all.length - 1) / COARSE_LEVELS)]))
                .distinct()
                .toArray();
    }

    /** By state, for a trial that was simulated at {@link #levels}. */
    List<Capacity> capacities(TrialCurves curves) {
        double error = Math.sqrt(LOW * (1 - LOW) / trials.samples);
        return IntStream.range(0, states)
                .mapToObj(state -> {
                    double[] reached = curves.probabilities(state, levels);
                    double spread =
                            (crossing(levels, reached, LOW + error) - crossing(levels, reached, LOW - error)) / 2;
                    return capacity(levels, reached, spread);
                })
                .toList();
    }

    /** @param coarse by trial and then state */
    List<Hclpf> finish(List<List<Capacity>> coarse, Progress progress) {
        List<List<Capacity>> capacities = coarse;
        for (int round = 0; round < ROUNDS; round++) {
            List<List<Capacity>> before = capacities;
            List<Interval> deciding = IntStream.range(0, states)
                    .mapToObj(state -> deciding(before, state))
                    .toList();

            capacities = trials.map(
                    (trial, within) -> narrowed(trial, before.get(trial), deciding, within),
                    progress.step(round, ROUNDS));
        }
        List<List<Capacity>> found = capacities;
        return IntStream.range(0, states)
                .mapToObj(state -> hclpf(Band.point(
                        found.stream()
                                .map(trial -> trial.get(state).estimate())
                                .sorted(Comparator.comparingDouble(Sampled::value))
                                .toList(),
                        LOW)))
                .toList();
    }

    /** Where the type's curves rise, in its weakest trial, as stated and in its strongest. */
    private DoubleStream landmarks(ComponentType type) {
        DoubleSummaryStatistics factors = IntStream.range(0, trials.count)
                .mapToDouble(trial -> trials.factor(type, trial))
                .summaryStatistics();
        double weakest = factors.getMin();
        return type.states().stream()
                .flatMapToDouble(state -> landmarks(state.fragility()))
                .flatMap(x -> DoubleStream.of(weakest * x, Math.sqrt(weakest) * x, x, factors.getMax() * x));
    }

    /** A step's own place is none to look for it at, so the last landmark lies a little beyond. */
    private static DoubleStream landmarks(Curve curve) {
        return DoubleStream.concat(
                Arrays.stream(LANDMARKS).map(curve::reaching),
                DoubleStream.of(curve.span().along(1.01)));
    }

    /** The range that holds the two capacities on either side of the 5% point. */
    private Interval deciding(List<List<Capacity>> capacities, int state) {
        List<Interval> brackets =
                capacities.stream().map(trial -> trial.get(state).bracket()).toList();
        double place = Math.max(0, LOW * trials.count - 0.5);
        return new Interval(
                brackets.stream().mapToDouble(Interval::from).sorted().toArray()[(int) place],
                brackets.stream().mapToDouble(Interval::to).sorted().toArray()[(int) Math.ceil(place)]);
    }

    private List<Capacity> narrowed(int trial, List<Capacity> known, List<Interval> deciding, Progress progress) {
        List<double[]> parts = new ArrayList<>();
        for (int state = 0; state < states; state++) {
            Interval own = known.get(state).bracket();
            boolean matters = own.from() < deciding.get(state).to()
                    && own.to() > deciding.get(state).from()
                    && Double.isFinite(own.from());
            parts.add(IntStream.range(0, matters ? PARTS + 1 : 0)
                    .mapToDouble(part -> part == PARTS ? own.to() : own.along((double) part / PARTS))
                    .toArray());
        }
        double[] wanted = parts.stream()
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        if (wanted.length == 0) {
            return known;
        }
        TrialCurves curves = trials.simulate(trial, wanted, progress);
        return IntStream.range(0, states)
                .mapToObj(state -> parts.get(state).length == 0
                        ? known.get(state)
                        : capacity(
                                parts.get(state),
                                curves.probabilities(state, parts.get(state)),
                                known.get(state).estimate().standardError()))
                .toList();
    }

    private static Capacity capacity(double[] levels, double[] reached, double error) {
        double at = crossing(levels, reached, LOW);
        int after = firstReaching(reached, LOW);
        return new Capacity(
                Double.isFinite(at) ? new Interval(levels[after - 1], levels[after]) : new Interval(at, at),
                new Sampled(at, error));
    }

    private static double crossing(double[] levels, double[] reached, double probability) {
        int after = firstReaching(reached, probability);
        if (after <= 0) {
            return after < 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return new Interval(levels[after - 1], levels[after])
                .along((probability - reached[after - 1]) / (reached[after] - reached[after - 1]));
    }

    private static int firstReaching(double[] reached, double probability) {
        return IntStream.range(0, reached.length)
                .filter(level -> reached[level] >= probability)
                .findFirst()
                .orElse(-1);
    }

    private Hclpf hclpf(Sampled point) {
        if (Double.isInfinite(point.value())) {
            return new Hclpf(
                    Double.NaN,
                    Double.NaN,
                    point.value() > 0
                            ? "Not reached at any intensity"
                            : "Reached already at " + Numbers.rounded(levels[0], 3));
        }
        Interval range = trials.scenario.intensityRange();
        boolean outside =
                !trials.scenario.usesHazardFile() && (point.value() < range.from() || point.value() > range.to());
        return new Hclpf(
                point.value(),
                Double.isFinite(point.standardError()) ? point.standardError() : Double.NaN,
                outside ? "Outside the sweep" : "");
    }
}
