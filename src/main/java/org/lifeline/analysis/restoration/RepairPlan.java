package org.lifeline.analysis.restoration;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lifeline.model.Facility;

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

    /** By id, how well each component works whose repair has not ended at a time. */
    public Map<String, Double> unfinishedAt(double time, Facility facility) {
        return repairs.stream()
                .filter(repair -> repair.end() > time)
                .collect(Collectors.toMap(
                        repair -> facility.components().get(repair.component()).id(),
                        repair -> damage.functionality()[repair.component()]));
    }
}
