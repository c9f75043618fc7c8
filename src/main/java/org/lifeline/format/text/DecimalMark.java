package org.lifeline.format.text;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which mark a file's numbers use for decimals. It settles whether {@code 1,250} and {@code 1.250} are thousands. */
public enum DecimalMark {
    POINT,
    COMMA;

    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?[0-9]*+([.,])[0-9]++([eE][+-]?[0-9]++)?");

    /** Judged by the numbers that can be read in only one way. With none, semicolons imply decimal commas. */
    static DecimalMark of(String someRows, char delimiter) {
        if (delimiter == ',') {
            return POINT;
        }
        Set<String> marks = Arrays.stream(someRows.split("[\\s\";|]+", -1))
                .filter(field -> !GROUPED.matcher(field).matches())
                .map(DECIMAL::matcher)
                .filter(Matcher::matches)
                .map(number -> number.group(1))
                .collect(Collectors.toSet());
        boolean bySemicolons = marks.isEmpty() && delimiter == ';' && someRows.contains(",");
        return marks.equals(Set.of(",")) || bySemicolons ? COMMA : POINT;
    }

    /** True for a text whose only mark is the other one, and stands before three digits. */
    boolean makesDoubtful(String text) {
        return text.indexOf(this == COMMA ? '.' : ',') >= 0
                && GROUPED.matcher(text).matches();
    }
}
