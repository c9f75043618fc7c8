package org.lifeline.analysis.retrofit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.engine.Progress;
import org.lifeline.engine.TrialDraws;
import org.lifeline.engine.Workers;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;

/**
 * Holds a chosen set against its rivals in each trial of the uncertain medians. A strengthened component is as uncertain as
 * its type, and moves with it.
 *
 * <p>A trial can afford far fewer outcomes than the search. So it measures only how much each set's gain moves from that at
 * the stated medians, on the same outcomes, and applies this to the gain that the search found.
 */
final class RetrofitTrials {
    /** In the rough microseconds of {@link OutcomeBudget}. */
    private static final double WORK = 1.5e7;

    private static final int FEWEST_TRIALS = 20;
    private static final int FEWEST_OUTCOMES = 200;
    private static final int MOST_OUTCOMES = 2000;
    private static final double ROUNDING = 1e-9;

    private final RetrofitModels models;
    private final RetrofitChoice retrofit;
    private final Outage outage;
    private final int threads;

    /** The chosen one first. */
    private final List<RetrofitChoice.Step> steps;

    /** The models with each type's curves stretched as in one trial, and with only the options that are wanted. */
    private record Stretched(RetrofitModels plain, long wanted, ToDoubleFunction<ComponentType> factor)
            implements RetrofitModels {
        @Override
        public OptionSets sets() {
            return plain.sets();
        }

        @Override
        public long alternatives() {
            return plain.alternatives();
        }

        @Override
        public Optional<Form> form(long alternatives) {
            return plain.form(alternatives)
                    .map(form -> new Form(
                            stretched(form.facility(), form),
                            form.scenario(),
                            form.hazard(),
                            form.withOption().entrySet().stream()
                                    .filter(option -> OptionSets.holds(wanted, option.getKey()))
                                    .collect(Collectors.toMap(
                                            Map.Entry::getKey, option -> stretched(option.getValue(), form)))));
        }

        private Facility stretched(Facility facility, Form form) {
            IdentityHashMap<ComponentType, ComponentType> types = new IdentityHashMap<>();
            return facility.withComponents(IntStream.range(
                            0, facility.components().size())
                    .mapToObj(index -> {
                        Component own = facility.components().get(index);
                        ComponentType original =
                                form.facility().components().get(index).type();
                        return own.withType(types.computeIfAbsent(
                                own.type(), type -> type.stretched(factor.applyAsDouble(original))));
                    })
                    .toList());
        }
    }

    RetrofitTrials(RetrofitModels models, RetrofitChoice retrofit, Outage outage, int threads) {
        this.models = models;
        this.retrofit = retrofit;
        this.outage = outage;
        this.threads = threads;
        steps = Stream.concat(Stream.of(retrofit.chosen()), retrofit.rivals().stream())
                .toList();
    }

    /** @param samples draws about so many outcomes */
    Robustness run(IntFunction<OutcomeSample> samples, double measureCost, Progress progress) {
        Scenario scenario = retrofit.scenario();
        int wanted = (int) scenario.number(Setting.UNCERTAINTY_TRIALS);
        // About half of the sets share an outcome's damage with another.
        double affordable = WORK / measureCost / (1 + steps.size() / 2.0);
        int trials = outage == Outage.IGNORED
                ? wanted
                : (int) Math.min(wanted, Math.max(FEWEST_TRIALS, 10 * Math.floor(affordable / FEWEST_OUTCOMES / 10)));
        OutcomeSample sample =
                samples.apply((int) Math.max(FEWEST_OUTCOMES, Math.min(MOST_OUTCOMES, affordable / trials)));
        double[] stated = gains(type -> 1, sample, progress.heldAt(0));
        Map<String, double[]> normals = new ConcurrentHashMap<>();
        double[][] gains = new double[trials][];
        Workers.forEach(trials, threads, progress, stop -> stop, (stop, trial) -> {
            double[] moved = gains(
                    type -> StrictMath.exp(type.betaU()
                            * normals.computeIfAbsent(
                                            type.name(), name -> TrialDraws.normals(scenario.seed(), name, trials))[
                                    trial]),
                    sample,
                    share -> stop.run());
            gains[trial] = IntStream.range(0, steps.size())
                    .mapToDouble(step ->
                            corrected(moved[step], stated[step], steps.get(step).gain()))
                    .toArray();
        });
        return summary(gains);
    }

    /** In proportion where that has a meaning, so that a trial in which little is at stake gets a small correction. */
    private static double corrected(double inTrial, double stated, double searched) {
        boolean alike = stated > searched / 2 && stated < 2 * searched;
        return alike ? inTrial * searched / stated : inTrial + searched - stated;
    }

    private double[] gains(ToDoubleFunction<ComponentType> factor, OutcomeSample sample, Progress progress) {
        List<Long> sets = Stream.concat(steps.stream().map(RetrofitChoice.Step::set), Stream.of(0L))
                .toList();
        long wanted = sets.stream().reduce(0L, (some, more) -> some | more);
        double[] values = new SetEvaluator(new Stretched(models, wanted, factor), sample, outage, Optional.empty(), 1)
                .figures(sets, progress).stream()
                        .map(Optional::orElseThrow)
                        .mapToDouble(retrofit.objective().function())
                        .toArray();
        return Arrays.stream(values, 0, steps.size())
                .map(value -> values[steps.size()] - value)
                .toArray();
    }

    private Robustness summary(double[][] gains) {
        int[] wins = new int[steps.size()];
        for (double[] trial : gains) {
            int best = 0;
            for (int step = 1; step < trial.length; step++) {
                best = trial[step] > trial[best] + ROUNDING * Math.abs(trial[best]) ? step : best;
            }
            wins[best]++;
        }
        // Like the chosen set's own gain, its spread is about the figure from fresh draws.
        double searched = retrofit.chosen().gain();
        return new Robustness(
                steps.size() - 1,
                (double) wins[0] / gains.length,
                IntStream.range(1, wins.length)
                        .filter(step -> wins[step] > 0)
                        .mapToObj(
                                step -> new Robustness.Rival(steps.get(step).set(), (double) wins[step] / gains.length))
                        .max(Comparator.comparingDouble(Robustness.Rival::share)),
                Arrays.stream(gains)
                        .mapToDouble(trial -> corrected(
                                trial[0], searched, retrofit.appraisal().gain()))
                        .sorted()
                        .toArray());
    }
}
