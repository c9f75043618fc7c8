package org.lifeline.engine.flow;

import static org.lifeline.engine.flow.DropProgram.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifeline.engine.flow.DropProgram.Drops;
import org.lifeline.engine.flow.DropProgram.Operation;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;

/**
 * Turns terms into a {@link DropProgram}. Values are worked out by the arithmetic of {@link TermEvaluator}, so the two
 * agree to the bit. It gives up where a capacity has many values, or a mesh is large or may carry part of its flow.
 */
final class DropCompiler {
    private static final int MOST_VALUES = 24;
    private static final int MOST_MESH_NODES = 16;

    /** Beyond this, the rows take much memory and step functions are about as fast. */
    private static final int MOST_ROWS_PER_TERM = 16;

    /** Stands for a drop before the first level, which needs no row. */
    private static final int AT_ONCE = -1;

    private final List<Component> components;
    private final Drops[] ofTerm;
    private final int[][][] reachedAt;
    private final List<Operation> operations = new ArrayList<>();

    /** An operation's row is empty until it is known to be needed. */
    private final List<int[]> rows = new ArrayList<>();

    private DropCompiler(List<Component> components, int terms, int[][][] reachedAt, int[] never) {
        this.components = components;
        this.reachedAt = reachedAt;
        ofTerm = new Drops[terms];
        rows.add(never);
    }

    /** See {@link OutputRule#dropProgram}. */
    static Optional<DropProgram> compile(
            List<Component> components, List<Term> terms, int[] lines, int[][][] reachedAt, int[] never) {
        DropCompiler compiler = new DropCompiler(components, terms.size(), reachedAt, never);
        BitSet live = Term.neededFor(lines, terms);
        int mostRows = MOST_ROWS_PER_TERM * live.cardinality();
        for (int term = live.nextSetBit(0); term >= 0; term = live.nextSetBit(term + 1)) {
            Drops drops = compiler.dropsOf(terms.get(term));
            if (drops == null || drops.values().length > MOST_VALUES || compiler.rows.size() > mostRows) {
                return Optional.empty();
            }
            compiler.ofTerm[term] = drops;
        }
        return Optional.of(compiler.programFor(lines));
    }

    private @Nullable Drops dropsOf(Term term) {
        return switch (term.kind()) {
            case CONSTANT -> constant(term.number());
            case INPUT -> input(term.left());
            case MIN, SUM -> combine(term, ofTerm[term.left()], ofTerm[term.right()]);
            case SCALE -> combine(term, ofTerm[term.left()], constant(term.number()));
            case MAX_FLOW -> maxFlow(Objects.requireNonNull(term.mesh()));
        };
    }

    private static Drops constant(double value) {
        return new Drops(new double[] {value}, new int[] {NEVER});
    }

    private Drops input(int component) {
        ComponentType type = components.get(component).type();
        int states = type.states().size();
        double[] values = new double[states + 1];
        int[] own = new int[states + 1];
        values[0] = type.functionality(states);
        int size = 1;
        for (int rank = states - 1; rank >= 0; rank--) {
            if (type.functionality(rank) > values[size - 1]) {
                values[size] = type.functionality(rank);
                own[size++] = rows.size();
                rows.add(reachedAt[component][rank]);
            }
        }
        return new Drops(Arrays.copyOf(values, size), Arrays.copyOf(own, size));
    }

    /** The result keeps a value for as long as any pair of the operands' values that gives it lasts. */
    private Drops combine(Term term, Drops left, Drops right) {
        double[] values = valuesOf(term, left.values(), right.values());
        int[] own = new int[values.length];
        for (int index = 1; index < values.length; index++) {
            own[index] = AT_ONCE;
            // The more the left has, the less the right needs. A pair counts only if the right needs less than before.
            int least = right.values().length;
            for (int ofLeft = 0; ofLeft < left.values().length; ofLeft++) {
                int before = least;
                while (least > 0 && apply(term, left.values()[ofLeft], right.values()[least - 1]) >= values[index]) {
                    least--;
                }
                if (least < before) {
                    own[index] = later(own[index], earlier(left.rows()[ofLeft], right.rows()[least]));
                }
            }
        }
        return new Drops(values, own);
    }

