package org.lifeline.analysis.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.Frequency;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.EventResult;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.model.Basis;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * How often a facility reaches each damage state, and what that costs a year.
 *
 * @param typeLosses each costed type's average annual loss as a share of the system's value, the greatest first
 * @param lossExceedance the annual rate of reaching each loss
 */
public record FacilityRisk(
        Scenario scenario,
        Frequency hazard,
        Basis basis,
        int samples,
        List<State> states,
        List<TypeLoss> typeLosses,
        List<Point> lossExceedance,
        List<String> warnings) {
    private static final int LOSS_LEVELS = 48;
    private static final double LEAST_LOSS = 1e-3;
    private static final double NOTABLE = 0.01;

    /** Components times samples, for about a second's work. */
    private static final int USUAL_WORK = 4_000_000;

    /** @param error no less than the standard error of the annual rate, as a share of it */
    public record State(String name, Odds odds, double error, List<Contribution> contributions) {}

    /** One type's part of the average annual loss. */
    public record TypeLoss(String type, double loss) {}

    /** A risk rests on the fragility's lower tail, so it takes more samples than a sweep usually has. */
    public static int usualSamples(Facility facility, Scenario scenario) {
        return Math.max(
                scenario.samples(),
                Math.max(
                        1000,
                        Math.min(200_000, USUAL_WORK / facility.components().size() / 1000 * 1000)));
    }

    /** A range of intensities that spans the hazard, if the scenario's does not. */
    public static Optional<Interval> rangeNeeded(Scenario scenario, Frequency hazard) {
        Interval allowed = scenario.intensityRange();
        Interval needed = hazard instanceof HazardCurve
                ? hazard.span()
                : new Interval(hazard.intensityAt(0.5), hazard.intensityAt(0.01));
        boolean spans = hazard.total() == 0 || (allowed.from() <= needed.from() && allowed.to() >= needed.to());
        Interval wide = hazard instanceof HazardCurve
                ? needed
                : new Interval(hazard.intensityAt(0.999), hazard.intensityAt(1e-6));
        return spans
                ? Optional.empty()
                : Optional.of(new Interval(Math.min(allowed.from(), wide.from()), Math.max(allowed.to(), wide.to())));
    }

    public static FacilityRisk of(
            Facility facility, Scenario scenario, Frequency hazard, int samples, int threads, Progress progress) {
        RiskLevels levels = RiskLevels.of(hazard, scenario.intensityRange());
        double greatest = Math.max(
                2 * LEAST_LOSS,
                facility.components().stream()
                        .mapToDouble(Component::largestLoss)
                        .sum());
        List<Double> losses = IntStream.rangeClosed(0, LOSS_LEVELS)
                .mapToObj(step -> LEAST_LOSS * Math.pow(greatest / LEAST_LOSS, Math.sqrt((double) step / LOSS_LEVELS)))
                .toList();
        // The engine counts the samples beyond any bounds, so the loss levels go in among the states' own.
        List<Double> bounds = Stream.concat(scenario.stateBounds().stream(), losses.stream())
                .sorted()
                .distinct()
                .toList();
        List<EventResult> events = Simulation.run(
                        facility,
                        Hazard.Sweep.numbered(levels.intensities()),
                        new Simulation.Settings(samples, scenario.seed(), threads, bounds, false),
                        progress)
                .events();
        Basis basis = basisOf(facility, scenario);
        List<State> states = IntStream.range(0, scenario.stateNames().size())
                .mapToObj(state -> {
                    List<Estimate> reached = events.stream()
                            .map(event -> event.exceedance(
                                    basis, bounds.indexOf(scenario.stateBounds().get(state))))
                            .toList();
                    double frequency =
                            levels.integral(level -> reached.get(level).mean());
                    return new State(
                            scenario.stateNames().get(state),
                            Odds.of(frequency, hazard),
                            frequency == 0
                                    ? 0
                                    : levels.integral(
                                                    level -> reached.get(level).standardError())
                                            / frequency,
                            Contribution.along(
                                    levels.intensities(),
                                    level -> reached.get(level).mean(),
                                    hazard));
                })
                .toList();
        return new FacilityRisk(
                scenario,
                hazard,
                basis,
                samples,
                states,
                typeLosses(facility, hazard),
                losses.stream()
                        .map(loss -> new Point(
                                loss,
                                hazard.annualRate(levels.integral(level -> events.get(level)
                                        .exceedance(Basis.LOSS, bounds.indexOf(loss))
                                        .mean()))))
                        .toList(),
                warnings(states, hazard, samples));
    }

    /** With nothing costed there is no class to fail, and no loss either. */
    private static Basis basisOf(Facility facility, Scenario scenario) {
        return facility.components().stream().anyMatch(Component::isCosted) ? scenario.basis() : Basis.OUTPUT;
    }

    /** As a share of the system's value. It is integrated from the components' curves, and has no sampling error. */
    public double averageAnnualLoss() {
        return typeLosses.stream().mapToDouble(TypeLoss::loss).sum();
    }

    public double serviceLife() {
        return scenario.number(Setting.RISK_SERVICE_LIFE);
    }

    public String method() {
        return "States are by " + basis.description() + ", from " + Names.count(samples, "sample")
                + "; the error is a bound on the rate's standard error.";
    }

    public String lossStatement(Optional<FacilityRisk> baseline) {
        return "The average annual loss is " + Numbers.shown(100 * averageAnnualLoss()) + "% of the system's value."
                + baseline.map(earlier -> {
                            double avoided = earlier.averageAnnualLoss() - averageAnnualLoss();
                            return " The baseline's is " + Numbers.shown(100 * earlier.averageAnnualLoss()) + "%"
                                    + (avoided == 0
                                            ? " too."
                                            : ", so the changes " + (avoided > 0 ? "avoid " : "add ")
                                                    + Numbers.shown(100 * Math.abs(avoided)) + "% a year, or "
                                                    + Numbers.shown(100 * Math.abs(avoided) * serviceLife()) + "% in "
                                                    + Numbers.exact(serviceLife()) + " years, undiscounted.");
                        })
                        .orElse("");
    }

    public DataTable typesTable() {
        DataTable.Builder table = DataTable.headed("Component type", "Annual loss (% of value)", "Share (%)");
        typeLosses.forEach(type -> table.row(
                type.type(),
                100 * type.loss(),
                DataTable.Value.decimals(type.loss() == 0 ? 0 : 100 * type.loss() / averageAnnualLoss(), 1)));
        return table.build();
    }

    public DataTable table() {
        DataTable.Builder table = DataTable.headed(
                "State",
                "Annual rate",
                "Error (%)",
                "Return period (years)",
                "Reliability index",
                "In " + Numbers.exact(serviceLife()) + " years (%)");
        states.forEach(state -> table.row(
                state.name(),
                DataTable.Value.digits(state.odds().annualRate(), 3),
                DataTable.Value.decimals(100 * state.error(), 1),
                state.odds().returnPeriod(),
                state.odds().beta(),
                100 * state.odds().within(serviceLife())));
        return table.build();
    }

    private static List<TypeLoss> typeLosses(Facility facility, Frequency hazard) {
        return facility.costedGroups(component -> component.type().name()).entrySet().stream()
                .map(group -> {
                    List<Component> members = group.getValue().stream()
                            .map(facility.components()::get)
                            .toList();
                    return new TypeLoss(
                            group.getKey(),
                            members.stream()
                                            .filter(Component::isDamageable)
                                            .mapToDouble(Component::costFraction)
                                            .sum()
                                    * RiskIntegral.of(members.get(0).type()::expectedDamageRatio, hazard));
                })
                .sorted(Comparator.comparingDouble(TypeLoss::loss).reversed())
                .toList();
    }

    private static List<String> warnings(List<State> states, Frequency hazard, int samples) {
        if (hazard.total() == 0) {
            return List.of("The hazard is 0 at every level of this site, so the risk is too.");
        }
        List<String> warnings = new ArrayList<>();
        Contribution lowest = states.get(0).contributions().get(0);
        if (lowest.fragility() > NOTABLE && (hazard instanceof HazardCurve || 1 - lowest.exceeding() > NOTABLE)) {
            warnings.add("At the lowest intensity, " + Numbers.rounded(lowest.intensity(), 4) + ", "
                    + states.get(0).name() + " is already reached with a probability of "
                    + Numbers.shown(lowest.fragility())
                    + (hazard instanceof HazardCurve
                            ? ". Weaker events are left out, so the risk is too low. Start the hazard curve lower."
                            : ". Smaller loads count as that one, so the risk is too high. Start the sweep lower."));
        }
        for (State state : states) {
            Contribution highest =
                    state.contributions().get(state.contributions().size() - 1);
            if (state.odds().annualRate() == 0) {
                warnings.add("None of " + Names.count(samples, "sample") + " reaches " + state.name() + " at up to "
                        + Numbers.rounded(highest.intensity(), 4) + ", so its rate is shown as 0.");
            } else if (highest.exceeding() * (1 - highest.fragility())
                    > 10 * NOTABLE * state.odds().annualRate()) {
                warnings.add("Events beyond " + Numbers.rounded(highest.intensity(), 4)
                        + " count at that intensity, so the rate of " + state.name() + " may be up to "
                        + Numbers.shown(highest.exceeding() * (1 - highest.fragility())) + " too low. Extend the "
                        + (hazard instanceof HazardCurve ? "hazard curve." : "sweep."));
            }
        }
        return warnings;
    }
}
