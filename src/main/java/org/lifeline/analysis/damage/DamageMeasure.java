package org.lifeline.analysis.damage;

import java.util.stream.IntStream;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;

/** What can be expected of one component at an intensity, from its curves alone. */
public enum DamageMeasure {
    FAILURE_PROBABILITY("Failure probability"),
    EXPECTED_LOSS("Expected loss"),
    FUNCTIONALITY("Functionality");

    private final String label;

    DamageMeasure(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Failure is the type's last state, loss is a share of the system's value, and functionality leaves dependencies out. */
    public double of(Component component, double intensity) {
        ComponentType type = component.type();
        double[] chance = component.isDamageable() ? type.stateProbabilities(intensity) : new double[] {1};
        return switch (this) {
            case FAILURE_PROBABILITY -> chance.length == 1 ? 0 : chance[chance.length - 1];
            case EXPECTED_LOSS ->
                component.costFraction()
                        * IntStream.range(0, chance.length)
                                .mapToDouble(state -> chance[state] * type.damageRatio(state))
                                .sum();
            case FUNCTIONALITY ->
                IntStream.range(0, chance.length)
                        .mapToDouble(state -> chance[state] * type.functionality(state))
                        .sum();
        };
    }
}
