package org.lifeline.model;

import java.io.Serializable;
import org.lifeline.model.value.Numbers;

/**
 * How far components tend to be damaged together: the correlation of the normal variables behind their draws.
 *
 * @param all between any two components
 * @param group between two components of one group; at least {@code all}
 */
public record Correlation(double all, double group) implements Serializable {
    public static final Correlation NONE = new Correlation(0, 0);

    /** Illustrative values, for seeing how much correlation matters. */
    public static final Correlation MODERATE = new Correlation(0.2, 0.5);

    public static final Correlation STRONG = new Correlation(0.5, 0.9);

    public Correlation {
        if (!(0 <= all && all <= group && group <= 1)) {
            throw new IllegalArgumentException("correlations " + all + " and " + group);
        }
    }

    /** Such as {@code 0.2, 0.5}. */
    public String label() {
        return Numbers.exact(all) + ", " + Numbers.exact(group);
    }

    public boolean isNone() {
        return group == 0;
    }

    /** The weight of the standard normal that all components share. */
    public double allWeight() {
        return Math.sqrt(all);
    }

    /** The weight of the standard normal that a group shares. */
    public double groupWeight() {
        return Math.sqrt(group - all);
    }

    /** The weight of a component's own standard normal. */
    public double ownWeight() {
        return Math.sqrt(1 - group);
    }
}
