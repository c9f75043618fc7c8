package org.lifeline.study.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.lifeline.analysis.compare.Comparison;
import org.lifeline.analysis.compare.GroupedResponse;
import org.lifeline.analysis.compare.Replicated;
import org.lifeline.analysis.compare.ReplicatedRisk;
import org.lifeline.analysis.fragility.StateFit;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.analysis.restoration.RepairPlanning;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.risk.AnnualDowntime;
import org.lifeline.analysis.risk.AnnualOutcomes;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.WeightedEvents;
import org.lifeline.curve.Lognormal;
import org.lifeline.engine.Progress;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.model.Money;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.SiteHazard;
import org.lifeline.study.risk.Catalogues;

/** All that is simulated of one form of a facility, on the terms that all share. */
final class Responses {
    /** @param unit empty for a share */
    private record Name(String name, String unit) {}

    private final Job job;
    private final CommonTerms terms;
    private final Scenario scenario;
    private final List<String> states;
    private final GroupedResponse curves;
    private final Map<Name, Replicated> figures = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    /** The annual figures come first, since decisions rest on them. */
    Responses(Job job, CommonTerms terms, Progress progress) {
        this.job = job;
        this.terms = terms;
        scenario = terms.scenarioOf(job);
        states = scenario.stateNames();
        addAnnualRisk(progress.between(0, 0.5));
        if (terms.coversAllEvents()) {
            addEvents(simulate(job.hazard(), progress.between(0.5, 0.6)), progress.heldAt(0.6));
        }
        curves = simulate(terms.sweep(), progress.between(0.6, 0.8));
        addMedians(progress.heldAt(0.8));
        List<Scenario.Focal> focal = terms.focalScenarios();
        for (int turn = 0; turn < focal.size(); turn++) {
            double done = (double) turn / focal.size();
            addFocalScenario(focal.get(turn), progress.heldAt(0.8 + 0.2 * done));
        }
    }

    Money money() {
        return scenario.money();
    }

    GroupedResponse curves() {
        return curves;
    }

    /** Why there is no annual risk, though a hazard for the site is given. */
    List<Problem> problems() {
        return problems;
    }

    /** The figures that both have. */
    List<Comparison.Row> against(Responses base) {
        List<Comparison.Row> rows = new ArrayList<>();
        figures.forEach((name, own) -> Optional.ofNullable(base.figures.get(name))
                .ifPresent(other -> rows.add(new Comparison.Row(name.name(), name.unit(), own.against(other)))));
        return rows;
    }

    private void addAnnualRisk(Progress progress) {
        try {
            Optional<SiteHazard> site = SiteHazard.of(job.project(), job.scenario());
            if (site.isEmpty()) {
                return;
            }
            job.require(AnalysisKind.RISK);
            ReplicatedRisk risk = ReplicatedRisk.of(
                    job.facility(),
                    scenario,
                    site.get().frequency(),
                    terms.riskSamples(),
                    terms.base().threads(),
                    progress);
            addLoss("Average annual loss", "Annual repair cost", risk.figure(FacilityRisk::averageAnnualLoss));
            addAnnualDowntime(
                    planning -> AnnualOutcomes.of(planning, site.get().frequency(), true, progress.heldAt(1)));
            forEachState(state -> add(
                    "Annual rate of " + states.get(state),
                    "per year",
                    risk.figure(own -> own.states().get(state).annual().annualRate())));
        } catch (InputException unusable) {
            unusable.problems().forEach(problem -> problems.add(problem.asWarning()));
        }
    }

    private void addEvents(GroupedResponse all, Progress progress) {
        if (scenario.text(Setting.HAZARD_CATALOGUE_YEARS).isPresent()) {
            double years = scenario.number(Setting.HAZARD_CATALOGUE_YEARS);
            double yearly = job.hazard().count() / years;
            addLoss(
                    "Average annual loss from the events",
                    "Annual repair cost from the events",
                    all.figure(means -> yearly * means.loss()[0]));
            if (Catalogues.givesRisk(job)) {
                WeightedEvents events = WeightedEvents.ofCatalogue((Hazard.EventSet) job.hazard(), years);
                addAnnualDowntime(planning -> AnnualOutcomes.of(planning, events, true, progress));
            }
        }
        addLossAndOutput(" over all events", all);
    }

