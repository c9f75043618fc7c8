package org.lifeline.engine.flow;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;

/** How components' functionalities become the lines' outputs. Every analysis gets its rule from {@link #of}. */
public interface OutputRule {
    /** @param varies the components whose functionality may be below 1 */
    static OutputRule of(Facility facility, Predicate<Component> varies) {
        return facility.assumptions().sharedCapacity()
                ? new SharedOutputRule(facility, varies)
                : new PerLineOutputRule(facility, varies);
    }

    /** A workspace for one thread, which follows a sample along so many levels. */
    OutputEvaluator evaluator(int levels);

    /**
     * A faster form of the rule for one thread, if it has one. No component may work better in a worse state.
     *
     * @param reachedAt by component, damage state and sample: where the caller will write the level that reaches it
     * @param never by sample, the number of levels, which stands for a state that is not reached
     */
    default Optional<DropProgram> dropProgram(int[][][] reachedAt, int[] never) {
        return Optional.empty();
    }

    /** A probe of the whole system. */
    OutputProbe probe();

    /** A probe of one line, which may skip what only the others need. */
    OutputProbe probe(int line);

    /** Each line's output, as a fraction of the nominal output, for one functionality of each component. */
    default double[] lineOutputs(IntToDoubleFunction functionality) {
        return probe().lineOutputs(functionality);
    }
}
