package org.lifeline.study.retrofit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.retrofit.Objective;
import org.lifeline.analysis.retrofit.OptionSets;
import org.lifeline.analysis.retrofit.RetrofitChoice;
import org.lifeline.analysis.retrofit.RetrofitSearch;
import org.lifeline.analysis.retrofit.Robustness;
import org.lifeline.analysis.risk.WeightedEvents;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.Money;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.retrofit.OptionCheck;
import org.lifeline.model.retrofit.OptionField;
import org.lifeline.model.retrofit.OptionTable;
import org.lifeline.model.retrofit.RetrofitOption;
import org.lifeline.model.retrofit.RetrofitSetup;
import org.lifeline.model.retrofit.Sums;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.calibration.CurveLibraries;
import org.lifeline.study.project.EventSource;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Study;
import org.lifeline.study.risk.AnnualRisk;
import org.lifeline.study.risk.Catalogues;

/**
 * Chooses the best retrofit for a budget. The window, {@code lifeline retrofit} and the report all call this. One study
 * answers any number of budgets, and each after the first is quick.
 */
public final class RetrofitStudy {
    private static final double SLICE_WIDTH = 0.125;

    private final List<RetrofitOption> options;
    /** As typed. */
    private final List<String> costs;

    private final Objective objective;
    private final OptionModels models;
    private final List<Problem> remarks = new ArrayList<>();
    private final Job job;
    private @Nullable RetrofitSearch search;

    /** @param intensity at which the lost output is to be least; empty to go by the annual cost */
    public record Request(OptionTable options, OptionalDouble intensity) {

        /** What the study itself keeps. */
        public static Request of(RetrofitSetup setup) throws InputException {
            OptionalDouble intensity = Numbers.parse(setup.intensity());
            if (intensity.isEmpty() && !setup.intensity().isEmpty()) {
                throw new InputException(Problem.inFile(
                                "The intensity",
                                "This is not a number.",
                                "Give one, or clear it to go by the annual cost.")
                        .at(0, null, setup.intensity()));
            }
            return new Request(OptionTable.of(setup.rows()), intensity);
        }
    }

    /** Gives the annual risk with no options, if there is a hazard for it. */
    public interface RiskSource {
        Optional<AnnualRisk> annualRisk(Progress progress) throws InputException;
    }

    /**
     * Checks the options, which is quick. The search waits for a budget.
     *
     * @param job of this study
     */
    public RetrofitStudy(Study study, Job job, Request request, EventSource events, Progress progress)
            throws InputException {
        this.job = job;
        job.require(AnalysisKind.MONEY);
        objective = new Objective(job.scenario(), request.intensity());
        options = new OptionCheck(job.contents(), job.facility(), job.scenario().money(), CurveLibraries::builtIn)
                .options(request.options(), remarks);
        checkObjective();
        Alternatives.active(job.contents())
                .ifPresent(active -> remarks.add(Problem.warning(
                        OptionTable.OF_STUDY,
                        "The options are weighed on top of the alternative " + Names.quote(active.name())
                                + ", so any that it holds already is done a second time.",
                        "To choose for the facility as it stands, go back to the base.")));
        costs = request.options().rows().values().stream()
                .map(row -> row.get(OptionField.COST))
                .toList();
        progress.begin("Checking the options");
        models = new OptionModels(study, job, events, options, remarks, progress);
    }

    /** @param budget as typed */
    public RetrofitChoice within(String budget, Progress progress) throws InputException {
        return within(
                budget, own -> AnnualRisk.of(job, AnnualRisk.Request.asConfigured(Optional.empty()), own), progress);
    }

    /** For a caller that may have the job's annual risk already. */
    public synchronized RetrofitChoice within(String budget, RiskSource risk, Progress progress) throws InputException {
        double limit = limit(budget);
        if (search == null) {
            progress.begin("Working out the annual risk");
            search = new RetrofitSearch(
                    models, objective, year(risk.annualRisk(progress), progress), job.threads(), progress);
        }
        return search.within(limit, progress);
    }

