package org.lifeline.analysis.restoration;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.lifeline.engine.DamageDraws;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;

/**
 * The input of a repair plan: how well each component works after an event, and how long its repair takes.
 *
 * @param functionality by component, until it is repaired
 * @param durations by component, in the scenario's time unit; NaN for one that needs no repair
 */
record DamageToRepair(double[] functionality, double[] durations) {
    /** A component needs repair if its restoration time is above 0. Until then it works as the scenario's plan basis says. */
    static DamageToRepair expected(Facility facility, Hazard hazard, Scenario scenario) {
        double[] times = RestorationTimes.ofComponents(facility, hazard, 0);
        ToDoubleBiFunction<ComponentType, Double> working = scenario.is(Setting.RESTORATION_PLAN_BASIS, "cautious")
                ? DamageToRepair::assuredFunctionality
                : ComponentType::expectedFunctionality;
        return new DamageToRepair(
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

    /** A duration that its curve puts below 0 takes no time. */
    static DamageToRepair sampled(Facility facility, DamageDraws draws, int sample, Scenario scenario) {
        int count = facility.components().size();
        DamageToRepair damage = new DamageToRepair(new double[count], new double[count]);
        for (int index = 0; index < count; index++) {
            ComponentType type = facility.components().get(index).type();
            int state = draws.state(sample, index);
            damage.functionality[index] = type.functionality(state);
            damage.durations[index] = state == 0
                    ? Double.NaN
                    : scenario.inResultTimeUnit(Math.max(
                            0,
                            Objects.requireNonNull(type.states().get(state - 1).recovery())
                                    .reaching(draws.repairDraw(sample, index))));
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

    boolean needsRepair(int component) {
        return !Double.isNaN(durations[component]);
    }
}
