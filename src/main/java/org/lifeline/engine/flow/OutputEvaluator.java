package org.lifeline.engine.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Works an output rule through for one sample after another, on one thread, allocating nothing. */
public final class OutputEvaluator {
    private final Steps steps;
    private final int[] inputs;
    private final int[] lines;
    private final int[] order;
    private final Term[] program;
    private final MeshSolver[] solvers;

    OutputEvaluator(List<Term> terms, int[] inputTerms, int[] lines, int levels) {
        this.steps = new Steps(terms.size(), levels);
        this.lines = lines;
        BitSet live = new BitSet();
        Arrays.stream(lines).forEach(live::set);
        for (int term = live.length() - 1; term >= 0; term = live.previousSetBit(term - 1)) {
            terms.get(term).operands().forEach(live::set);
        }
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
        program = Arrays.stream(order).mapToObj(terms::get).toArray(Term[]::new);
        solvers = Arrays.stream(program)
                .flatMap(term -> Stream.ofNullable(term.mesh()))
                .map(mesh -> new MeshSolver(mesh, levels))
                .toArray(MeshSolver[]::new);
    }

    /** Where the inputs are written, after clearing it, and where the lines' outputs are read. */
    public Steps steps() {
        return steps;
    }

    /** The function that takes a component's functionality, or -1 if no line depends on it. */
    public int input(int component) {
        return inputs[component];
    }

    /** The function that holds a line's output, as a fraction of the nominal output. */
    public int output(int line) {
        return lines[line];
    }

    /** @param mayRise false promises that no input rises along the levels */
    public void evaluate(boolean mayRise) {
        int mesh = 0;
        for (int i = 0; i < program.length; i++) {
            Term term = program[i];
            if (term.kind() == Term.Kind.MIN) {
                steps.min(order[i], term.left(), term.right(), mayRise);
            } else if (term.kind() == Term.Kind.SUM) {
                steps.sum(order[i], term.left(), term.right(), term.number());
            } else if (term.kind() == Term.Kind.SCALE) {
                steps.scale(order[i], term.left(), term.number());
            } else {
                solvers[mesh++].solve(order[i], steps, mayRise);
            }
        }
    }
}
