package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.LognormalFit;
import org.lifeline.curve.Point;
import org.lifeline.curve.StandardNormal;
import org.lifeline.engine.DamageDraws;
import org.lifeline.engine.Progress;
import org.lifeline.engine.flow.OutputProbe;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;

/**
 * The mean capacity over time of the samples that end in one system damage state, and the normal curve that fits it best.
 *
 * @param mean NaN if there is no fit, as the remark then explains; so is the deviation
 */
public record RestorationFit(
        String state, int streams, int samples, List<Point> capacity, double mean, double deviation, String remark) {
    private static final int MOST_SAMPLES = 100;
    private static final int DRAWS = 4000;
    private static final int FEWEST_SAMPLES = 5;
    private static final int TIMES = 200;

    private record Drawn(DamageDraws draws, int sample) {}

    /** One sample has no state by class failure, so that basis is replaced by the loss. */
    public static FragilityBasis basisOf(Scenario scenario) {
        return scenario.basis() == FragilityBasis.OUTPUT ? FragilityBasis.OUTPUT : FragilityBasis.LOSS;
    }

    /** Samples are taken evenly from all the hazard's events, and sorted into states. */
    public static List<RestorationFit> of(
            RepairPlanning planning, Hazard hazard, List<Integer> streams, Progress progress) {
        Facility facility = planning.facility();
        Scenario scenario = planning.scenario();
        List<List<Drawn>> byState = sort(facility, scenario, hazard, progress);
        RepairPlanner planner = planning.planner(() -> {});
        List<RestorationFit> fits = new ArrayList<>();
        for (int state = 0; state < byState.size(); state++) {
            List<Drawn> all = byState.get(state);
            int count = Math.min(
                    all.size(),
                    Math.min(
                            MOST_SAMPLES,
                            Math.max(FEWEST_SAMPLES, planning.budget().forFit())));
            List<List<CapacityCurve>> plans = streams.stream()
                    .<List<CapacityCurve>>map(each -> new ArrayList<>())
                    .toList();
            for (int turn = 0; turn < count; turn++) {
                progress.report((state + (double) turn / count) / byState.size());
                Drawn drawn = all.get((int) ((turn + 0.5) * all.size() / count));
                RepairOrder order =
                        planner.byPriority(new SampledDamage(facility, scenario, drawn.sample()).under(drawn.draws()));
                IntStream.range(0, streams.size())
                        .forEach(index -> plans.get(index)
                                .add(planner.plan(
                                                order,
                                                streams.get(index),
                                                planning.budget().effort(false))
                                        .curve()));
            }
            for (int index = 0; index < streams.size(); index++) {
                fits.add(fit(scenario.stateNames().get(state), streams.get(index), plans.get(index)));
            }
        }
        return fits;
    }

    public static DataTable table(List<RestorationFit> fits, String timeUnit) {
        DataTable.Builder table = DataTable.headed(
                "State", "Streams", "Samples", "Mean (" + timeUnit + ")", "Deviation (" + timeUnit + ")", "Remark");
        fits.forEach(fit -> table.row(fit.state, fit.streams, fit.samples, fit.mean, fit.deviation, fit.remark));
        return table.build();
    }

    public double at(double time) {
        return StandardNormal.cdf((time - mean) / deviation);
    }

    private static List<List<Drawn>> sort(Facility facility, Scenario scenario, Hazard hazard, Progress progress) {
        List<List<Drawn>> byState = scenario.stateBounds().stream()
                .<List<Drawn>>map(bound -> new ArrayList<>())
                .toList();
        OutputProbe system = OutputRule.of(facility, Component::isDamageable).probe();
        double undamaged = system.output(DoubleStream.generate(() -> 1)
                .limit(facility.components().size())
                .toArray());
        int all = hazard.eventIds().size();
        int events = Math.min(all, TIMES);
        for (int turn = 0; turn < events; turn++) {
            progress.report(0);
            int event = (int) ((long) turn * all / events);
            DamageDraws draws = new DamageDraws(facility, hazard, event, scenario.seed());
            // A sweep's levels share their draws, so each takes samples of its own.
            int from = turn * (DRAWS / events);
            for (int sample = from; sample < from + DRAWS / events; sample++) {
                double own = basisOf(scenario) == FragilityBasis.LOSS
                        ? draws.loss(sample)
                        : 1 - system.output(draws.functionality(sample)) / undamaged;
                long reached = scenario.stateBounds().stream()
                        .filter(bound -> own >= bound - CapacityCurve.TOLERANCE)
                        .count();
                if (reached > 0) {
                    byState.get((int) reached - 1).add(new Drawn(draws, sample));
                }
            }
        }
        return byState;
    }

    static RestorationFit fit(String state, int streams, List<CapacityCurve> plans) {
        double end =
                1.1 * plans.stream().mapToDouble(plan -> plan.timeTo(1)).max().orElse(0);
        if (plans.size() < FEWEST_SAMPLES || end == 0) {
            return new RestorationFit(
                    state,
                    streams,
                    plans.size(),
                    List.of(),
                    Double.NaN,
                    Double.NaN,
                    plans.size() < FEWEST_SAMPLES
                            ? "too few samples end in this state"
                            : "no output is lost in this state");
        }
        List<Point> capacity = IntStream.rangeClosed(0, TIMES)
                .mapToDouble(step -> end * step / TIMES)
                .mapToObj(time -> new Point(
                        time,
                        plans.stream()
                                .mapToDouble(plan -> plan.capacityAt(time))
                                .average()
                                .orElseThrow()))
                .toList();
        // A normal curve in t is a lognormal one in exp(t).
        Optional<Lognormal> found = LognormalFit.sharingBeta(
                        LognormalFit.Places.of(capacity.stream()
                                .mapToDouble(point -> Math.exp(4 * point.x() / end))
                                .toArray()),
                        List.<double[]>of(
                                capacity.stream().mapToDouble(Point::y).toArray()))
                .map(result -> result.curves().get(0));
        return new RestorationFit(
                state,
                streams,
                plans.size(),
                capacity,
                found.map(curve -> Math.log(curve.median()) * end / 4).orElse(Double.NaN),
                found.map(curve -> curve.beta() * end / 4).orElse(Double.NaN),
                found.isEmpty()
                        ? "no normal curve fits"
                        : found.get().median() < 1 ? "most output is left at time 0, so the mean is below 0" : "");
    }
}
