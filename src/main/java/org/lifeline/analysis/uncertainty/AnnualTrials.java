package org.lifeline.analysis.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.RiskLevels;
import org.lifeline.analysis.uncertainty.LossVariance.TypeShare;
import org.lifeline.engine.Progress;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.value.Names;

/**
 * Integrates each trial over the site's hazard.
 *
 * <p>A trial has far fewer samples than the ordinary risk, and all trials share their error. So the stated medians are
 * simulated on the trials' draws too, and each rate is scaled by the ordinary rate over that one: a ratio estimator. As
 * beta_u goes to 0, the band then closes on the ordinary result.
 */
final class AnnualTrials {
    /** A rate that rests on so few samples that its error is greater would add more noise than it takes away. */
    private static final double GREATEST_ERROR_TO_SCALE_BY = 0.3;

    /** The levels go on to events that are this much rarer than the rarest state. */
    private static final double TAIL = 1e-5;

    final RiskLevels levels;

    private final Trials trials;
    private final FacilityRisk ordinary;

    AnnualTrials(Trials trials, FacilityRisk ordinary) {
        this.trials = trials;
        this.ordinary = ordinary;
        double rarest = ordinary.states().stream()
                .mapToDouble(state -> state.annual().probability())
                .min()
                .orElse(0);
        levels = RiskLevels.evenInFrequency(
                ordinary.hazard(),
                TAIL * rarest,
                trials.types.values().stream()
                        .filter(type -> type.betaU() == 0)
                        .flatMap(type -> type.states().stream())
                        .flatMapToDouble(state -> state.fragility().corners()));
    }

    /** By state, how often a trial that was simulated at {@link #levels} reaches it. */
    List<Sampled> frequencies(TrialCurves curves) {
        return IntStream.range(0, ordinary.states().size())
                .mapToObj(state -> {
                    double[] reached = curves.probabilities(state, levels.intensities());
                    double frequency = levels.integral(level -> reached[level]);
                    double variance = levels.meanSquare(level -> reached[level]) - frequency * frequency;
                    return new Sampled(frequency, Math.sqrt(Math.max(0, variance) / trials.samples));
                })
                .toList();
    }

    /** @param frequencies by trial and then state */
    AnnualBands finish(List<List<Sampled>> frequencies, Progress progress) {
        List<Sampled> stated = frequencies(trials.atStatedMedians(levels.intensities(), progress.heldAt(0)));
        List<Band> rates = new ArrayList<>();
        List<String> rough = new ArrayList<>();
        for (int state = 0; state < stated.size(); state++) {
            Sampled own = rate(stated.get(state));
            double wanted = ordinary.states().get(state).annual().annualRate();
            boolean finite = Double.isFinite(wanted + own.value());
            boolean sound = finite && own.standardError() < GREATEST_ERROR_TO_SCALE_BY * own.value();
            if (finite && !sound && wanted > 0) {
                rough.add(ordinary.states().get(state).name());
            }
            rates.add(band(frequencies, state, sound ? wanted / own.value() : 1));
        }
        LossVariance ranking = ranking(progress);
        return new AnnualBands(
                rates,
                loss(ranking.types()),
                ranking,
                rough.isEmpty()
                        ? List.of()
                        : List.of(
                                "Few of a trial's " + Names.count(trials.samples, "sample") + " bear on the rate of "
                                        + String.join(", ", rough)
                                        + ", so its band is rough and may be too low. Give HAZARD_NUM_SAMPLES a larger number; a trial takes a tenth of them."));
    }

    private Band band(List<List<Sampled>> frequencies, int state, double scale) {
        return Band.of(frequencies.stream().map(trial -> rate(trial.get(state)).times(scale)));
    }

    private Sampled rate(Sampled frequency) {
        double rate = ordinary.hazard().annualRate(frequency.value());
        return new Sampled(rate, rate > 0 ? rate * frequency.standardError() / frequency.value() : 0);
    }

    private LossVariance ranking(Progress progress) {
        Map<ComponentType, Double> values = trials.facility.components().stream()
                .filter(Component::isUncertain)
                .collect(Collectors.groupingBy(
                        component -> component.type().inSeries(1), Collectors.summingDouble(Component::costFraction)));
        double[] intensities = levels.intensities();
        return new LossVariance(
                "the annual loss",
                values.entrySet().stream()
                        .map(entry -> {
                            progress.report(1);
                            return TypeShare.of(
                                    entry.getKey(),
                                    type -> entry.getValue()
                                            * levels.integral(level -> type.expectedDamageRatio(intensities[level])));
                        })
                        .toList());
    }

    /** The types' own integrals give each trial's loss, and the mean, with no samples at all. */
    private Band loss(List<TypeShare> uncertain) {
        List<String> names = uncertain.stream().map(TypeShare::type).toList();
        double certain = ordinary.typeLosses().stream()
                .filter(type -> !names.contains(type.type()))
                .mapToDouble(FacilityRisk.TypeLoss::loss)
                .sum();
        Band band = Band.of(IntStream.range(0, trials.count)
                .mapToObj(trial -> new Sampled(
                        certain
                                + uncertain.stream()
                                        .mapToDouble(type -> type.at(trials.normal(type.type(), trial)))
                                        .sum(),
                        0)));
        return new Band(
                new Sampled(
                        certain
                                + uncertain.stream()
                                        .mapToDouble(TypeShare::mean)
                                        .sum(),
                        0),
                band.p05(),
                band.p50(),
                band.p95());
    }
}