    private void addMedians(Progress progress) {
        double[] levels = terms.sweep().levels();
        List<List<StateFit>> fits = curves.each(means -> {
            progress.report(0);
            return SystemFragility.fit(levels, List.of(means.exceedance()), states);
        });
        forEachState(state -> add(
                "Median of " + states.get(state),
                terms.base().scenario().measure().unit(),
                Replicated.jackknifed(fits.stream()
                        .map(all -> Optional.ofNullable(all.get(state).curve())
                                .map(Lognormal::median)
                                .orElse(Double.NaN))
                        .toList())));
    }

    private void addFocalScenario(Scenario.Focal given, Progress progress) {
        String where = ", " + terms.titleOf(given);
        FocalScenario focal =
                FocalScenario.of(given, terms.hazardOf(job), scenario).orElseThrow();
        GroupedResponse response = simulate(focal.hazard(), progress);
        addLossAndOutput(where, response);
        if (terms.outcomes() > 0 && job.obstaclesTo(AnalysisKind.REPAIR_PLAN).isEmpty()) {
            Restoration repairs = Restoration.of(
                    new RepairPlanning(job.facility(), scenario, terms.base().threads()),
                    focal,
                    Restoration.usualStreams(scenario).subList(0, 1),
                    terms.outcomes(),
                    progress);
            add(
                    "Mean downtime" + where,
                    scenario.timeUnit(),
                    Replicated.mean(
                            repairs.staffings().get(0).sampled().system().downtimes()));
        }
        forEachState(state -> add(
                "Probability of " + states.get(state) + where,
                "",
                response.figure(means -> means.exceedance()[state][0])));
    }

    private void addLossAndOutput(String where, GroupedResponse response) {
        addLoss("Mean loss" + where, "Mean repair cost" + where, response.figure(means -> means.loss()[0]));
        add("Mean output" + where, "", response.figure(means -> means.output()[0]));
    }

    /** Each form has its own value, so a loss may fall as a share and yet rise as a cost. */
    private void addLoss(String asShare, String asCost, Replicated loss) {
        add(asShare, "", loss);
        money().systemValue().ifPresent(value -> add(asCost, Comparison.Row.unitOf(money()), loss.times(value)));
    }

    private void addAnnualDowntime(Function<RepairPlanning, AnnualOutcomes> outcomes) {
        if (terms.outcomes() == 0 || !job.obstaclesTo(AnalysisKind.REPAIR_PLAN).isEmpty()) {
            return;
        }
        AnnualDowntime found = outcomes.apply(new RepairPlanning(
                        job.facility(), scenario, terms.base().threads()))
                .downtime()
                .orElseThrow();
        Replicated downtime = Replicated.pulled(found.mean(), found.pulls());
        add("Annual downtime", scenario.timeUnit(), downtime);
        money().outageCost()
                .ifPresent(cost -> add("Annual outage cost", Comparison.Row.unitOf(money()), downtime.times(cost)));
    }

    private GroupedResponse simulate(Hazard hazard, Progress progress) {
        Job base = terms.base();
        return GroupedResponse.of(
                job.facility(),
                base.facility(),
                hazard,
                new GroupedResponse.Sampling(
                        base.scenario().samples(),
                        scenario.seed(),
                        base.threads(),
                        terms.basis(),
                        scenario.stateBounds()),
                progress);
    }

    private void forEachState(IntConsumer action) {
        IntStream.range(0, states.size()).forEach(action);
    }

    private void add(String name, String unit, Replicated figure) {
        figures.put(new Name(name, unit), figure);
    }
}
