package org.lifeline.model.paste;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Infers a pasted block's decimal mark from its own numbers, since it may come from a program in another language. */
final class PastedNumbers {
    private static final Pattern POINT_MAY_GROUP = Pattern.compile("[+-]?[1-9][0-9]{0,2}\\.[0-9]{3}");
    private static final Pattern ONE_COMMA_LAST = Pattern.compile("[^,]*+,[^,.]*+");

    private PastedNumbers() {}

    /**
     * The locale in which to read {@code 1,250}.
     *
     * @param texts those that go into numeric columns
     */
    static Locale localeOf(List<String> texts, Locale user) throws InputException {
        List<String> numbers = texts.stream()
                .map(Names::tidy)
                .filter(text -> Numbers.parse(text).isPresent())
                .toList();
        if (numbers.stream()
                .anyMatch(text -> text.lastIndexOf('.') > text.lastIndexOf(',')
                        && !POINT_MAY_GROUP.matcher(text).matches())) {
            return Locale.ROOT;
        }
        boolean comma = DecimalFormatSymbols.getInstance(user).getDecimalSeparator() == ','
                || numbers.stream()
                        .anyMatch(text -> ONE_COMMA_LAST.matcher(text).matches());
        for (String text : numbers) {
            if (comma && POINT_MAY_GROUP.matcher(text).matches()) {
                throw Paste.refusal(
                        "Where the decimal mark is a comma, " + Names.quote(text) + " may mean " + text.replace(".", "")
                                + " or " + text.replace('.', ',') + ".",
                        "Copy the numbers without thousands separators, and with a decimal comma.");
            }
        }
        return comma ? Locale.GERMAN : Locale.ROOT;
    }
}
