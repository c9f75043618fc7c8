package org.lifeline.analysis.rare;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.functions.basic.SumFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.PrefixOperator;
import com.ezylang.evalex.operators.booleans.PrefixNotOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import java.util.stream.Stream;

/** Sets EvalEx up to parse an expression as it is read on paper. */
final class ExpressionGrammar {
    /** The library's own is applied to what stands before it, if it follows another prefix. */
    @PrefixOperator(leftAssociative = false)
    private static final class Not extends PrefixNotOperator {}

    private ExpressionGrammar() {}

    static ASTNode parse(String text, Stream<String> functionNames) throws ParseException {
        // The library only parses, so any function of several arguments stands for each of ours.
        MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
        functionNames.forEach(name -> functions.addFunction(name, new SumFunction()));
        ExpressionConfiguration grammar = ExpressionConfiguration.builder()
                .functionDictionary(functions)
                .arraysAllowed(false)
                .structuresAllowed(false)
                .implicitMultiplicationAllowed(false)
                // Level with a sign, so that -2^2 is -4. Any higher, and the parser takes 3 + 2^-1 for 3^2 - 1.
                .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
                .build();
        grammar.getOperatorDictionary().addOperator("!", new Not());
        // Each word is replaced by a sign of its own length, so that positions stay true.
        String signs = text.replaceAll("(?i)\\band\\b", "&& ")
                .replaceAll("(?i)\\bor\\b", "||")
                .replaceAll("(?i)\\bnot\\b", "!  ")
                .replace("**", "^ ")
                .replace('\u2212', '-')
                .replace('\u00a0', ' ');

        return new Expression(signs, grammar).getAbstractSyntaxTree();
    }
}
