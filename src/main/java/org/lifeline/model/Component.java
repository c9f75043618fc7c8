package org.lifeline.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.value.Numbers;

/** One node of the system. */
public record Component(
        String id,
        ComponentType type,
        String componentClass,
        double costFraction,
        NodeType nodeType,
        double operatingCapacity,
        @Nullable Position position,
        @Nullable String siteId)
        implements Serializable {

    /** False for sinks, for components at a negative site, and for types with no curves. */
    public boolean isDamageable() {
        return isExposed(nodeType, siteId) && !type.states().isEmpty();
    }

    /** The loss in the costliest state, as a fraction of the system's value. */
    public double largestLoss() {
        return costFraction
                * type.states().stream()
                        .mapToDouble(DamageState::damageRatio)
                        .max()
                        .orElse(0);
    }

    public boolean isCosted() {
        return costFraction > 0;
    }

    /** Whether the hazard acts on a component of this kind at this site. */
    public static boolean isExposed(NodeType nodeType, @Nullable String siteId) {
        return nodeType != NodeType.SINK
                && (siteId == null || Numbers.parse(siteId).orElse(0) >= 0);
    }
}
