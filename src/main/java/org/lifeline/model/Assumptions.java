package org.lifeline.model;

import java.io.Serializable;
import org.lifeline.model.value.Numbers;

/**
 * How a facility's components act together. The facility carries them, so every analysis of it makes the same ones.
 *
 * @param sharedCapacity true if the lines compete for the network; false if each has it to itself
 */
public record Assumptions(boolean sharedCapacity, Correlation correlation) implements Serializable {
    /** What SIRA assumes, and so a config that says nothing else. */
    public static final Assumptions SIRA = new Assumptions(false, Correlation.NONE);

    public Assumptions withOtherRule() {
        return new Assumptions(!sharedCapacity, correlation);
    }

    public Assumptions with(Correlation other) {
        return new Assumptions(sharedCapacity, other);
    }

    /** As OUTPUT_RULE names it. */
    public String ruleName() {
        return sharedCapacity ? "shared" : "per_line";
    }

    public String ruleStatement() {
        return sharedCapacity
                ? "The output lines share the network and its ratings, and are served in order of priority. This is a transport model, which knows nothing of voltages or pressures."
                : "Each output line is evaluated as though it had the network to itself, so lines do not compete for a shared component.";
    }

    public String correlationStatement() {
        return correlation.isNone()
                ? "Components are damaged independently of each other, given the intensity."
                : "Components tend to be damaged together. The correlation is " + Numbers.exact(correlation.all())
                        + " between any two, and " + Numbers.exact(correlation.group())
                        + " within a type or a correlation group.";
    }
}
