package org.lifeline.format.workbook;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates OpenFormula, such as {@code of:=SUM([$costs.A1:.A3];1)}, into Excel's {@code SUM(costs!A1:A3,1)}. */
final class OdsFormula {
    private static final String QUOTED = "'(?:[^']++|'')*+'";
    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"]++|\"\")*+\"|\\[((?:" + QUOTED
            + "|[^\\]'])*+)]|COM\\.MICROSOFT\\.|LEGACY\\.|#REF!|#DIV/0!|#(?:VALUE|NUM|NULL)!|\\$\\$|[;|~!]");
    private static final String END = "\\$?(" + QUOTED + "|[^.':#]*+)\\.([$A-Z0-9]++)";
    private static final Pattern RANGE = Pattern.compile(END + "(?::" + END + ")?");

    private OdsFormula() {}

    /** Empty if the formula refers to another file. */
    static Optional<String> toExcel(String formula) {
        Matcher token = TOKEN.matcher(formula.replaceFirst("^([a-z]+:)?=?", ""));
        if (formula.startsWith("msoxl:")) {
            return Optional.of(token.appendTail(new StringBuilder()).toString());
        }
        StringBuilder excel = new StringBuilder();
        while (token.find()) {
            Optional<String> text = token.group(1) == null ? Optional.of(symbol(token.group())) : range(token.group(1));
            if (text.isEmpty()) {
                return text;
            }
            token.appendReplacement(excel, Matcher.quoteReplacement(text.get()));
        }
        return Optional.of(token.appendTail(excel).toString());
    }

    /** A reference without its brackets; empty if it is to another file. */
    static Optional<String> range(String reference) {
        Matcher range = RANGE.matcher(reference);
        if (!range.matches()) {
            return reference.contains("#REF!") ? Optional.of("#REF!") : Optional.empty();
        }
        String first = unquoted(range.group(1));
        String last = range.group(3) == null ? "" : unquoted(range.group(3));
        String sheets = last.isEmpty() || last.equals(first) ? first : first + ":" + last;
        return Optional.of((sheets.isEmpty() ? "" : "'" + sheets + "'!")
                + range.group(2)
                + (range.group(4) == null ? "" : ":" + range.group(4)));
    }

    private static String unquoted(String sheet) {
        return sheet.startsWith("'") ? sheet.substring(1, sheet.length() - 1) : sheet;
    }

    private static String symbol(String text) {
        return switch (text) {
            case ";", "~" -> ",";
            case "|" -> ";";
            case "!" -> " ";
            case "COM.MICROSOFT." -> "_xlfn.";
            case "LEGACY.", "$$" -> "";
            default -> text;
        };
    }
}
