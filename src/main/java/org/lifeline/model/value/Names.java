package org.lifeline.model.value;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares, sorts and quotes users' names, allowing for case, spaces and typing errors. */
public final class Names {
    private static final int MAX_SHOWN = 80;
    private static final int END_SHOWN = 24;

    /** Orders {@code s_2} before {@code s_10}. */
    public static final Comparator<String> NATURAL_ORDER = Names::compareNaturally;

    private Names() {}

    /** Drops the spaces around a text, no-break and zero-width ones included, and composes its accents. */
    public static String tidy(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        String core = text.substring(from, to);
        for (int i = 0; i < core.length(); i++) {
            if (core.charAt(i) > 127) {
                return Normalizer.normalize(core, Normalizer.Form.NFC).replace('\u00a0', ' ');
            }
        }
        return core;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }

    /** The form in which headers, sheet names, keys and fixed values are compared: lower case, with no separators. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!isSpace(c) && c != '_' && c != '-') {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** True for a tidied text that stands for no value. */
    public static boolean isNoValue(String text) {
        return switch (text) {
            case "", "NA", "null", "NULL", "None" -> true;
            default -> false;
        };
    }

    /** The candidates that are the fewest edits from {@code name}, if they are close enough to be meant. */
    public static List<String> nearest(String name, Collection<String> candidates) {
        String wanted = key(name);
        int best = Math.max(1, Math.min(6, (wanted.length() + 1) / 3));
        List<String> nearest = new ArrayList<>();
        for (String candidate : candidates) {
            int distance = new LevenshteinDistance(best).apply(wanted, key(candidate));
            if (distance >= 0 && distance < best) {
                nearest.clear();
                best = distance;
            }
            if (distance == best) {
                nearest.add(candidate);
            }
        }
        return nearest;
    }

    /** A question that offers the nearest candidates, with a space after it, or nothing if none is near. */
    public static String suggestion(String name, Collection<String> candidates) {
        return didYouMean(nearest(name, candidates));
    }

    public static String didYouMean(List<String> nearest) {
        return nearest.isEmpty()
                ? ""
                : nearest.stream()
                        .limit(3)
                        .map(Names::quote)
                        .collect(Collectors.joining(" or ", "Did you mean ", "? "));
    }

    /** A user's text in quotes, short and on one line, for a message. */
    public static String quote(String text) {
        return '"' + brief(text) + '"';
    }

    /** A user's text, short and on one line. Long names often differ only at their ends, so those are kept. */
    public static String brief(String text) {
        if (text.codePointCount(0, text.length()) <= MAX_SHOWN) {
            return oneLine(text);
        }
        return oneLine(text.substring(0, text.offsetByCodePoints(0, MAX_SHOWN - END_SHOWN)) + "..."
                + text.substring(text.offsetByCodePoints(text.length(), -END_SHOWN)));
    }

    /** A user's text with spaces for its line breaks, and for whatever else XML cannot hold. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints()
                .forEach(c -> line.appendCodePoint(
                        Character.isISOControl(c)
                                        || Character.getType(c) == Character.SURROGATE
                                        || c == 0xfffe
                                        || c == 0xffff
                                ? ' '
                                : c));
        return line.toString();
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** For example {@code a, b and c}, or {@code a, b and 3 more}. */
    public static String listed(List<String> names, int most) {
        int shown = names.size() > most ? most : names.size() - 1;
        return shown <= 0
                ? String.join("", names)
                : String.join(", ", names.subList(0, shown)) + " and "
                        + (names.size() > most ? names.size() - most + " more" : names.get(shown));
    }

    /** A word loses its capital, but a symbol such as PGA or Sa(1.0) keeps it. */
    public static String uncapitalised(String text) {
        return text.matches("(?s)\\p{Lu}\\p{Ll}{3}.*")
                ? text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1)
                : text;
    }

    /** For example {@code a, b}, or {@code a, b and 3 more}. Only the items that are shown are named. */
    public static <T> String firstFew(List<T> items, int most, Function<T, String> name) {
        return items.stream().limit(most).map(name).collect(Collectors.joining(", "))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** For example {@code 1 row} or {@code 12 rows}. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The sentences that are not empty, as one paragraph. */
    public static String paragraph(String... sentences) {
        return Arrays.stream(sentences).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    /** On one line, and safe as text or as a quoted attribute in HTML and XML. */
    public static String inMarkup(String text) {
        return oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static int compareNaturally(String left, String right) {
        int a = 0;
        int b = 0;
        while (a < left.length() && b < right.length()) {
            int endA = endOfDigits(left, a);
            int endB = endOfDigits(right, b);
            boolean numbers = endA > a && endB > b;
            int order = numbers ? compareDigits(left, a, endA, right, b, endB) : left.charAt(a) - right.charAt(b);
            if (order != 0) {
                return order;
            }
            a = numbers ? endA : a + 1;
            b = numbers ? endB : b + 1;
        }
        int longer = Boolean.compare(a < left.length(), b < right.length());
        return longer != 0 ? longer : left.compareTo(right);
    }

    /** Compares two runs of digits as numbers, the shorter as if it had zeros before it. */
    private static int compareDigits(String left, int a, int endA, String right, int b, int endB) {
        for (int place = Math.max(endA - a, endB - b); place > 0; place--) {
            int order = (endA - place < a ? '0' : left.charAt(endA - place))
                    - (endB - place < b ? '0' : right.charAt(endB - place));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