    /** For a result of {@link #within}. Empty if no type has a beta_u, or nothing is chosen. */
    public Optional<Robustness> robustness(RetrofitChoice retrofit, Progress progress) {
        RetrofitSearch done;
        synchronized (this) {
            done = Objects.requireNonNull(search);
        }
        return done.robustness(retrofit, progress);
    }

    /** The warnings and notes on the options and, once there is a result, on the hazard. */
    public synchronized List<Problem> remarks() {
        return remarks.stream().distinct().toList();
    }

    /** The edit that keeps a set of the options as an alternative. */
    public Edit saveAsAlternative(String name, long set) {
        return RetrofitOption.saveAsAlternative(
                name, OptionSets.members(set).mapToObj(options::get).toList());
    }

    private double limit(String budget) throws InputException {
        Money money = job.scenario().money();
        RetrofitOption cheapest = Collections.min(options, Comparator.comparingDouble(RetrofitOption::cost));
        if (budget.isBlank()) {
            throw new InputException(
                    "The budget", "None is given.", "Give the most that may be spent, in the unit of the costs.");
        }
        double limit = Sums.read(budget, "budget", money);
        Sums.requireOneUnit(Stream.concat(costs.stream(), Stream.of(budget)).toList(), money);
        if (!models.sets().fits(OptionSets.only(options.indexOf(cheapest)), limit)) {
            throw new InputException(Problem.inFile(
                            "The budget",
                            "This is below every option. The cheapest, " + Names.quote(cheapest.name()) + ", costs "
                                    + Numbers.rounded(cheapest.cost(), 12) + ".",
                            "Raise the budget, or list a cheaper option.")
                    .at(0, null, budget));
        }
        return limit;
    }

    private void checkObjective() throws InputException {
        Money money = job.scenario().money();
        String config = job.project().configName();
        if (objective.intensity().isPresent()) {
            job.requireLevels();
            if (objective.intensity().getAsDouble() < 0 && !job.scenario().isFlood()) {
                throw new InputException("The intensity", "It is below 0.", "Give one of 0 or more.");
            }
            if (options.stream().anyMatch(RetrofitOption::buysSpares)) {
                remarks.add(
                        Problem.note(
                                config,
                                "Spares shorten an outage but do not prevent it, so they save no lost output at an intensity."));
            }
            return;
        }
        job.require(AnalysisKind.RISK);
        if (job.scenario().riskSource().isEmpty() && !Catalogues.givesRisk(job)) {
            throw new InputException(
                    config,
                    "There is no hazard for the site, so there is no annual cost to lower.",
                    "Give one on the Risk page or with RISK_RETURN_PERIODS, or state an intensity.");
        }
        if (money.outageCost().orElse(0) > 0) {
            job.require(AnalysisKind.REPAIR_PLAN);
        } else if (money.outageCost().isEmpty()) {
            remarks.add(Problem.warning(
                    config,
                    "Outages have no price, so the choice goes by repairs alone. Outages usually cost more.",
                    (money.systemValue().isPresent()
                                    ? "Set OUTAGE_COST"
                                    : "To see what pays, set SYSTEM_VALUE and OUTAGE_COST")
                            + " on the Risk page, or state an intensity to go by the lost output."));
        }
        if (money.systemValue().isEmpty() && money.outageCost().isPresent()) {
            remarks.add(Problem.warning(
                    config,
                    "The system has no value, so the choice goes by outages alone.",
                    "Set SYSTEM_VALUE. Make it 1 if the costs are shares of the value."));
        }
    }

    private Optional<RetrofitSearch.Year> year(Optional<AnnualRisk> risk, Progress progress) throws InputException {
        if (risk.isEmpty()) {
            return Optional.empty();
        }
        risk.get().hazard().problems().stream()
                .filter(problem -> !problem.isNote())
                .forEach(remarks::add);
        Stream<Facility> forms = Stream.concat(Stream.of(job.facility()), models.base().withOption().values().stream());
        return Optional.of(new RetrofitSearch.Year(
                Catalogues.givesRisk(job)
                        ? Catalogues.eventsOf(job, progress.heldAt(1))
                        : WeightedEvents.slicing(risk.get().hazard().frequency(), forms.toList(), SLICE_WIDTH),
                risk.get().costs()));
    }
}
