package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The order in which an outcome's repairs start, and which of them get the spares.
 *
 * @param sequence every component that needs repair
 * @param lineOf by component, the line that first needs it or {@link RepairPlan#NO_LINE}. Those that have a line are
 *     together enough to make every line whole
 */
record RepairOrder(DamageToRepair damage, SpareStock stock, int[] sequence, int[] lineOf, BitSet replaced) {
    RepairOrder rearranged(int[] otherSequence, BitSet otherReplaced) {
        return new RepairOrder(damage, stock, otherSequence, lineOf, otherReplaced);
    }

    double duration(int component) {
        return replaced.get(component) ? stock.time(component) : damage.durations()[component];
    }

    /** Gives each repair in turn to the first free stream. */
    List<RepairPlan.Repair> schedule(int streams, double offset) {
        double[] free = new double[Math.min(streams, sequence.length)];
        Arrays.fill(free, offset);
        List<RepairPlan.Repair> repairs = new ArrayList<>(sequence.length);
        for (int component : sequence) {
            int first = 0;
            for (int stream = 1; stream < free.length && free[first] > offset; stream++) {
                first = free[stream] < free[first] ? stream : first;
            }
            double start = free[first];
            free[first] += duration(component);
            repairs.add(new RepairPlan.Repair(
                    component, lineOf[component], first, start, free[first], replaced.get(component)));
        }
        return repairs;
    }
}
