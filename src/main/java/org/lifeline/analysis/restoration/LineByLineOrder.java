package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lifeline.engine.flow.OutputProbe;
import org.lifeline.engine.flow.OutputRule;

/**
 * Orders repairs line by line: first those that bring one line back, then those for the next, and last the rest. Within each
 * group the longest comes first. It belongs to one thread.
 */
final class LineByLineOrder {
    /** Each line's probe takes memory in proportion to the whole model. */
    private static final int MOST_PROBES_KEPT = 64;

    private final OutputRule rule;
    private final SupplyRoutes routes;
    private final double[] undamaged;
    private final OutputProbe system;
    private final Runnable stopIfCancelled;
    private final Map<Integer, OutputProbe> probes = new HashMap<>();

    /** An order as it is being made. */
    private static final class Draft {
        final DamageToRepair damage;
        final double[] working;
        final int[] lineOf;
        final List<Integer> sequence = new ArrayList<>();

        Draft(DamageToRepair damage) {
            this.damage = damage;
            working = damage.functionality().clone();
            lineOf = new int[working.length];
            Arrays.fill(lineOf, RepairPlan.NO_LINE);
        }

        void add(List<Integer> repairs, int line) {
            int from = sequence.size();
            sequence.addAll(repairs);
            sequence.subList(from, sequence.size()).sort(damage.longestFirst());
            for (int component : repairs) {
                lineOf[component] = line;
                working[component] = 1;
            }
        }
    }

    LineByLineOrder(
            OutputRule rule, OutputProbe system, SupplyRoutes routes, double[] undamaged, Runnable stopIfCancelled) {
        this.rule = rule;
        this.system = system;
        this.routes = routes;
        this.undamaged = undamaged;
        this.stopIfCancelled = stopIfCancelled;
    }

    /** The lines by priority, with no spares yet. */
    RepairOrder byPriority(DamageToRepair damage, SpareStock stock) {
        return finish(new Draft(damage), damage, stock, new BitSet());
    }

    /**
     * Gives out the spares, first to the longest repairs that lines wait for and then to the longest of the others, and orders
     * the repairs again with their new lengths.
     *
     * @param plain the order by priority with no spares
     */
    RepairOrder withSpares(RepairOrder plain, SpareStock stock) {
        DamageToRepair damage = plain.damage();
        BitSet replaced = new BitSet();
        stock.allocate(
                Arrays.stream(plain.sequence())
                        .filter(component -> stock.helps(component, damage))
                        .boxed()
                        .sorted(Comparator.<Integer, Boolean>comparing(
                                        component -> plain.lineOf()[component] == RepairPlan.NO_LINE)
                                .thenComparing(component -> damage.functionality()[component] == 1)
                                .thenComparing(damage.longestFirst()))
                        .toList(),
                damage,
                replaced);
        RepairOrder supplied = new RepairOrder(damage, stock, plain.sequence(), plain.lineOf(), replaced);
        return replaced.isEmpty() ? supplied : finish(new Draft(asReplaced(supplied)), damage, stock, replaced);
    }

    /**
     * Takes next the line whose repairs bring back the most output for their time, as in Smith's ratio rule (1956).
     *
     * @param choices how many of the lines that are still short are compared at each step
     */
    RepairOrder byGain(RepairOrder other, int choices) {
        Draft draft = new Draft(asReplaced(other));
        for (int turn = 0; turn < undamaged.length; turn++) {
            double[] outputs = system.lineOutputs(draft.working);
            double now = Arrays.stream(outputs).sum();
            int bestLine = RepairPlan.NO_LINE;
            List<Integer> best = List.of();
            double bestRatio = Double.NEGATIVE_INFINITY;
            for (int line : IntStream.range(0, outputs.length)
                    .filter(each -> isShort(outputs, each))
                    .limit(choices)
                    .toArray()) {
                double[] trial = draft.working.clone();
                List<Integer> repairs = select(line, draft.damage, trial);
                double time = repairs.stream()
                        .mapToDouble(component -> draft.damage.durations()[component])
                        .sum();
                double ratio = (system.output(trial) - now) / (time + Double.MIN_NORMAL);
                if (ratio > bestRatio) {
                    bestLine = line;
                    best = repairs;
                    bestRatio = ratio;
                }
            }
            if (best.isEmpty()) {
                break;
            }
            draft.add(best, bestLine);
        }
        return finish(draft, other.damage(), other.stock(), other.replaced());
    }

    /**
     * Where lines share capacity, a line stays whole only once all before it are. So a pass by priority always comes last.
     */
    private RepairOrder finish(Draft draft, DamageToRepair damage, SpareStock stock, BitSet replaced) {
        double[] outputs = system.lineOutputs(draft.working);
        for (int line = 0; line < undamaged.length; line++) {
            if (isShort(outputs, line)) {
                draft.add(select(line, draft.damage, draft.working), line);
                outputs = system.lineOutputs(draft.working);
            }
        }
        List<Integer> rest = new ArrayList<>();
        for (int component = 0; component < draft.lineOf.length; component++) {
            if (damage.needsRepair(component) && draft.lineOf[component] == RepairPlan.NO_LINE) {
                rest.add(component);
            }
        }
        draft.add(rest, RepairPlan.NO_LINE);
        return new RepairOrder(
                damage,
                stock,
                draft.sequence.stream().mapToInt(Integer::intValue).toArray(),
                draft.lineOf,
                replaced);
    }

    private boolean isShort(double[] outputs, int line) {
        return outputs[line] < undamaged[line] * (1 - CapacityCurve.TOLERANCE);
    }

    /** The chosen repairs are set to 1 in {@code working}. */
    private List<Integer> select(int line, DamageToRepair damage, double[] working) {
        stopIfCancelled.run();
        double[] remaining = new double[working.length];
        for (int component = 0; component < working.length; component++) {
            remaining[component] = working[component] < 1 ? damage.durations()[component] : 0;
        }
        OutputProbe probe = line < MOST_PROBES_KEPT ? probes.computeIfAbsent(line, rule::probe) : rule.probe(line);
        return LineRepairSelector.of(probe, undamaged[line], damage, working, routes.detours(line, remaining));
    }

    private static DamageToRepair asReplaced(RepairOrder order) {
        double[] durations = order.damage().durations().clone();
        order.replaced().stream().forEach(component -> durations[component] = order.duration(component));
        return order.damage().lasting(durations);
    }
}
