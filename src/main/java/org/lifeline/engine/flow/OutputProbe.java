package org.lifeline.engine.flow;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Answers what some of the lines deliver for one set of functionalities after another, on one thread. */
public final class OutputProbe {
    private final OutputEvaluator evaluator;
    private final int lines;
    private final int components;
    private final int[] relevant;

    OutputProbe(OutputEvaluator evaluator, int lines, int components) {
        this.evaluator = evaluator;
        this.lines = lines;
        this.components = components;
        relevant = IntStream.range(0, components)
                .filter(component -> evaluator.input(component) >= 0)
                .toArray();
    }

    /** The components on which these lines may depend, in order. */
    public int[] relevant() {
        return relevant.clone();
    }

    /** The lines' total, as a fraction of the nominal output. */
    public double output(double[] functionality) {
        StepFunctions steps = evaluator.steps();
        steps.clear();
        for (int component : relevant) {
            steps.begin(evaluator.input(component));
            steps.extend(1, functionality[component]);
        }
        evaluator.evaluate(false);
        double total = 0;
        for (int line = 0; line < lines; line++) {
            total += lineOutput(line);
        }
        return total;
    }

    /** Each of the lines' outputs. */
    public double[] lineOutputs(double[] functionality) {
        output(functionality);
        double[] outputs = new double[lines];
        Arrays.setAll(outputs, this::lineOutput);
        return outputs;
    }

    double[] lineOutputs(IntToDoubleFunction functionality) {
        return lineOutputs(
                IntStream.range(0, components).mapToDouble(functionality).toArray());
    }

    /** One line's part of the last total. */
    public double lineOutput(int line) {
        return evaluator.steps().value(evaluator.steps().first(evaluator.output(line)));
    }
}
