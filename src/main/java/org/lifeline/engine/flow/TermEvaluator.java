package org.lifeline.engine.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Works out a compiled list of terms in order, allocating nothing. */
final class TermEvaluator implements OutputEvaluator {
    private final StepFunctions steps;
    private final int[] inputs;
    private final int[] lines;
    // The terms to work out, in order. As arrays they are read straight through, however large the model.
    private final int[] order;
    private final Term.Kind[] kinds;
    private final int[] lefts;
    private final int[] rights;
    private final double[] numbers;
    private final MeshSolver[] solvers;

    TermEvaluator(List<Term> terms, int[] inputTerms, int[] lines, int levels) {
        this.steps = new StepFunctions(terms.size(), levels);
        this.lines = lines;
        BitSet live = Term.neededFor(lines, terms);
        live.stream()
                .filter(term -> terms.get(term).kind() == Term.Kind.CONSTANT)
                .forEach(term -> steps.constant(term, terms.get(term).number()));
        inputs = Arrays.stream(inputTerms)
                .map(term -> term >= 0 && live.get(term) ? term : -1)
                .toArray();
        order = live.stream()
                .filter(term -> terms.get(term).kind() != Term.Kind.CONSTANT
                        && terms.get(term).kind() != Term.Kind.INPUT)
                .toArray();
        List<Term> program = Arrays.stream(order).mapToObj(terms::get).toList();
        kinds = program.stream().map(Term::kind).toArray(Term.Kind[]::new);
        lefts = program.stream().mapToInt(Term::left).toArray();
        rights = program.stream().mapToInt(Term::right).toArray();
        numbers = program.stream().mapToDouble(Term::number).toArray();
        solvers = program.stream()
                .flatMap(term -> Stream.ofNullable(term.mesh()))
                .map(mesh -> new MeshSolver(mesh, levels))
                .toArray(MeshSolver[]::new);
    }

    @Override
    public StepFunctions steps() {
        return steps;
    }

    @Override
    public int input(int component) {
        return inputs[component];
    }

    @Override
    public int output(int line) {
        return lines[line];
    }

    @Override
    public void evaluate(boolean mayRise) {
        evaluate(mayRise, steps.levels() == 1);
    }

    @Override
    public void evaluateUnrelated() {
        evaluate(true, true);
    }

    private void evaluate(boolean mayRise, boolean unrelated) {
        int mesh = 0;
        for (int i = 0; i < order.length; i++) {
            if (kinds[i] == Term.Kind.MIN) {
                steps.min(order[i], lefts[i], rights[i], mayRise);
            } else if (kinds[i] == Term.Kind.SUM) {
                steps.sum(order[i], lefts[i], rights[i], numbers[i]);
            } else if (kinds[i] == Term.Kind.SCALE) {
                steps.scale(order[i], lefts[i], numbers[i]);
            } else if (unrelated) {
                solvers[mesh++].solveEachLevel(order[i], steps);
            } else {
                solvers[mesh++].solve(order[i], steps, mayRise);
            }
        }
    }
}