    private static double[] valuesOf(Term term, double[] left, double[] right) {
        double[] values = new double[left.length * right.length];
        for (int pair = 0; pair < values.length; pair++) {
            values[pair] = apply(term, left[pair / right.length], right[pair % right.length]);
        }
        Arrays.sort(values);
        int size = 1;
        for (double value : values) {
            if (value > values[size - 1]) {
                values[size++] = value;
            }
        }
        return Arrays.copyOf(values, size);
    }

    private static double apply(Term term, double left, double right) {
        if (term.kind() == Term.Kind.SCALE) {
            return left * right;
        }
        return term.kind() == Term.Kind.SUM ? Math.min(term.number(), left + right) : Math.min(left, right);
    }

    /**
     * Where each link carries nothing or enough, the flow lasts as long as the longest-lasting path. That is found by
     * taking out one node after another, and joining its neighbours through it.
     */
    private @Nullable Drops maxFlow(Mesh mesh) {
        if (mesh.nodes() > MOST_MESH_NODES || mesh.enough() <= MeshSolver.NEGLIGIBLE) {
            return null;
        }
        int[][] lasts = new int[mesh.nodes()][mesh.nodes()];
        for (int[] from : lasts) {
            Arrays.fill(from, AT_ONCE);
        }
        for (Mesh.Link link : mesh.links()) {
            Drops forward = ofTerm[link.forward()];
            Drops backward = ofTerm[link.backward()];
            if (mayCarryPart(forward, mesh.enough()) || mayCarryPart(backward, mesh.enough())) {
                return null;
            }
            lasts[link.from()][link.to()] = untilNothing(forward);
            lasts[link.to()][link.from()] = untilNothing(backward);
        }
        for (int through = mesh.nodes() - 1; through > Mesh.SINK; through--) {
            for (int from = 0; from < through; from++) {
                for (int to = 0; to < through; to++) {
                    if (from != to) {
                        lasts[from][to] = later(lasts[from][to], earlier(lasts[from][through], lasts[through][to]));
                    }
                }
            }
        }
        int row = lasts[Mesh.SOURCE][Mesh.SINK];
        return row == AT_ONCE ? constant(0) : new Drops(new double[] {0, mesh.enough()}, new int[] {NEVER, row});
    }

    private static boolean mayCarryPart(Drops capacity, double enough) {
        int least = leastPositive(capacity);
        return least < capacity.values().length && capacity.values()[least] < enough;
    }

    private static int untilNothing(Drops capacity) {
        int least = leastPositive(capacity);
        return least < capacity.rows().length ? capacity.rows()[least] : AT_ONCE;
    }

    private static int leastPositive(Drops capacity) {
        return capacity.values()[0] > 0 ? 0 : 1;
    }

    private int earlier(int left, int right) {
        if (left == AT_ONCE || right == NEVER || left == right) {
            return left;
        }
        return right == AT_ONCE || left == NEVER ? right : add(true, left, right);
    }

    private int later(int left, int right) {
        if (left == NEVER || right == AT_ONCE || left == right) {
            return left;
        }
        return right == NEVER || left == AT_ONCE ? right : add(false, left, right);
    }

    private int add(boolean earlier, int left, int right) {
        operations.add(new Operation(rows.size(), earlier, left, right));
        rows.add(new int[0]);
        return rows.size() - 1;
    }

    /** Leaves out the rows that no line needs, such as those of values above a later cap. */
    private DropProgram programFor(int[] lines) {
        BitSet needed = new BitSet();
        List<Drops> ofLines = new ArrayList<>();
        for (int line : lines) {
            ofLines.add(ofTerm[line]);
            for (int row : ofTerm[line].rows()) {
                needed.set(row);
            }
        }
        for (int index = operations.size() - 1; index >= 0; index--) {
            Operation operation = operations.get(index);
            if (needed.get(operation.row())) {
                rows.set(operation.row(), new int[rows.get(NEVER).length]);
                needed.set(operation.left());
                needed.set(operation.right());
            }
        }
        operations.removeIf(operation -> !needed.get(operation.row()));
        return new DropProgram(rows.toArray(new int[0][]), operations, ofLines);
    }
}
