package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lifeline.engine.flow.OutputProbe;

/**
 * The few repairs of an outcome that affect output, and the share of the output that is lost with each set of them done.
 *
 * @param repairs components' indices; the k-th is bit k of a set
 * @param losses by set
 */
record OutputLossTable(int[] repairs, double[] losses) {
    /**
     * Finds the repairs one at a time. If, with every set of those found so far, doing all the others changes no line's
     * output, then none of the others matters. If it does, bisection finds one that does. That takes about 2^(most + 2)
     * probes at worst, however many repairs there are.
     *
     * @param candidates the repairs that may affect output
     * @return empty if more than {@code most} do
     */
    static Optional<OutputLossTable> of(
            OutputProbe system, DamageToRepair damage, List<Integer> candidates, int most, Runnable stopIfCancelled) {
        List<Integer> found = new ArrayList<>();
        List<Integer> others = new ArrayList<>(candidates);
        double whole = system.output(repaired(damage.functionality(), candidates));
        double[] losses = new double[1 << most];
        int set = 0;
        while (set < 1 << found.size()) {
            stopIfCancelled.run();
            double[] working = damage.functionality().clone();
            for (int bit = 0; bit < found.size(); bit++) {
                working[found.get(bit)] = (set >> bit & 1) == 1 ? 1 : working[found.get(bit)];
            }
            double[] outputs = system.lineOutputs(working);
            IntPredicate changes =
                    count -> differ(outputs, system.lineOutputs(repaired(working, others.subList(0, count))));
            if (others.isEmpty() || !changes.test(others.size())) {
                double lost = whole > 0 ? 1 - Arrays.stream(outputs).sum() / whole : 0;
                losses[set++] = lost > CapacityCurve.TOLERANCE ? lost : 0;
            } else if (found.size() == most) {
                return Optional.empty();
            } else {
                // The sets that are done keep their losses: the new repair made no difference to them.
                found.add(others.remove(fewest(changes, others.size()) - 1));
            }
        }
        return Optional.of(
                new OutputLossTable(found.stream().mapToInt(Integer::intValue).toArray(), Arrays.copyOf(losses, set)));
    }

    /** False if some repair can lower the system's output, as it may where several commodities share capacity. */
    boolean isMonotone() {
        return IntStream.range(0, losses.length)
                .allMatch(set -> IntStream.range(0, repairs.length)
                        .allMatch(bit -> losses[set | 1 << bit] <= losses[set] + CapacityCurve.TOLERANCE));
    }

    /** True if the two repairs, given by their bits, could change places with no effect on any loss. */
    boolean areAlike(int first, int second) {
        int both = 1 << first | 1 << second;
        return IntStream.range(0, losses.length)
                .filter(set -> (set & both) == 1 << first)
                .allMatch(set -> Math.abs(losses[set] - losses[set ^ both]) < 1e-13);
    }

    private static int fewest(IntPredicate isEnough, int enough) {
        int tooFew = 0;
        int least = enough;
        while (tooFew + 1 < least) {
            int middle = (tooFew + least) >>> 1;
            if (isEnough.test(middle)) {
                least = middle;
            } else {
                tooFew = middle;
            }
        }
        return least;
    }

    private static double[] repaired(double[] working, List<Integer> components) {
        double[] after = working.clone();
        components.forEach(component -> after[component] = 1);
        return after;
    }

    private static boolean differ(double[] these, double[] those) {
        return IntStream.range(0, these.length).anyMatch(line -> Math.abs(these[line] - those[line]) > 1e-12);
    }
}
