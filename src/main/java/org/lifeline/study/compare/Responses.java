package org.lifeline.study.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lifeline.analysis.compare.Comparison;
import org.lifeline.analysis.compare.GroupedResponse;
import org.lifeline.analysis.compare.ReplicatedRisk;
import org.lifeline.analysis.fragility.StateFit;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.curve.Lognormal;
import org.lifeline.engine.Progress;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.study.project.Job;
import org.lifeline.study.risk.SiteHazard;

/**
 * All that is simulated of one form of a facility, on the terms that all share.
 *
 * @param fits of the curves, as {@link GroupedResponse#each} gives them
 * @param focal by each focal scenario's title
 * @param problems why there is no annual risk, though a hazard for the site is given
 */
record Responses(
        GroupedResponse curves,
        List<List<StateFit>> fits,
        Map<String, GroupedResponse> focal,
        Optional<GroupedResponse> events,
        Optional<ReplicatedRisk> risk,
        List<Problem> problems) {

    static Responses of(Job job, CommonTerms terms, Progress progress) {
        Scenario scenario = terms.scenarioOf(job);
        Job base = terms.base();
        GroupedResponse.Sampling sampling = new GroupedResponse.Sampling(
                base.scenario().samples(), scenario.seed(), base.threads(), terms.basis(), scenario.stateBounds());
        BiFunction<Hazard, Progress, GroupedResponse> simulate =
                (hazard, part) -> GroupedResponse.of(job.facility(), base.facility(), hazard, sampling, part);
        Hazard.Sweep sweep = terms.sweep();
        GroupedResponse curves = simulate.apply(sweep, share -> progress.report(0.3 * share));
        Progress pause = share -> progress.report(0.3);
        List<List<StateFit>> fits = curves.each(means -> {
            pause.report(0);
            return SystemFragility.fit(sweep.levels(), List.of(means.exceedance()), scenario.stateNames());
        });
        Map<String, GroupedResponse> focal = new LinkedHashMap<>();
        for (Scenario.Focal given : terms.focalScenarios()) {
            focal.put(
                    FocalScenario.of(given, base.hazard(), base.scenario())
                            .orElseThrow()
                            .title(),
                    simulate.apply(
                            FocalScenario.of(given, terms.hazardOf(job), scenario)
                                    .orElseThrow()
                                    .hazard(),
                            pause));
        }
        Optional<GroupedResponse> events = Optional.of(job.hazard())
                .filter(any -> terms.coversAllEvents())
                .map(all -> simulate.apply(all, share -> progress.report(0.3 + 0.2 * share)));
        try {
            Optional<SiteHazard> site = SiteHazard.of(job.project(), job.scenario());
            if (site.isPresent()) {
                job.require(AnalysisKind.RISK);
            }
            Optional<ReplicatedRisk> risk = site.map(hazard -> ReplicatedRisk.of(
                    job.facility(),
                    scenario,
                    hazard.frequency(),
                    FacilityRisk.usualSamples(base.facility(), base.scenario()),
                    base.threads(),
                    share -> progress.report(0.5 + 0.5 * share)));
            return new Responses(curves, fits, focal, events, risk, List.of());
        } catch (InputException unusable) {
            return new Responses(
                    curves,
                    fits,
                    focal,
                    events,
                    Optional.empty(),
                    unusable.problems().stream().map(Problem::asWarning).toList());
        }
    }

    /** The annual figures come first, since decisions rest on them. */
    List<Comparison.Row> against(Responses base, CommonTerms terms) {
        Scenario scenario = terms.base().scenario();
        List<String> states = scenario.stateNames();
        List<Comparison.Row> rows = new ArrayList<>();
        if (risk.isPresent() && base.risk.isPresent()) {
            rows.add(new Comparison.Row(
                    "Average annual loss", "", risk.get().against(base.risk.get(), FacilityRisk::averageAnnualLoss)));
            eachState(
                    states,
                    rows,
                    state -> new Comparison.Row(
                            "Annual rate of " + states.get(state),
                            "per year",
                            risk.get()
                                    .against(
                                            base.risk.get(),
                                            own -> own.states()
                                                    .get(state)
                                                    .annual()
                                                    .annualRate())));
        }
        if (events.isPresent() && base.events.isPresent()) {
            if (scenario.text(Setting.HAZARD_CATALOGUE_YEARS).isPresent()) {
                double yearly = terms.base().hazard().count() / scenario.number(Setting.HAZARD_CATALOGUE_YEARS);
                rows.add(new Comparison.Row(
                        "Average annual loss from the events",
                        "",
                        events.get().against(base.events.get(), means -> yearly * means.loss()[0])));
            }
            rows.addAll(lossAndOutput(" over all events", events.get(), base.events.get()));
        }
        eachState(
                states,
                rows,
                state -> new Comparison.Row(
                        "Median of " + states.get(state),
                        scenario.measure().unit(),
                        GroupedResponse.difference(base.medians(state), medians(state))));
        focal.forEach((title, own) ->
                rows.addAll(lossAndOutput(", " + title, own, Objects.requireNonNull(base.focal.get(title)))));
        focal.forEach((title, own) -> eachState(
                states,
                rows,
                state -> new Comparison.Row(
                        "Probability of " + states.get(state) + ", " + title,
                        "",
                        own.against(
                                Objects.requireNonNull(base.focal.get(title)),
                                means -> means.exceedance()[state][0]))));
        return rows;
    }

    private static void eachState(List<String> states, List<Comparison.Row> rows, IntFunction<Comparison.Row> row) {
        IntStream.range(0, states.size()).mapToObj(row).forEach(rows::add);
    }

    private static List<Comparison.Row> lossAndOutput(String where, GroupedResponse own, GroupedResponse base) {
        return List.of(
                new Comparison.Row("Mean loss" + where, "", own.against(base, means -> means.loss()[0])),
                new Comparison.Row("Mean output" + where, "", own.against(base, means -> means.output()[0])));
    }

    private List<Double> medians(int state) {
        return fits.stream()
                .map(all -> Optional.ofNullable(all.get(state).curve())
                        .map(Lognormal::median)
                        .orElse(Double.NaN))
                .toList();
    }
}
