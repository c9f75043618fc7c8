package org.lifeline.analysis.rare;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** Spellings that parse, but that mean something else in a spreadsheet or with a decimal comma. */
final class ExpressionPitfalls {
    private static final String NUMBER = "(?<![\\w.])[0-9]++";

    private record Pitfall(Pattern spelling, boolean refused, String fault, String remedy) {}

    private static final List<Pitfall> ALL = List.of(
            new Pitfall(
                    Pattern.compile(NUMBER + "(\\.[0-9]*+)?%\\s*[-+\u2212]"),
                    true,
                    "The sign % gives a remainder, and not a percentage.",
                    "Write 5% as 0.05."),
            new Pitfall(
                    Pattern.compile(NUMBER + ",[0-9]"),
                    false,
                    "This comma parts two arguments, and is not a decimal mark.",
                    "Write a decimal point, or put a space after the comma."),
            new Pitfall(
                    Pattern.compile("(?i)\\blog\\s*\\("),
                    false,
                    "log is taken as the natural logarithm, unlike a spreadsheet's LOG.",
                    "Write ln or log10."));

    private ExpressionPitfalls() {}

    static void check(String text, List<Problem> warnings) throws InputException {
        for (Pitfall pitfall : ALL) {
            Matcher found = pitfall.spelling().matcher(text);
            if (found.find()) {
                Problem problem = Problem.inFile("the event", pitfall.fault(), pitfall.remedy())
                        .at(0, "character " + (found.start() + 1), text);
                if (pitfall.refused()) {
                    throw new InputException(problem);
                }
                warnings.add(problem.asWarning());
            }
        }
    }
}
