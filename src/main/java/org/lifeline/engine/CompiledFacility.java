package org.lifeline.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;

/**
 * A facility as primitive arrays, shared by all threads. A slot is one damage state of one component; components that
 * cannot be damaged have none.
 */
public final class CompiledFacility {
    /** A total this close to a bound has reached it: 0.2 × 0.25 reaches 0.05, whatever the rounding. */
    private static final double TIE = 1e-11;

    final Facility facility;
    final OutputRule outputRule;
    final FixedPoint lossScale;
    final FixedPoint outputScale;
    final double undamagedOutput;

    /** By line, in fine units. */
    final long[] undamagedLines;

    /** The indices of the components that can be damaged. */
    final int[] damageable;

    /** By component, with the number of slots at the end. */
    final int[] firstSlot;

    /** By slot: what the state adds to the loss of the state before it, in fine units. A long component has 0 here. */
    final long[] addedLoss;

    /** By component: a number that it shares with those whose curves are the same and, if it is long, whose cost is too. */
    final int[] curvesOf;

    /** By component: the index of its class, or -1 if that is not costed. */
    final int[] classOf;

    /** By class and system state: the number of failed members that reaches the state. */
    final int[][] classThresholds;

    /** By class: the members of all earlier classes, with their total at the end. */
    final int[] firstClassRow;

    /** By system state, in coarse units: the least loss, and the least lost output, that reaches it. */
    final long[] lossThresholds;

    final long[] shortfallThresholds;

    /** True if some component works better in a worse state. */
    final boolean hasImprovingState;

    /** @param bounds the rising bounds of the system's damage states */
    public CompiledFacility(Facility facility, List<Double> bounds) {
        this.facility = facility;
        List<Component> components = facility.components();
        damageable = IntStream.range(0, components.size())
                .filter(index -> components.get(index).isDamageable())
                .toArray();
        firstSlot = new int[components.size() + 1];
        for (int index = 0; index < components.size(); index++) {
            Component component = components.get(index);
            firstSlot[index + 1] = firstSlot[index]
                    + (component.isDamageable() ? component.type().states().size() : 0);
        }
        lossScale = FixedPoint.upTo(
                components.stream().mapToDouble(Component::largestLoss).sum());
        Map<List<Object>, Integer> numbers = new HashMap<>();
        curvesOf = components.stream()
                .mapToInt(own -> numbers.computeIfAbsent(
                        List.of(own.type(), own.units() == 1 ? 0 : own.costFraction()), absent -> numbers.size()))
                .toArray();
        addedLoss = new long[firstSlot[components.size()]];

        hasImprovingState = fillSlots();

        outputRule = OutputRule.of(
                facility,
                component -> component.isDamageable()
                        && component.type().states().stream().anyMatch(state -> state.functionality() < 1));
        outputScale = FixedPoint.upTo(facility.lines().stream()
                .mapToDouble(Facility.OutputLine::capacityFraction)
                .sum());
        undamagedLines = Arrays.stream(outputRule.lineOutputs(component -> 1))
                .mapToLong(outputScale::fine)
                .toArray();
        undamagedOutput = FixedPoint.coarse(Arrays.stream(undamagedLines).sum()) / outputScale.coarseUnits();

        lossThresholds =
                bounds.stream().mapToLong(bound -> threshold(bound, lossScale)).toArray();
        shortfallThresholds = bounds.stream()
                .mapToLong(bound -> threshold(bound * undamagedOutput, outputScale))
                .toArray();
        List<List<Integer>> classes =
                List.copyOf(facility.costedGroups(Component::componentClass).values());
        classOf = new int[components.size()];
        Arrays.fill(classOf, -1);
        classThresholds = new int[classes.size()][];
        firstClassRow = new int[classes.size() + 1];
        for (int index = 0; index < classes.size(); index++) {
            List<Integer> members = classes.get(index);
            firstClassRow[index + 1] = firstClassRow[index] + members.size();
            for (int member : members) {
                classOf[member] = index;
            }
            classThresholds[index] = bounds.stream()
                    .mapToInt(bound -> (int) (Math.floor((bound + TIE) * members.size()) + 1))
                    .toArray();
        }
    }

    int states() {
        return lossThresholds.length;
    }

    /** For its class, a damageable component has failed in its second state, or in its only one. */
    int failingSlot(int component) {
        return Math.min(firstSlot[component] + 1, firstSlot[component + 1] - 1);
    }

    private boolean fillSlots() {
        boolean improves = false;
        for (int index : damageable) {
            Component component = facility.components().get(index);
            ComponentType type = component.type();
            double cost = component.units() == 1 ? component.costFraction() : 0;
            for (int state = 1; state <= type.states().size(); state++) {
                int slot = firstSlot[index] + state - 1;
                addedLoss[slot] = lossScale.fine(cost * type.damageRatio(state))
                        - lossScale.fine(cost * type.damageRatio(state - 1));

                improves |= type.functionality(state) > type.functionality(state - 1);
            }
        }
        return improves;
    }

    private static long threshold(double bound, FixedPoint scale) {
        return Math.max(1, Math.round((bound - TIE) * scale.coarseUnits()));
    }
}
