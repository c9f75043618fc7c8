package org.lifeline.analysis.damage;

import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;

/** A component's expected damage at an intensity, such as its loss, calculated from its curves with no sampling. */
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
        if (!component.isDamageable()) {
            return this == FUNCTIONALITY ? 1 : 0;
        }
        return switch (this) {
            case FAILURE_PROBABILITY ->
                type.stateProbabilities(intensity)[type.states().size()];
            case EXPECTED_LOSS -> component.costFraction() * type.expectedDamageRatio(intensity);
            case FUNCTIONALITY -> type.expectedFunctionality(intensity);
        };
    }
}
