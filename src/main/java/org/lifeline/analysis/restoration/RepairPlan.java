package org.lifeline.analysis.restoration;

import java.util.List;

/**
 * The schedule of one outcome's repairs on so many streams, and what they bring back when. Times are from the event.
 *
 * @param exact true if it is proved that no order has less downtime
 */
public record RepairPlan(DamageToRepair damage, int streams, List<Repair> repairs, CapacityCurve curve, boolean exact) {
    /** For a repair that no line is waiting for. */
    public static final int NO_LINE = -1;

    /**
     * The component and the line go by their index in the facility, and streams count from 0.
     *
     * @param spare true if a spare takes the component's place
     */
    public record Repair(int component, int line, int stream, double start, double end, boolean spare) {}

    public double lastRepair() {
        return repairs.stream().mapToDouble(Repair::end).max().orElse(0);
    }

    /** By component, how well it works at a time. */
    public double[] functionalityAt(double time) {
        double[] working = damage.functionality().clone();
        repairs.stream().filter(repair -> repair.end() <= time).forEach(repair -> working[repair.component()] = 1);
        return working;
    }
}
