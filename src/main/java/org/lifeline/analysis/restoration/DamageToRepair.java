package org.lifeline.analysis.restoration;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * One outcome of an event, and the input of a repair plan: how well each component works, and how long its repair takes.
 *
 * @param states by component, where 0 is no damage; all 0 for the expected damage, which is no definite state
 * @param functionality by component, until it is repaired
 * @param durations by component, in the scenario's time unit; NaN for one that needs no repair
 */
public record DamageToRepair(int[] states, double[] functionality, double[] durations) {
    /** A component needs repair if its restoration time is above 0. Until then it works as the scenario's plan basis says. */
    static DamageToRepair expected(Facility facility, Hazard hazard, Scenario scenario) {
        double[] times = RestorationTimes.ofComponents(facility, hazard, 0);
        ToDoubleBiFunction<ComponentType, Double> working = scenario.is(Setting.RESTORATION_PLAN_BASIS, "cautious")
                ? DamageToRepair::assuredFunctionality
                : ComponentType::expectedFunctionality;
        return new DamageToRepair(
                new int[times.length],
                IntStream.range(0, times.length)
                        .mapToDouble(index -> times[index] > 0
                                ? working.applyAsDouble(
                                        facility.components().get(index).type(), hazard.intensity(0, index))
                                : 1)
                        .toArray(),
                Arrays.stream(times)
                        .map(time -> time > 0 ? scenario.inResultTimeUnit(time) : Double.NaN)
                        .toArray());
    }

    /** Refuses damage that names a component or a state that the model does not have, as it may after an edit. */
    public static DamageToRepair stated(Facility facility, Scenario scenario, KnownDamage known) throws InputException {
        List<String> ids = facility.components().stream().map(Component::id).toList();
        int[] states = new int[ids.size()];
        double[] durations = new double[ids.size()];
        for (KnownDamage.Entry entry : known.inUnitOf(scenario).entries()) {
            int index = Collections.binarySearch(ids, entry.component());
            int state = index < 0 || !facility.components().get(index).isDamageable()
                    ? 0
                    : facility.components()
                            .get(index)
                            .type()
                            .stateNamed(entry.state())
                            .orElse(0);
            if (state == 0) {
                throw new InputException(
                        "Known damage",
                        index < 0
                                ? "The model has no component " + Names.quote(entry.component()) + "."
                                : Names.quote(entry.component()) + " has no damage state " + Names.quote(entry.state())
                                        + ".",
                        "Take it off the list, or mark it again.");
            }
            states[index] = state;
            durations[index] = entry.duration()
                    .orElseGet(() -> RestorationTimes.medianRepair(
                            facility.components().get(index).type(), state, scenario));
        }
        return of(facility, states, index -> durations[index]);
    }

    /** @param duration of a damaged component's repair, by its index */
    static DamageToRepair of(Facility facility, int[] states, IntToDoubleFunction duration) {
        DamageToRepair damage = new DamageToRepair(states, new double[states.length], new double[states.length]);
        for (int index = 0; index < states.length; index++) {
            damage.functionality[index] =
                    facility.components().get(index).type().functionality(states[index]);
            damage.durations[index] = states[index] == 0 ? Double.NaN : duration.applyAsDouble(index);
        }
        return damage;
    }

    /** The most that a component has with the confidence at which it counts as restored. */
    private static double assuredFunctionality(ComponentType type, double intensity) {
        double[] chance = type.stateProbabilities(intensity);
        return IntStream.range(0, chance.length)
                .mapToDouble(type::functionality)
                .filter(level -> IntStream.range(0, chance.length)
                                .filter(state -> type.functionality(state) >= level)
                                .mapToDouble(state -> chance[state])
                                .sum()
                        >= RestorationTimes.RESTORED)
                .max()
                .orElseThrow();
    }

    /** This outcome as a list that the user can go on from, with its durations to three digits. */
    public KnownDamage asKnown(Facility facility, Scenario scenario) {
        return new KnownDamage(
                IntStream.range(0, states.length)
                        .filter(index -> states[index] > 0)
                        .mapToObj(index -> KnownDamage.Entry.of(
                                facility.components().get(index),
                                states[index],
                                OptionalDouble.of(Double.parseDouble(Numbers.rounded(durations[index], 3)))))
                        .toList(),
                scenario.timeUnit());
    }

    /** Empty for a component that is in no damage state. */
    public String stateName(Facility facility, int component) {
        return states[component] == 0
                ? ""
                : facility.components()
                        .get(component)
                        .type()
                        .states()
                        .get(states[component] - 1)
                        .name();
    }

    boolean needsRepair(int component) {
        return !Double.isNaN(durations[component]);
    }

    /** The same outcome, had these components come through whole. */
    DamageToRepair without(int[] components) {
        DamageToRepair less = new DamageToRepair(states.clone(), functionality.clone(), durations.clone());
        for (int component : components) {
            less.states[component] = 0;
            less.functionality[component] = 1;
            less.durations[component] = Double.NaN;
        }
        return less;
    }

    DamageToRepair lasting(double[] otherDurations) {
        return new DamageToRepair(states, functionality, otherDurations);
    }

    /** The order that ends soonest on several streams. */
    Comparator<Integer> longestFirst() {
        return (a, b) ->
                durations[a] == durations[b] ? Integer.compare(a, b) : Double.compare(durations[b], durations[a]);
    }
}
