package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import org.lifeline.curve.Curve;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.Numbers;

/** How long components, and the whole system, take to be restored after an event. */
public final class RestorationTimes {
    /** A component counts as restored once its expected functionality reaches this. */
    static final double RESTORED = 0.95;

    private static final double RELATIVE_PRECISION = 1e-10;

    /** @param probabilities of each of the type's states, no damage first */
    private record Damage(ComponentType type, double[] probabilities) {}

    private RestorationTimes() {}

    /** True if every state that a component can reach has a recovery curve. */
    public static boolean areDefined(Facility facility) {
        return facility.components().stream()
                .filter(Component::isDamageable)
                .allMatch(component -> component.type().states().stream().allMatch(state -> state.recovery() != null));
    }

    /** The time until all is restored after each event, in the scenario's unit. The times must be {@linkplain #areDefined defined}. */
    public static double[] fullRecovery(Facility facility, Hazard hazard, Scenario scenario) {
        int streams = scenario.is(Setting.RECOVERY_METHOD, "parallel_streams")
                ? (int) scenario.number(Setting.NUM_REPAIR_STREAMS)
                : Integer.MAX_VALUE;
        double[] times = new double[hazard.eventIds().size()];
        Arrays.setAll(
                times,
                event -> scenario.inResultTimeUnit(
                        streams >= facility.components().size()
                                ? ofSlowest(facility, hazard, event)
                                : longestFirst(ofComponents(facility, hazard, event), streams)));
        return times;
    }

    private static double ofSlowest(Facility facility, Hazard hazard, int event) {
        Set<Map.Entry<ComponentType, Double>> seen = new HashSet<>();
        List<Damage> distinct = new ArrayList<>();
        for (int index = 0; index < facility.components().size(); index++) {
            Component component = facility.components().get(index);
            double intensity = hazard.intensity(event, index);
            if (component.isDamageable() && seen.add(Map.entry(component.type(), intensity))) {
                distinct.add(new Damage(component.type(), component.type().stateProbabilities(intensity)));
            }
        }
        return untilAllRestored(distinct);
    }

    /** Each component's, in the model's unit. */
    public static double[] ofComponents(Facility facility, Hazard hazard, int event) {
        Map<ComponentType, Map<Double, Double>> known = new HashMap<>();
        double[] times = new double[facility.components().size()];
        for (int index = 0; index < times.length; index++) {
            Component component = facility.components().get(index);
            if (component.isDamageable()) {
                times[index] = known.computeIfAbsent(component.type(), type -> new HashMap<>())
                        .computeIfAbsent(
                                hazard.intensity(event, index), intensity -> ofType(component.type(), intensity));
            }
        }
        return times;
    }

    /**
     * The time within which this share of a damage state's repairs are done, in the scenario's unit. A time that the curve
     * puts below 0 is 0.
     */
    public static double ofRepair(ComponentType type, int state, double share, Scenario scenario) {
        Curve recovery = Objects.requireNonNull(type.states().get(state - 1).recovery());
        return scenario.inResultTimeUnit(Math.max(0, recovery.reaching(share)));
    }

    /** The median, rounded so that a curve about 10 days gives 10 and not the search's 10.0000000004. */
    public static double medianRepair(ComponentType type, int state, Scenario scenario) {
        return Double.parseDouble(Numbers.rounded(ofRepair(type, state, 0.5, scenario), 9));
    }

    /** The first time, in the model's unit, at which the expected functionality is restored. */
    static double ofType(ComponentType type, double intensity) {
        return untilAllRestored(List.of(new Damage(type, type.stateProbabilities(intensity))));
    }

    /** One search serves all: whatever is restored while another is not cannot be the slowest, and drops out. */
    private static double untilAllRestored(List<Damage> all) {
        List<Damage> waiting = new ArrayList<>(all);
        if (!keepUnrestored(waiting, 0)) {
            return 0;
        }
        double early = 0;
        double late = 1;
        while (keepUnrestored(waiting, late)) {
            early = late;
            late *= 2;
        }
        // Bisection, since a recovery curve may be flat and the first such time is wanted.
        while (late - early > RELATIVE_PRECISION * Math.max(late, RELATIVE_PRECISION)) {
            double middle = (early + late) / 2;
            if (keepUnrestored(waiting, middle)) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return late;
    }

    /** Returns false, and keeps them all, if all are restored by this time. */
    private static boolean keepUnrestored(List<Damage> waiting, double time) {
        int kept = 0;
        for (int index = 0; index < waiting.size(); index++) {
            Damage damage = waiting.get(index);
            if (expectedFunctionality(damage.type(), damage.probabilities(), time) < RESTORED) {
                waiting.set(kept++, damage);
            }
        }
        if (kept > 0) {
            waiting.subList(kept, waiting.size()).clear();
        }
        return kept > 0;
    }

    private static double expectedFunctionality(ComponentType type, double[] probabilities, double time) {
        double functionality = probabilities[0];
        for (int state = 1; state < probabilities.length; state++) {
            functionality += probabilities[state]
                    * Objects.requireNonNull(type.states().get(state - 1).recovery())
                            .at(time);
        }
        return functionality;
    }

    /** When the last repair ends if each, longest first, goes to the first free stream. */
    static double longestFirst(double[] durations, int streams) {
        double[] rising = Arrays.stream(durations).sorted().toArray();
        PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(streams, 0.0));
        for (int i = rising.length - 1; i >= 0; i--) {
            free.add(free.remove() + rising[i]);
        }
        return Collections.max(free);
    }
}
