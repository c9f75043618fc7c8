package org.lifeline.analysis.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.engine.DrawScheme;
import org.lifeline.engine.EventResult;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Simulates a facility at the intensities that its risk depends on, and integrates each state over the hazard. */
final class RiskSimulation {
    private static final int MOST_LEVELS = 1200;
    private static final int FEWEST_LEVELS = 300;

    /** Components times levels, whose tallies take some tens of megabytes on each thread. */
    private static final int TALLY_SIZE = 2_000_000;

    /** A first run with this share of the samples shows where the system's own curves rise. */
    private static final double PILOT = 0.1;

    private static final int LOSS_LEVELS = 48;
    private static final double LEAST_LOSS = 1e-3;
    private static final int CHART_STEPS = 300;

    private final Facility facility;
    private final Scenario scenario;
    private final HazardFrequency hazard;
    private final FragilityBasis basis;
    private final Map<ComponentType, Long> damageable;

    RiskSimulation(Facility facility, Scenario scenario, HazardFrequency hazard) {
        this.facility = facility;
        this.scenario = scenario;
        this.hazard = hazard;
        basis = scenario.basisFor(facility);
        damageable = facility.components().stream()
                .filter(Component::isDamageable)
                .collect(Collectors.groupingBy(Component::type, LinkedHashMap::new, Collectors.counting()));
    }

    FacilityRisk run(int samples, int threads, Progress progress) {
        RiskLevels levels = levels(samples, threads, progress.between(0, PILOT));
        List<Double> losses = lossLevels(facility);
        List<Double> bounds = boundsWith(losses, scenario);
        List<EventResult> events = simulate(levels, samples, threads, bounds, progress.between(PILOT, 1));
        List<SampledFragility> curves = fragilities(levels, events, bounds);
        double[] anyDamage =
                Arrays.stream(levels.intensities()).map(this::anyDamage).toArray();
        double[] charted = chartedIntensities(curves);
        return new FacilityRisk(
                scenario,
                hazard,
                false,
                basis,
                samples,
                IntStream.range(0, curves.size())
                        .mapToObj(
                                state -> state(scenario.stateNames().get(state), curves.get(state), anyDamage, charted))
                        .toList(),
                typeLosses(),
                losses.stream()
                        .map(loss -> new Point(
                                loss,
                                hazard.annualRate(fragility(levels, events, FragilityBasis.LOSS, bounds.indexOf(loss))
                                        .frequency())))
                        .toList(),
                remarks(curves, samples));
    }

    private RiskLevels levels(int samples, int threads, Progress progress) {
        int budget = Math.max(
                FEWEST_LEVELS,
                Math.min(MOST_LEVELS, TALLY_SIZE / facility.components().size()));
        List<Curve> curves = damageable.keySet().stream()
                .flatMap(type -> type.states().stream())
                .map(DamageState::fragility)
                .distinct()
                .toList();
        RiskLevels first = RiskLevels.spanning(hazard, curves)
                .refined(
                        curves.stream()
                                .<DoubleUnaryOperator>map(curve -> curve::at)
                                .toList(),
                        hazard,
                        budget / 3);
        List<Double> bounds = scenario.stateBounds();
        List<EventResult> pilot =
                simulate(first, Math.max(Math.min(samples, 100), (int) (PILOT * samples)), threads, bounds, progress);
        return first.refined(
                fragilities(first, pilot, bounds).stream()
                        .<DoubleUnaryOperator>map(curve -> curve::at)
                        .toList(),
                hazard,
                2 * budget / 3);
    }

    private List<EventResult> simulate(
            RiskLevels levels, int samples, int threads, List<Double> bounds, Progress progress) {
        return Simulation.run(
                        facility.reducedTo(basis),
                        Hazard.Sweep.numbered(levels.intensities()),
                        new Simulation.Settings(
                                samples,
                                scenario.seed(),
                                threads,
                                bounds,
                                false,
                                new DrawScheme.Stratified(samples, scenario.seed())),
                        progress)
                .events();
    }

    private List<SampledFragility> fragilities(RiskLevels levels, List<EventResult> events, List<Double> bounds) {
        return scenario.stateBounds().stream()
                .map(bound -> fragility(levels, events, basis, bounds.indexOf(bound)))
                .toList();
    }

    private static SampledFragility fragility(
            RiskLevels levels, List<EventResult> events, FragilityBasis basis, int bound) {
        return new SampledFragility(
                levels,
                events.stream().map(event -> event.exceedance(basis, bound)).toList());
    }

