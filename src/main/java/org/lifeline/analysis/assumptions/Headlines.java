package org.lifeline.analysis.assumptions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.restoration.RepairPlanning;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.Quantiles;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.EventResult;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.engine.SimulationResult;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;

/**
 * A facility's headline figures under one set of assumptions.
 *
 * @param focal by focal scenario
 * @param annualRates by system state; empty if there is no hazard to give them
 * @param rateError the greatest of their relative errors; 0 if that is not known
 */
public record Headlines(Results results, List<Focal> focal, List<Double> annualRates, double rateError) {
    /** Any shortfall that is more than rounding error. */
    private static final double ANY_LOSS_OF_OUTPUT = 1e-6;

    /**
     * The three numbers are shares: of the nominal output, of the samples, and of the system's value.
     *
     * @param downtime the mean, with the first number of streams; empty if no repairs are planned
     */
    public record Focal(
            FocalScenario scenario,
            double meanOutput,
            double outageProbability,
            double lossOneInTen,
            Optional<Estimate> downtime) {}

    /**
     * What is asked of every set of assumptions.
     *
     * @param site the hazard that gives annual rates, unless the events do
     * @param samples at each level or event
     * @param outcomes those whose repairs are planned in each focal scenario; 0 for none
     */
    public record Request(
            Scenario scenario,
            Hazard hazard,
            Optional<HazardFrequency> site,
            int samples,
            int focalSamples,
            int riskSamples,
            int outcomes,
            int threads) {}

    public static Headlines of(Facility facility, Request request, Progress progress) {
        Scenario scenario = request.scenario();
        SimulationResult all = Simulation.run(
                facility,
                request.hazard(),
                new Simulation.Settings(
                        request.samples(), scenario.seed(), request.threads(), scenario.stateBounds(), false),
                progress.step(0, 2));
        Results results = Results.of(facility, scenario, request.hazard(), all, false);
        List<Focal> focal = FocalScenario.focal(request.hazard(), scenario).stream()
                .map(own -> focal(facility, own, request, progress.heldAt(0.5)))
                .toList();
        Optional<List<FacilityRisk.State>> states = request.site()
                .map(site -> FacilityRisk.of(
                                facility, scenario, site, request.riskSamples(), request.threads(), progress.step(1, 2))
                        .states());
        return new Headlines(
                results,
                focal,
                states.map(own -> own.stream()
                                .map(state -> state.annual().annualRate())
                                .toList())
                        .or(() -> results.annualRisk()
                                .map(risk -> IntStream.range(
                                                0, scenario.stateNames().size())
                                        .mapToObj(risk::annualRate)
                                        .toList()))
                        .orElse(List.of()),
                states.orElse(List.of()).stream()
                        .mapToDouble(FacilityRisk.State::error)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
    }

    Assumptions assumptions() {
        return results.facility().assumptions();
    }

    /** A parameter of a state's fitted curve; NaN if it has none. */
    double fitted(int state, ToDoubleFunction<Lognormal> parameter) {
        Lognormal curve = results.fragility(results.scenario().basis())
                .states()
                .get(state)
                .curve();
        return curve == null ? Double.NaN : parameter.applyAsDouble(curve);
    }

    double meanOutput(int event) {
        return results.events().get(event).output().mean();
    }

    private static Focal focal(Facility facility, FocalScenario focal, Request request, Progress progress) {
        SimulationResult found = Simulation.run(
                facility,
                focal.hazard(),
                new Simulation.Settings(
                        request.focalSamples(),
                        request.scenario().seed(),
                        request.threads(),
                        List.of(ANY_LOSS_OF_OUTPUT),
                        true),
                progress);
        EventResult event = found.events().get(0);
        return new Focal(
                focal,
                event.output().mean(),
                event.exceedance(FragilityBasis.OUTPUT, 0).mean(),
                Quantiles.of(
                        Arrays.stream(found.losses())
                                .mapToDouble(row -> row[0])
                                .sorted()
                                .toArray(),
                        0.9),
                Optional.of(request.outcomes())
                        .filter(count -> count > 0)
                        .map(count -> Restoration.of(
                                        new RepairPlanning(facility, request.scenario(), request.threads()),
                                        focal,
                                        Restoration.usualStreams(request.scenario())
                                                .subList(0, 1),
                                        count,
                                        progress)
                                .first()
                                .sampled()
                                .system()
                                .mean()));
    }
}
