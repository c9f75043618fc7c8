package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.Quantiles;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** The restoration of a facility in one focal scenario, for several numbers of streams. */
public record Restoration(FocalScenario focalScenario, Facility facility, Scenario scenario, List<Staffing> staffings) {
    private static final double NOTABLE_GAP = 0.1;
    private static final int MOST_TIMES = 2000;
    private static final int MOST_CHECKPOINTS = 1001;

    /**
     * One number of streams.
     *
     * @param curves of the first sampled outcomes
     * @param typical the schedule of the sample with the median downtime
     * @param bad that of the sample at 90%
     * @param expected SIRA's plan, for the expected damage, which is no outcome that can happen
     */
    public record Staffing(
            SampledDowntime sampled,
            List<CapacityCurve> curves,
            RepairPlan typical,
            RepairPlan bad,
            RepairPlan expected) {
        public int streams() {
            return sampled.streams();
        }

        /** The 10, 50 and 90% points of a quantity over the curves. */
        public List<Double> spread(ToDoubleFunction<CapacityCurve> quantity) {
            double[] sorted = curves.stream().mapToDouble(quantity).sorted().toArray();
            return Stream.of(0.1, 0.5, 0.9)
                    .map(share -> Quantiles.of(sorted, share))
                    .toList();
        }
    }

    public static Restoration of(
            RepairPlanning planning, FocalScenario focalScenario, List<Integer> streams, int count, Progress progress) {
        Facility facility = planning.facility();
        Outcomes outcomes = Outcomes.of(planning, focalScenario);
        SearchEffort effort = planning.budget().effort(false);
        List<SampledDowntime> sampled = streams.stream()
                .map(each -> SampledDowntime.blank(each, facility.lines().size(), count))
                .toList();
        CapacityCurve[][] curves = new CapacityCurve[streams.size()]
                [Math.min(count, planning.budget().curves())];
        planning.forEach(count, progress, (planner, sample) -> {
            RepairOrder order = planner.byPriority(outcomes.damage().apply(sample));
            for (int index = 0; index < streams.size(); index++) {
                CapacityCurve curve =
                        planner.plan(order, streams.get(index), effort).curve();
                sampled.get(index).set(sample, curve);
                if (sample < curves[index].length) {
                    curves[index][sample] = curve;
                }
            }
        });
        RepairPlanner planner = planning.planner(() -> progress.report(1));
        RepairOrder expected =
                planner.byPriority(DamageToRepair.expected(facility, focalScenario.hazard(), planning.scenario()));
        List<Staffing> staffings = new ArrayList<>();
        for (int index = 0; index < streams.size(); index++) {
            SampledDowntime own = sampled.get(index);
            DoubleFunction<RepairPlan> planAt = share -> planner.plan(
                    planner.byPriority(outcomes.damage().apply(own.system().sampleAt(share))), own.streams(), effort);
            staffings.add(new Staffing(
                    own,
                    List.of(curves[index]),
                    planAt.apply(0.5),
                    planAt.apply(0.9),
                    planner.plan(expected, own.streams(), effort)));
        }
        return new Restoration(focalScenario, facility, planning.scenario(), staffings);
    }

    public static List<Integer> usualStreams(Scenario scenario) {
        return scenario.texts(Setting.RESTORATION_STREAMS).stream()
                .map(Integer::valueOf)
                .distinct()
                .toList();
    }

    /** The number of streams that the headline figures are for. */
    public Staffing first() {
        return staffings.get(0);
    }

    /**
     * A warning if the samples belie the plan on expected damage. A chain of components that each seldom fail needs no repair
     * in that plan, but in truth is seldom whole.
     */
    public Optional<String> caveat() {
        CapacityCurve planned = first().expected().curve();
        double sampled = first().curves().stream()
                .mapToDouble(curve -> curve.capacityAt(0))
                .average()
                .orElse(1);
        boolean hopeful = planned.capacityAt(0) - sampled > NOTABLE_GAP
                || IntStream.range(0, facility.lines().size())
                        .anyMatch(line -> planned.linesBack()[line] == 0
                                && first().sampled().lines().get(line).timeToFull(0.5) > 0);
        return !hopeful
                ? Optional.empty()
                : Optional.of("SIRA's plan on expected damage for " + Names.brief(focalScenario.title())
                        + " is too hopeful: it starts from " + Math.round(100 * planned.capacityAt(0))
                        + "% of capacity, where the samples average " + Math.round(100 * sampled)
                        + "%. Go by the samples"
                        + (scenario.is(Setting.RESTORATION_PLAN_BASIS, "cautious")
                                ? "."
                                : ", or set RESTORATION_PLAN_BASIS to cautious."));
    }

    /** The times at which curves are plotted. */
    public double[] times() {
        double last = scenario.number(Setting.RESTORATION_TIME_MAX);
        double step = Math.max(scenario.number(Setting.RESTORATION_TIME_STEP), last / MOST_TIMES);
        return IntStream.rangeClosed(0, (int) Math.ceil(last / step - 1e-9))
                .mapToDouble(count -> Math.min(last, Double.parseDouble(Numbers.rounded(count * step, 12))))
                .toArray();
    }

    /** Even shares of the undamaged output, from none to all. */
    public double[] checkpoints() {
        int count = (int) Math.min(MOST_CHECKPOINTS, scenario.number(Setting.RESTORATION_PCT_CHECKPOINTS));
        return IntStream.range(0, count)
                .mapToDouble(index -> count == 1 ? 1 : index / (count - 1.0))
                .toArray();
    }
}
