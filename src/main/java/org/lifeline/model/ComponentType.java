package org.lifeline.model;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A kind of equipment, with its damage states from the lightest to the worst. No damage is not among them. */
public record ComponentType(String name, List<DamageState> states) implements Serializable {
    public ComponentType {
        states = List.copyOf(states);
    }

    /**
     * The probability of being in each state at an intensity, no damage first. The state is the number of curves above
     * a uniform draw, so the curves are taken in order of height, and crossing ones give nothing negative.
     */
    public double[] stateProbabilities(double intensity) {
        double[] rising = states.stream()
                .mapToDouble(state -> state.exceedance(intensity))
                .sorted()
                .toArray();
        double[] probabilities = new double[rising.length + 1];
        double worse = 0;
        for (int i = 0; i < rising.length; i++) {
            probabilities[rising.length - i] = rising[i] - worse;
            worse = rising[i];
        }
        probabilities[0] = 1 - worse;
        return probabilities;
    }

    public double expectedDamageRatio(double intensity) {
        return expected(intensity, this::damageRatio);
    }

    public double expectedFunctionality(double intensity) {
        return expected(intensity, this::functionality);
    }

    private double expected(double intensity, IntToDoubleFunction inState) {
        double[] chance = stateProbabilities(intensity);
        return IntStream.range(0, chance.length)
                .mapToDouble(state -> chance[state] * inState.applyAsDouble(state))
                .sum();
    }

    /** The damage ratio in a state, where 0 is no damage. */
    public double damageRatio(int state) {
        return state == 0 ? 0 : states.get(state - 1).damageRatio();
    }

    /** The functionality in a state, where 0 is no damage. */
    public double functionality(int state) {
        return state == 0 ? 1 : states.get(state - 1).functionality();
    }
}
