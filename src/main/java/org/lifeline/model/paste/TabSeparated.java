package org.lifeline.model.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lifeline.model.value.Numbers;

/** Blocks of cells as Excel and LibreOffice put them on the clipboard. */
public final class TabSeparated {
    /** A quoted field is one only if its closing quote ends it; spreadsheets leave other quotes as they are. */
    private static final Pattern FIELD =
            Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\t\r\n]*+))(\t|\r\n|\r|\n|\\z)");

    private TabSeparated() {}

    public static List<List<String>> parse(String text) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        Matcher field = FIELD.matcher(text);
        while (field.find() && (field.start() < text.length() || !row.isEmpty())) {
            row.add(unguard(
                    field.group(1) == null ? field.group(2) : field.group(1).replace("\"\"", "\"")));
            if (!field.group(3).equals("\t")) {
                rows.add(row);
                row = new ArrayList<>();
            }
        }
        return rows;
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe before it, which parsing takes off. */
    public static String format(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(TabSeparated::field).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String unguard(String text) {
        return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text) {
        String bare = text.replaceFirst("^'+", "");
        return !bare.isEmpty()
                && "=+-@".indexOf(bare.charAt(0)) >= 0
                && Numbers.parse(bare).isEmpty();
    }

    private static String field(String text) {
        String guarded = needsGuard(text) ? "'" + text : text;
        boolean quoted = guarded.startsWith("\"") || guarded.chars().anyMatch(c -> c == '\t' || c == '\n' || c == '\r');
        return quoted ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }
}
