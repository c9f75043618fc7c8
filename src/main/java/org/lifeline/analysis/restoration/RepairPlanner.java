package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.curve.Point;
import org.lifeline.engine.flow.OutputEvaluator;
import org.lifeline.engine.flow.OutputProbe;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.engine.flow.StepFunctions;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;

/** Plans the repairs of one facility, for one damage after another. It belongs to one thread. */
final class RepairPlanner {
    /** A shortfall this small is rounding. */
    static final double TOLERANCE = 1e-9;

    /** Each line's probe takes memory in proportion to the whole model. */
    private static final int MOST_PROBES_KEPT = 64;

    private final OutputRule rule;
    private final SupplyRoutes routes;
    private final double[] undamaged;
    private final Map<Integer, OutputProbe> probes = new HashMap<>();
    private final OutputEvaluator timeline;
    private final int components;
    private final double offset;
    private final double commissioning;

    /** A repair and the line that it is first needed for. */
    record Task(int component, int line) {}

    RepairPlanner(Facility facility, Scenario scenario) {
        rule = OutputRule.of(facility, Component::isDamageable);
        routes = new SupplyRoutes(facility);
        undamaged = rule.lineOutputs(component -> 1);
        components = facility.components().size();
        timeline = rule.evaluator(components + 1);
        offset = scenario.number(Setting.RESTORATION_OFFSET);
        commissioning = scenario.number(Setting.COMMISSIONING_TIME);
    }

    /** Each line's repairs by priority, and then the rest; within each the longest first, which ends soonest on several streams. */
    List<Task> order(DamageToRepair damage) {
        double[] working = damage.functionality().clone();
        Comparator<Integer> longestFirst = Comparator.<Integer>comparingDouble(
                        component -> -damage.durations()[component])
                .thenComparing(Comparator.naturalOrder());
        List<Task> tasks = new ArrayList<>();
        BitSet planned = new BitSet();
        for (int index = 0; index < undamaged.length; index++) {
            int line = index;
            OutputProbe probe = line < MOST_PROBES_KEPT ? probes.computeIfAbsent(line, rule::probe) : rule.probe(line);
            LineRepairSelector.of(
                            probe,
                            undamaged[line],
                            damage,
                            working,
                            () -> routes.detours(
                                    line,
                                    IntStream.range(0, components)
                                            .mapToDouble(component ->
                                                    working[component] < 1 ? damage.durations()[component] : 0)
                                            .toArray()))
                    .stream()
                    .sorted(longestFirst)
                    .forEach(component -> {
                        tasks.add(new Task(component, line));
                        planned.set(component);
                    });
        }
        IntStream.range(0, components)
                .filter(component -> damage.needsRepair(component) && !planned.get(component))
                .boxed()
                .sorted(longestFirst)
                .forEach(component -> tasks.add(new Task(component, RepairPlan.NO_LINE)));
        return tasks;
    }

    /** Gives each repair in turn to the first free stream. */
    RepairPlan schedule(DamageToRepair damage, List<Task> order, int streams) {
        double[] free = new double[Math.min(streams, order.size())];
        Arrays.fill(free, offset);
        PriorityQueue<Integer> waiting = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(stream -> free[stream]).thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, free.length).forEach(waiting::add);
        List<RepairPlan.Repair> repairs = new ArrayList<>();
        for (Task task : order) {
            int stream = waiting.remove();
            repairs.add(new RepairPlan.Repair(
                    task.component(),
                    task.line(),
                    stream,
                    free[stream],
                    free[stream] + damage.durations()[task.component()]));
            free[stream] += damage.durations()[task.component()];
            waiting.add(stream);
        }
        return follow(damage, streams, repairs);
    }

    /** The moments at which repairs end are the levels of a sweep, so one pass of the output rule answers for all of them. */
    private RepairPlan follow(DamageToRepair damage, int streams, List<RepairPlan.Repair> repairs) {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(0), repairs.stream().mapToDouble(RepairPlan.Repair::end))
                .sorted()
                .distinct()
                .toArray();
        int[] repairedAt = new int[components];
        repairs.forEach(repair -> repairedAt[repair.component()] = Arrays.binarySearch(times, repair.end()));
        StepFunctions steps = timeline.steps();
        steps.clear();
        for (int component = 0; component < components; component++) {
            if (timeline.input(component) >= 0) {
                steps.begin(timeline.input(component));
                if (repairedAt[component] > 0) {
                    steps.extend(repairedAt[component], damage.functionality()[component]);
                }
                steps.extend(components + 1, 1);
            }
        }
        timeline.evaluate(true);
        double[] shortfall = new double[times.length];
        double[] back = new double[undamaged.length];
        for (int line = 0; line < undamaged.length; line++) {
            int level = 0;
            for (int step = steps.first(timeline.output(line));
                    steps.value(step) < undamaged[line] * (1 - TOLERANCE);
                    step++) {
                for (; level < steps.end(step); level++) {
                    shortfall[level] += undamaged[line] - steps.value(step);
                }
            }
            back[line] = level == 0 ? 0 : times[level] + commissioning;
        }
        double whole = Arrays.stream(undamaged).sum();
        return new RepairPlan(
                streams,
                repairs,
                IntStream.range(0, times.length)
                        .filter(level -> level == 0 || shortfall[level] != shortfall[level - 1])
                        .mapToObj(level -> new Point(
                                times[level], shortfall[level] == 0 ? 1 : Math.max(0, 1 - shortfall[level] / whole)))
                        .toList(),
                back);
    }
}