    private FacilityRisk.State state(String name, SampledFragility curve, double[] anyDamage, double[] charted) {
        double frequency = curve.frequency();
        double rate = hazard.annualRate(frequency);
        double sampling = curve.samplingError(anyDamage);
        double integration = curve.integrationError();
        // Under a load, the rate grows faster than the probability does.
        double whole = (hazard.annualRate(frequency + sampling + integration) - rate) / rate;
        double bySampling = sampling == 0 ? 0 : whole * sampling / (sampling + integration);
        return new FacilityRisk.State(
                name,
                AnnualFrequency.of(frequency, hazard),
                rate > 0 ? bySampling : Double.NaN,
                rate > 0 ? Math.max(0, whole - bySampling) : Double.NaN,
                RiskContribution.along(charted, index -> curve.at(charted[index]), hazard),
                curve.shares().middleHalf());
    }

    /** A hazard curve's whole range. For a load, up to where even the rarest state has nearly all its risk. */
    private double[] chartedIntensities(List<SampledFragility> curves) {
        DoubleStream shares = IntStream.rangeClosed(0, CHART_STEPS).mapToDouble(step -> (double) step / CHART_STEPS);
        Interval span = hazard.span();
        if (hazard instanceof HazardCurve) {
            return shares.map(share -> Math.min(
                            span.to(),
                            span.from() > 0
                                    ? span.from() * Math.pow(span.to() / span.from(), share)
                                    : span.along(share)))
                    .distinct()
                    .toArray();
        }
        double rarest = curves.stream()
                .mapToDouble(SampledFragility::frequency)
                .filter(often -> often > 0)
                .min()
                .orElse(1e-3);
        // Even steps on Gumbel paper suit light and heavy tails alike.
        Interval reduced = new Interval(-2.5, -Math.log(1e-3 * rarest));
        return shares.map(share -> hazard.intensityAt(-Math.expm1(-Math.exp(-reduced.along(share)))))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
    }

    /** The engine counts the samples beyond any bounds, so the loss levels go in among the states' own. */
    static List<Double> boundsWith(List<Double> losses, Scenario scenario) {
        return Stream.concat(scenario.stateBounds().stream(), losses.stream())
                .sorted()
                .distinct()
                .toList();
    }

    static List<Double> lossLevels(Facility facility) {
        double greatest = Math.max(
                2 * LEAST_LOSS,
                facility.components().stream()
                        .mapToDouble(Component::largestLoss)
                        .sum());
        return IntStream.rangeClosed(0, LOSS_LEVELS)
                .mapToObj(step -> LEAST_LOSS * Math.pow(greatest / LEAST_LOSS, Math.sqrt((double) step / LOSS_LEVELS)))
                .toList();
    }

    private double anyDamage(double intensity) {
        return Math.abs(Math.expm1(damageable.entrySet().stream()
                .mapToDouble(type -> type.getValue()
                        * Math.log1p(-type.getKey().states().stream()
                                .mapToDouble(state -> state.exceedance(intensity))
                                .max()
                                .orElse(0)))
                .sum()));
    }

    private List<FacilityRisk.TypeLoss> typeLosses() {
        return facility.costedGroups(component -> component.type().name()).entrySet().stream()
                .map(group -> {
                    List<Component> members = group.getValue().stream()
                            .map(facility.components()::get)
                            .toList();
                    ComponentType type = members.get(0).type().inSeries(1);
                    return new FacilityRisk.TypeLoss(
                            group.getKey(),
                            members.stream()
                                            .filter(Component::isDamageable)
                                            .mapToDouble(Component::costFraction)
                                            .sum()
                                    * RiskIntegral.of(
                                            type::expectedDamageRatio,
                                            type.states().stream()
                                                    .flatMapToDouble(state ->
                                                            state.fragility().corners()),
                                            hazard));
                })
                .sorted(Comparator.comparingDouble(FacilityRisk.TypeLoss::loss).reversed())
                .toList();
    }

    private RiskRemarks remarks(List<SampledFragility> curves, int samples) {
        List<RiskRemarks.Outcome> outcomes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (SampledFragility curve : curves) {
            String name = scenario.stateNames().get(outcomes.size());
            outcomes.add(new RiskRemarks.Outcome(name, curve::at, curve.frequency()));
            if (curve.frequency() == 0) {
                warnings.add("None of " + Names.count(samples, "sample") + " reaches " + name
                        + (hazard instanceof HazardCurve
                                ? " at up to " + Numbers.rounded(hazard.span().to(), 4)
                                : "")
                        + ", so its rate is shown as 0.");
            } else if (curve.frequencyIfRising() > 1.01 * curve.frequency()) {
                warnings.add("The probability of " + name
                        + " falls as the intensity rises, as it does beyond a curve's last piece. If it did not, the rate would be "
                        + Numbers.shown(hazard.annualRate(curve.frequencyIfRising()))
                        + ". Check that the curves span the hazard.");
            }
        }
        return RiskRemarks.of(hazard, outcomes, this::anyDamage, warnings);
    }
}
