package org.lifeline.engine.flow;

/** Applies an output rule to one sample after another, on one thread. Inputs and outputs are step functions of the level. */
public interface OutputEvaluator {
    /** The most levels that {@link #evaluateUnrelated} can take. */
    int MOST_UNRELATED = Long.SIZE;

    /** Where the inputs are written, after clearing it, and where the lines' outputs are read. */
    StepFunctions steps();

    /** The function that takes a component's functionality, or -1 if no line depends on it. */
    int input(int component);

    /** The function that holds a line's output, as a fraction of the nominal output. */
    int output(int line);

    /** @param mayRise false promises that no input rises along the levels */
    void evaluate(boolean mayRise);

    /** For levels that stand for unrelated samples. Each gets, to the bit, what it would get alone. */
    default void evaluateUnrelated() {
        evaluate(true);
    }
}
