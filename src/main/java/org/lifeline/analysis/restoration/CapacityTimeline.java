package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.curve.Point;
import org.lifeline.engine.flow.OutputEvaluator;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.engine.flow.StepFunctions;

/**
 * Applies the output rule to a schedule, on one thread.
 *
 * <p>The moments at which repairs end are taken as the levels of a sweep, the latest first. No functionality rises along
 * them, so the rule answers for all of them in one pass, at about the cost of one.
 */
final class CapacityTimeline {
    private final OutputEvaluator evaluator;
    private final double[] undamaged;
    private final double whole;
    private final double commissioning;
    private final int levels;

    /** The components on which some line may depend. */
    private final int[] relevant;

    /** By component, the first level at which it is not yet repaired. */
    private final int[] damagedFrom;

    CapacityTimeline(OutputRule rule, double[] undamaged, int components, double commissioning) {
        this.undamaged = undamaged;
        this.commissioning = commissioning;
        whole = Arrays.stream(undamaged).sum();
        levels = components + 1;
        evaluator = rule.evaluator(levels);
        relevant = IntStream.range(0, components)
                .filter(component -> evaluator.input(component) >= 0)
                .toArray();
        damagedFrom = new int[components];
    }

    /** False for a repair that plainly cannot change any line's output. */
    boolean mayMatter(int component, DamageToRepair damage) {
        return damage.functionality()[component] < 1 && evaluator.input(component) >= 0;
    }

    CapacityCurve follow(DamageToRepair damage, List<RepairPlan.Repair> repairs) {
        double[] times = moments(damage, repairs);
        double settled = times[times.length - 1];
        for (RepairPlan.Repair repair : repairs) {
            if (mayMatter(repair.component(), damage)) {
                damagedFrom[repair.component()] =
                        repair.end() > settled ? 0 : times.length - Arrays.binarySearch(times, repair.end());
            }
        }
        StepFunctions steps = evaluator.steps();
        steps.clear();
        for (int component : relevant) {
            double functionality = damage.functionality()[component];
            int from = functionality < 1 && damagedFrom[component] < times.length ? damagedFrom[component] : levels;
            steps.begin(evaluator.input(component));
            if (from > 0) {
                steps.extend(from, 1);
            }
            if (from < levels) {
                steps.extend(levels, functionality);
            }
        }
        evaluator.evaluate(false);
        return read(times);
    }

    /** The event, and the ends of repairs until every line is sure to be whole, in rising order. */
    private double[] moments(DamageToRepair damage, List<RepairPlan.Repair> repairs) {
        double settled = 0;
        for (RepairPlan.Repair repair : repairs) {
            settled = repair.line() == RepairPlan.NO_LINE ? settled : Math.max(settled, repair.end());
        }
        double[] times = new double[repairs.size() + 1];
        int count = 1;
        for (RepairPlan.Repair repair : repairs) {
            if (repair.end() <= settled && mayMatter(repair.component(), damage)) {
                times[count++] = repair.end();
            }
        }
        Arrays.sort(times, 0, count);
        int distinct = 1;
        for (int index = 1; index < count; index++) {
            if (times[index] > times[distinct - 1]) {
                times[distinct++] = times[index];
            }
        }
        return Arrays.copyOf(times, distinct);
    }

    /** Where lines share capacity, one may lose output to a repair, or have more than its undamaged output meanwhile. */
    private CapacityCurve read(double[] times) {
        StepFunctions steps = evaluator.steps();
        int last = times.length - 1;
        double[] shortfall = new double[times.length];
        double[] back = new double[undamaged.length];
        double[] downtimes = new double[undamaged.length];
        for (int line = 0; line < undamaged.length; line++) {
            int step = steps.first(evaluator.output(line));
            for (int level = 1; level <= last; level++) {
                while (steps.end(step) <= level) {
                    step++;
                }
                double missing = undamaged[line] - steps.value(step);
                int moment = last - level;
                if (Math.abs(missing) > CapacityCurve.TOLERANCE * undamaged[line]) {
                    shortfall[moment] += missing;
                }
                if (missing > CapacityCurve.TOLERANCE * undamaged[line]) {
                    back[line] = Math.max(back[line], times[moment + 1] + commissioning);
                    downtimes[line] += missing / undamaged[line] * (times[moment + 1] - times[moment]);
                }
            }
        }
        List<Point> capacity = new ArrayList<>();
        for (int moment = 0; moment <= last; moment++) {
            double share = shortfall[moment] <= 0 ? 1 : Math.max(0, 1 - shortfall[moment] / whole);
            share = share > 1 - 1e-13 ? 1 : share;
            if (moment == 0 || share != capacity.get(capacity.size() - 1).y()) {
                capacity.add(new Point(times[moment], share));
            }
        }
        return new CapacityCurve(
                capacity,
                capacity.size() == 1 ? 0 : capacity.get(capacity.size() - 1).x() + commissioning,
                back,
                downtimes);
    }
}
