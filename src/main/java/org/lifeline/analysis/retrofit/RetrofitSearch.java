package org.lifeline.analysis.retrofit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.lifeline.analysis.restoration.OutcomeBudget;
import org.lifeline.analysis.risk.AnnualCosts;
import org.lifeline.analysis.risk.WeightedEvents;
import org.lifeline.engine.Progress;
import org.lifeline.model.Component;

/**
 * Chooses among retrofit options. It keeps what it has worked out, so a second budget is answered quickly, and just as it
 * would be had it come first.
 *
 * <p>The best of many sets looks a little better on the draws that chose it than it is. So the sets are compared on one
 * sample of outcomes, and the winner is appraised on another.
 */
public final class RetrofitSearch {
    /** In the rough microseconds of {@link OutcomeBudget}. The numbers of outcomes follow from these, never from a clock. */
    private static final double SEARCH_WORK = 4e6;

    private static final double APPRAISAL_WORK = 4e6;

    /** Each measured outage is remembered, in about 100 bytes. */
    private static final double MOST_MEASURES = 500_000;

    private static final int FEWEST_OUTCOMES = 300;
    private static final int MOST_IN_SEARCH = 5000;
    private static final int MOST_IN_APPRAISAL = 40_000;

    /** The work and the outcomes are for so many of the scenario's samples. They go with its own number, within limits. */
    private static final double USUAL_SAMPLES = 2000;

    private static final int RIVALS = 10;

    /** Added to the scenario's seed, for draws that no other analysis uses. */
    private static final long PILOT_SEED = 1L << 52;

    private static final long SEARCH_SEED = 2L << 52;
    private static final long APPRAISAL_SEED = 3L << 52;
    private static final long TRIALS_SEED = 4L << 52;

    private final RetrofitModels models;
    private final Objective objective;
    private final int threads;
    private final Sampling sampling;
    private final SetEvaluator search;
    private final SetEvaluator fresh;
    private final Optional<SetEvaluator> freshAnnual;

    /** The events of an average year, and what they cost with no options. */
    public record Year(WeightedEvents events, AnnualCosts costs) {}

    /** How the outcomes for one objective are best drawn, and what each costs. */
    private final class Sampling {
        final Outage outage;
        final Optional<AnnualCosts> risk;
        final SetEvaluator pilot;
        final OutcomeSample.Allocation allocation;
        final double measureCost;

        Sampling(WeightedEvents events, Optional<AnnualCosts> risk, Outage outage, Progress progress) {
            this.outage = outage;
            this.risk = risk;
            RetrofitModels.Form base = models.base();
            OutcomeSample.Allocation even = OutcomeSample.Allocation.even(events, base.facility());
            pilot = new SetEvaluator(models, even.pilot(seed() + PILOT_SEED), outage, risk, threads);
            allocation = outage == Outage.IGNORED ? even : even.after(pilot.outages(0, progress.heldAt(1)));
            OutcomeBudget costs = new OutcomeBudget(base.facility(), base.scenario());
            measureCost = outage == Outage.DOWNTIME ? costs.planCost() : costs.passCost();
        }

        SetEvaluator evaluator(int sets, double work, int most, long seed) {
            double affordable = Math.min(Math.max(1, effort()) * work / measureCost, MOST_MEASURES)
                    / (pilot.measuresInSearch(sets) + 2);
            int outcomes = (int) Math.max(FEWEST_OUTCOMES, Math.min(effort() * most, affordable));
            return new SetEvaluator(models, allocation.draw(outcomes, seed), outage, risk, threads);
        }

        SetEvaluator forAppraisal() {
            return evaluator(2 * models.sets().count() + 2, APPRAISAL_WORK, MOST_IN_APPRAISAL, seed() + APPRAISAL_SEED);
        }
    }

    /** @param year needed unless the objective has an intensity */
    public RetrofitSearch(
            RetrofitModels models, Objective objective, Optional<Year> year, int threads, Progress progress) {
        this.models = models;
        this.objective = objective;
        this.threads = threads;
        BiFunction<Year, Outage, Sampling> annual =
                (own, outage) -> new Sampling(own.events(), Optional.of(own.costs()), outage, progress);
        // The appraisal gives the downtime even where it has no price.
        Optional<Sampling> whole = year.map(
                own -> annual.apply(own, own.costs().downtime().isPresent() ? Outage.DOWNTIME : Outage.IGNORED));
        freshAnnual = whole.map(Sampling::forAppraisal);
        if (objective.intensity().isPresent()) {
            WeightedEvents one = WeightedEvents.certain(objective.intensity().getAsDouble());
            sampling = new Sampling(one, Optional.empty(), Outage.LOST_OUTPUT, progress);
            fresh = sampling.forAppraisal();
        } else {
            sampling = whole.filter(own -> own.outage == objective.outage())
                    .orElseGet(() -> annual.apply(year.orElseThrow(), objective.outage()));
            fresh = freshAnnual.orElseThrow();
        }
        search = sampling.evaluator(
                SetSearch.usualSets(models.sets()), SEARCH_WORK, MOST_IN_SEARCH, seed() + SEARCH_SEED);
    }

    public synchronized RetrofitChoice within(double budget, Progress progress) {
        OptionSets sets = models.sets();
        ToDoubleFunction<SetFigures> function = objective.function();
        double usual = SetSearch.usualSets(sets);
        int[] done = {0};
        progress.begin("Comparing sets of options");
        SetSearch found = new SetSearch(sets, budget, batch -> {
            int before = done[0];
            done[0] += batch.size();
            return search
                    .figures(batch, share -> progress.report(Math.min(1, (before + share * batch.size()) / usual)))
                    .stream()
                    .mapToDouble(figures -> figures.map(function::applyAsDouble).orElse(Double.POSITIVE_INFINITY))
                    .toArray();
        });
        Function<Long, RetrofitChoice.Step> step =
                set -> new RetrofitChoice.Step(set, sets.cost(set), found.value(0) - found.value(set));
        long best = found.best();
        progress.begin("Appraising the best set");
        Appraisal appraisal = Appraisal.of(objective, sets, best, fresh, progress);
        return new RetrofitChoice(
                sets,
                budget,
                step.apply(best),
                found.isExact(),
                found.setsTried(),
                search.outcomes(),
                found.value(0),
                found.frontier().stream().map(step).toList(),
                found.rivals(RIVALS).stream().map(step).toList(),
                appraisal,
                objective.intensity().isEmpty()
                        ? Optional.of(appraisal)
                        : freshAnnual.map(own -> Appraisal.of(
                                new Objective(objective.scenario(), OptionalDouble.empty()),
                                sets,
                                best,
                                own,
                                progress)));
    }

    /** Empty if no type has a beta_u, or nothing is chosen. */
    public Optional<Robustness> robustness(RetrofitChoice retrofit, Progress progress) {
        if (retrofit.chosen().set() == 0
                || models.base().facility().components().stream().noneMatch(Component::isUncertain)) {
            return Optional.empty();
        }
        progress.begin("Trying uncertain medians");
        return Optional.of(new RetrofitTrials(models, retrofit, sampling.outage, threads)
                .run(count -> sampling.allocation.draw(count, seed() + TRIALS_SEED), sampling.measureCost, progress));
    }

    private double effort() {
        return Math.max(0.25, Math.min(10, objective.scenario().typedSamplesOr((int) USUAL_SAMPLES) / USUAL_SAMPLES));
    }

    private long seed() {
        return objective.scenario().seed();
    }
}
