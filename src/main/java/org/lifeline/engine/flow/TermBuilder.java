package org.lifeline.engine.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lifeline.engine.flow.Term.Kind;

/**
 * Builds the terms of an output rule. Equal terms are made once, so a bay that serves many lines is worked out once a
 * sample, and whatever is known at compile time is folded away.
 */
final class TermBuilder {
    static final int ZERO = 0;

    private final List<Term> terms = new ArrayList<>();
    private final List<Double> ceilings = new ArrayList<>();
    private final Map<Term, Integer> numbers = new HashMap<>();

    TermBuilder() {
        constant(0);
    }

    List<Term> all() {
        return terms;
    }

    /** A value that the term never exceeds. */
    double ceiling(int term) {
        return ceilings.get(term);
    }

    int constant(double value) {
        return add(new Term(Kind.CONSTANT, 0, 0, value, null), value);
    }

    /** A component's functionality. */
    int input(int component) {
        return add(new Term(Kind.INPUT, component, 0, 0, null), 1);
    }

    /** A function that an evaluator writes by itself. */
    int result() {
        return input(-terms.size());
    }

    int min(int a, int b) {
        if (a == ZERO || b == ZERO) {
            return ZERO;
        }
        if (isNeverAbove(a, b)) {
            return a;
        }
        if (isNeverAbove(b, a)) {
            return b;
        }
        return add(new Term(Kind.MIN, Math.min(a, b), Math.max(a, b), 0, null), Math.min(ceiling(a), ceiling(b)));
    }

    /** The sum of two terms, which need be right only up to {@code enough}. */
    int sum(int a, int b, double enough) {
        if (a == ZERO || b == ZERO) {
            return a == ZERO ? b : a;
        }
        double ceiling = Math.min(enough, ceiling(a) + ceiling(b));
        return isConstant(a) && isConstant(b)
                ? constant(ceiling)
                : add(new Term(Kind.SUM, Math.min(a, b), Math.max(a, b), ceiling, null), ceiling);
    }

    int scale(int term, double factor) {
        if (factor == 1) {
            return term;
        }
        double ceiling = factor * ceiling(term);
        return factor == 0 || isConstant(term)
                ? constant(ceiling)
                : add(new Term(Kind.SCALE, term, 0, factor, null), ceiling);
    }

    int maxFlow(Mesh mesh) {
        return add(new Term(Kind.MAX_FLOW, 0, 0, 0, mesh), mesh.enough());
    }

    /** True if the term is known never to be below the value. */
    boolean isAtLeast(int term, double value) {
        return isConstant(term) && ceiling(term) >= value;
    }

    private boolean isNeverAbove(int a, int b) {
        Term term = terms.get(a);
        return a == b
                || (isConstant(b) && ceiling(a) <= ceiling(b))
                || (term.kind() == Kind.MIN && (term.left() == b || term.right() == b));
    }

    private boolean isConstant(int term) {
        return terms.get(term).kind() == Kind.CONSTANT;
    }

    private int add(Term term, double ceiling) {
        Integer known = numbers.putIfAbsent(term, terms.size());
        if (known != null) {
            return known;
        }
        terms.add(term);
        ceilings.add(ceiling);
        return terms.size() - 1;
    }
}
