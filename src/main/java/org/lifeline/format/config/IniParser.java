package org.lifeline.format.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.SizeLimits;

/**
 * Parses the {@code KEY = value} lines of an {@code .ini} or {@code .conf} file. A value is a Python-style literal, or
 * else plain text. Nothing is ever evaluated, which is also why no INI library serves: lists run over several lines.
 */
final class IniParser {
    private static final Pattern SKIPPED = Pattern.compile("\\s*+([#;].*|\\[[^\\]]*+\\]\\s*+([#;].*)?)?");
    private static final Pattern KEY = Pattern.compile("[ \t]*+([^=:\n]*+)[=:][ \t]*+");
    private static final Pattern QUOTE = Pattern.compile("([rRuU]?)(\"\"\"|'''|\"|')");
    private static final Pattern REMARK = Pattern.compile("(^|\\s)[#;].*");
    /** In {@code 5 ; 10 ; 20} the semicolons part numbers, and start no remark. */
    private static final Pattern ITEM_SEPARATOR = Pattern.compile("(?<=[0-9%])\\s++;(?=\\s*+[-0-9.,%]++\\s*+($|[;#]))");

    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

    private final String text;
    private final String file;
    private int at;
    private int line = 1;
    private String key = "";
    private int keyLine;

    private IniParser(String text, String file) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        this.file = file;
    }

    static ConfigValue.Members parse(String text, String file) throws InputException {
        return new IniParser(text, file).members();
    }

    private ConfigValue.Members members() throws InputException {
        List<ConfigValue.Member> members = new ArrayList<>();
        while (at < text.length()) {
            if (!SKIPPED.matcher(Names.tidy(restOfLine())).matches()) {
                members.add(assignment());
            }
            advanceTo(at + restOfLine().length() + 1);
        }
        return new ConfigValue.Members(members);
    }

    private ConfigValue.Member assignment() throws InputException {
        Matcher start = matcher(KEY);
        if (!start.lookingAt()) {
            throw new InputException(Problem.inFile(
                            file,
                            "This line is not of the form KEY = value.",
                            "Correct it, or start it with # to make it a comment.")
                    .at(line, null, restOfLine()));
        }
        key = Names.tidy(start.group(1));
        keyLine = line;
        advanceTo(start.end());
        if (!matcher(QUOTE).lookingAt() && "[({".indexOf(peek()) < 0) {
            boolean list = Setting.named(key).filter(Setting::isList).isPresent();
            String written = list ? ITEM_SEPARATOR.matcher(restOfLine()).replaceAll(";") : restOfLine();
            return new ConfigValue.Member(key, bare(REMARK.matcher(written).replaceFirst("")), keyLine);
        }
        ConfigValue value = value(1);
        if (!restOfLine().matches("\\s*+([#;].*)?")) {
            throw fault("There is more after the value, and expressions are not evaluated.", "Write the value itself.");
        }
        return new ConfigValue.Member(key, value, keyLine);
    }

    private ConfigValue value(int depth) throws InputException {
        Matcher quote = matcher(QUOTE);
        if (quote.lookingAt()) {
            advanceTo(quote.end());
            return new ConfigValue.Scalar(quoted(quote.group(2), quote.group(1).equalsIgnoreCase("r")), true);
        }
        int bracket = "[({".indexOf(peek());
        if (bracket >= 0) {
            if (depth > SizeLimits.NESTING) {
                throw InputException.pastLimit(
                        file, "The nesting of " + Names.brief(key), SizeLimits.NESTING, "levels");
            }
            return collection("])}".charAt(bracket), depth);
        }
        int end = at;
        while (end < text.length() && ",:])}#\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        String word = text.substring(at, end);
        advanceTo(end);
        return bare(word);
    }

    private ConfigValue collection(char closing, int depth) throws InputException {
        List<ConfigValue> items = new ArrayList<>();
        List<ConfigValue.Member> members = new ArrayList<>();
        advanceTo(at + 1);
        for (skipSpace(); peek() != closing; skipSpace()) {
            int itemLine = line;
            ConfigValue item = value(depth + 1);
            skipSpace();
            if (closing == '}' && peek() == ':') {
                advanceTo(at + 1);
                skipSpace();
                members.add(new ConfigValue.Member(item.display(), value(depth + 1), itemLine));
                skipSpace();
            } else {
                items.add(item);
            }
            if (peek() == ',') {
                advanceTo(at + 1);
            } else if (peek() != closing) {
                throw fault(
                        "The list is not closed, or lacks a comma.",
                        "Put commas between its items and " + closing + " at its end.");
            }
        }
        advanceTo(at + 1);
        if (!members.isEmpty() && !items.isEmpty()) {
            throw fault("Some of the values between the braces have no name.", "Write each as name: value.");
        }
        return members.isEmpty() ? new ConfigValue.Items(items) : new ConfigValue.Members(members);
    }

    private String quoted(String quote, boolean raw) throws InputException {
        StringBuilder content = new StringBuilder();
        while (!text.startsWith(quote, at)) {
            if (at >= text.length() || (peek() == '\n' && quote.length() == 1)) {
                throw fault("The text has no closing quotation mark.", "End it with " + quote + ".");
            }
            // Other backslashes stay, since they are far likelier to be in a Windows path than to mean a tab.
            boolean escape =
                    !raw && peek() == '\\' && at + 1 < text.length() && "\\'\"".indexOf(text.charAt(at + 1)) >= 0;
            advanceTo(at + (escape ? 2 : 1));
            content.append(text.charAt(at - 1));
        }
        advanceTo(at + quote.length());
        return content.toString();
    }

    private static ConfigValue bare(String word) {
        String tidy = Names.tidy(word);
        return switch (tidy) {
            case "None" -> ConfigValue.Scalar.NULL;
            case "True", "False" -> new ConfigValue.Scalar(tidy.toLowerCase(Locale.ROOT), false);
            default ->
                new ConfigValue.Scalar(
                        tidy.replaceFirst("^[\u201c\u2018](.*)[\u201d\u2019]$", "$1"),
                        !JSON_NUMBER.matcher(tidy).matches());
        };
    }

    private void skipSpace() {
        while (Character.isWhitespace(peek()) || peek() == '#') {
            advanceTo(at + (peek() == '#' ? restOfLine().length() : 1));
        }
    }

    private Matcher matcher(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : 0;
    }

    private String restOfLine() {
        int end = text.indexOf('\n', at);
        return text.substring(at, end < 0 ? text.length() : end);
    }

    private void advanceTo(int position) {
        for (; at < Math.min(position, text.length()); at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }

    private InputException fault(String what, String remedy) {
        return new InputException(
                Problem.inFile(file, what, remedy).at(keyLine, key, restOfLine().strip()));
    }
}
