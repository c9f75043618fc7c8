package org.lifeline.analysis.rare;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.SizeLimits;

/** A condition on the entries y1 to yn, and perhaps on a load h. The text is parsed into a tree, and never run as code. */
public final class LimitState {
    private static final int LONGEST = 20_000;
    private static final double ROUNDING = 1e-13;
    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.of(
            "abs",
            Math::abs,
            "sqrt",
            Math::sqrt,
            "exp",
            Math::exp,
            "ln",
            Math::log,
            "log",
            Math::log,
            "log10",
            Math::log10,
            "sin",
            Math::sin,
            "cos",
            Math::cos,
            "tan",
            Math::tan,
            "atan",
            Math::atan);
    private static final Map<String, DoubleBinaryOperator> OF_SEVERAL =
            Map.of("min", Math::min, "max", Math::max, "sum", Double::sum);
    private static final Map<String, DoubleBinaryOperator> ARITHMETIC = Map.of(
            "+",
            Double::sum,
            "-",
            (a, b) -> a - b,
            "*",
            (a, b) -> a * b,
            "/",
            (a, b) -> a / b,
            "^",
            Math::pow,
            "%",
            (a, b) -> a % b);
    private static final Map<String, DoubleBinaryOperator> COMPARISONS = Map.of(
            ">",
            (a, b) -> a - b,
            "<",
            (a, b) -> b - a,
            ">=",
            (a, b) -> not(b - a),
            "<=",
            (a, b) -> not(a - b),
            "=",
            (a, b) -> not(Math.abs(a - b)),
            "==",
            (a, b) -> not(Math.abs(a - b)),
            "!=",
            (a, b) -> Math.abs(a - b),
            "<>",
            (a, b) -> Math.abs(a - b));

    private final String text;
    private final List<RandomVariable> variables;
    private final int entries;
    private final SortedSet<Integer> used = new TreeSet<>();
    private final Term root;

    /** How many continuous entries the parsing has passed. */
    private int continuousMet;

    /** A number; or a condition, as a margin that is above 0 where it holds and tells a search how near it is elsewhere. */
    private record Term(boolean condition, ToDoubleFunction<double[]> value) {
        ToDoubleFunction<double[]> number() {
            return !condition
                    ? value
                    : values -> {
                        double margin = value.applyAsDouble(values);
                        return Double.isNaN(margin) ? margin : margin > 0 ? 1 : 0;
                    };
        }
    }

    public LimitState(String text, List<RandomVariable> variables, List<Problem> warnings) throws InputException {
        this.text = text;
        this.variables = variables;
        entries = variables.size();
        root = term(parse(), 0);
        ExpressionPitfalls.check(text, warnings);
        if (!root.condition()) {
            throw fault(0, "This is a number, and not a condition.", "Say when it fails, such as by adding < 0.");
        }
    }

    public boolean usesLoad() {
        return used.contains(entries);
    }

    int[] used() {
        return used.headSet(entries).stream().mapToInt(Integer::intValue).toArray();
    }

    /** @param values the entries, and then the load */
    double margin(double[] values) {
        return root.value().applyAsDouble(values);
    }

    static double not(double margin) {
        return margin == 0 ? Double.MIN_NORMAL : -margin;
    }

    private ASTNode parse() throws InputException {
        if (text.length() > LONGEST) {
            throw InputException.pastLimit("the event", "Its length", LONGEST, "characters");
        }
        try {
            return ExpressionGrammar.parse(text, Stream.concat(OF_ONE.keySet().stream(), OF_SEVERAL.keySet().stream()));
        } catch (ParseException invalid) {
            throw fault(
                    invalid.getStartPosition(),
                    Names.brief(String.valueOf(invalid.getMessage())) + ".",
                    "Write a condition such as y1 + y2 > 7, with decimal points.");
        } catch (RuntimeException unparsed) {
            throw fault(0, "This is not an expression.", "Write a condition such as y1 + y2 > 7.");
        }
    }

    private Term term(ASTNode node, int depth) throws InputException {
        if (depth > SizeLimits.NESTING) {
            throw InputException.pastLimit("the event", "Its nesting", SizeLimits.NESTING, "levels");
        }
        Token token = node.getToken();
        if (token.getType() == Token.TokenType.INFIX_OPERATOR) {
            return chain(node, depth);
        }
        String name = token.getValue().toLowerCase(Locale.ROOT);
        List<Term> operands = new ArrayList<>();
        for (ASTNode operand : node.getParameters()) {
            operands.add(term(operand, depth + 1));
        }
        return switch (token.getType()) {
            case NUMBER_LITERAL ->
                constant(Numbers.parse(name)
                        .orElseThrow(() -> fault(
                                token.getStartPosition(), "This is not a number.", "Write it with a decimal point.")));
            case VARIABLE_OR_CONSTANT -> variable(name, token);
            case PREFIX_OPERATOR ->
                name.equals("!")
                        ? new Term(true, of(conditionOf(operands.get(0), token), LimitState::not))
                        : new Term(false, of(operands.get(0).number(), value -> name.equals("-") ? -value : value));
            case FUNCTION -> function(name, operands, token);
            default ->
                throw fault(
                        token.getStartPosition(),
                        "This cannot stand here.",
                        "Use numbers, y1 to y" + entries + ", operators and functions.");
        };
    }

    /** A long sum is no nesting, so operators that follow each other are taken in a loop. */
    private Term chain(ASTNode last, int depth) throws InputException {
        Deque<ASTNode> links = new ArrayDeque<>();
        ASTNode first = last;
        for (;
                first.getToken().getType() == Token.TokenType.INFIX_OPERATOR;
                first = first.getParameters().get(0)) {
            links.push(first);
        }
        int continuousBefore = continuousMet;
        Term start = term(first, depth + 1);
        boolean condition = start.condition();
        List<DoubleBinaryOperator> operators = new ArrayList<>();
        List<ToDoubleFunction<double[]>> rights = new ArrayList<>();
        for (ASTNode link : links) {
            Token token = link.getToken();
            Term right = term(link.getParameters().get(1), depth + 1);
            boolean logical = token.getValue().equals("&&") || token.getValue().equals("||");
            if (logical ? !condition : condition && COMPARISONS.containsKey(token.getValue())) {
                throw fault(
                        token.getStartPosition(),
                        logical ? "This joins conditions, not numbers." : "A condition cannot be compared.",
                        "Write whole comparisons, such as y1 > 1 and y1 < 2.");
            }
            DoubleBinaryOperator exact = logical
                    ? (token.getValue().equals("&&") ? Math::min : Math::max)
                    : Objects.requireNonNull(
                            COMPARISONS.getOrDefault(token.getValue(), ARITHMETIC.get(token.getValue())));
            DoubleBinaryOperator operator =
                    continuousMet == continuousBefore ? withTies(token.getValue(), exact) : exact;
            operators.add(
                    condition && !logical
                            ? (margin, number) ->
                                    operator.applyAsDouble(Double.isNaN(margin) ? margin : margin > 0 ? 1 : 0, number)
                            : operator);
            rights.add(logical ? conditionOf(right, token) : right.number());
            condition = !ARITHMETIC.containsKey(token.getValue());
        }
        return new Term(condition, folded(start.value(), operators, rights));
    }

    /** Discrete entries meet a bound exactly, so rounding must not decide it: 0.1 + 0.2 is not above 0.3. */
    private static DoubleBinaryOperator withTies(String sign, DoubleBinaryOperator operator) {
        if (!COMPARISONS.containsKey(sign) && !sign.equals("+") && !sign.equals("-")) {
            return operator;
        }
        return (a, b) -> operator.applyAsDouble(
                Math.abs(Math.abs(a) - Math.abs(b)) < ROUNDING * Math.abs(b) ? Math.copySign(b, a) : a, b);
    }

    private Term function(String name, List<Term> operands, Token token) throws InputException {
        DoubleUnaryOperator single = OF_ONE.get(name);
        if (operands.isEmpty() || (single != null && operands.size() > 1)) {
            throw fault(
                    token.getStartPosition(),
                    "The function " + name + " has the wrong number of arguments.",
                    single == null ? "Give it some." : "Give it one, with a decimal point.");
        }
        return new Term(
                false,
                single != null
                        ? of(operands.get(0).number(), single)
                        : folded(
                                operands.get(0).number(),
                                Collections.nCopies(operands.size() - 1, Objects.requireNonNull(OF_SEVERAL.get(name))),
                                operands.stream().skip(1).map(Term::number).toList()));
    }

    private Term variable(String name, Token token) throws InputException {
        if (name.equals("pi")) {
            return constant(Math.PI);
        }
        int index = name.equals("h")
                ? entries
                : name.matches("y[1-9][0-9]{0,8}") && Integer.parseInt(name.substring(1)) <= entries
                        ? Integer.parseInt(name.substring(1)) - 1
                        : -1;
        if (index < 0) {
            throw fault(
                    token.getStartPosition(),
                    "There is no variable " + Names.quote(token.getValue()) + ".",
                    "Use y1 to y" + entries + ", and h for the load.");
        }
        used.add(index);
        if (index < entries
                && !Set.of(DistributionFamily.BN, DistributionFamily.DS)
                        .contains(variables.get(index).family())) {
            continuousMet++;
        }
        return new Term(false, values -> values[index]);
    }

    private ToDoubleFunction<double[]> conditionOf(Term term, Token token) throws InputException {
        if (!term.condition()) {
            throw fault(
                    token.getStartPosition(),
                    "This needs a condition, not a number.",
                    "Write whole comparisons, in brackets after a not.");
        }
        return term.value();
    }

    private static Term constant(double value) {
        return new Term(false, values -> value);
    }

    private static ToDoubleFunction<double[]> of(ToDoubleFunction<double[]> operand, DoubleUnaryOperator function) {
        return values -> function.applyAsDouble(operand.applyAsDouble(values));
    }

    private static ToDoubleFunction<double[]> folded(
            ToDoubleFunction<double[]> first,
            List<DoubleBinaryOperator> operators,
            List<ToDoubleFunction<double[]>> others) {
        return values -> {
            double result = first.applyAsDouble(values);
            for (int index = 0; index < others.size(); index++) {
                result = operators
                        .get(index)
                        .applyAsDouble(result, others.get(index).applyAsDouble(values));
            }
            return result;
        };
    }

    private InputException fault(int position, String what, String remedy) {
        return new InputException(
                Problem.inFile("the event", what, remedy).at(0, position > 0 ? "character " + position : null, text));
    }
}
