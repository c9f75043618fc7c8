package org.lifeline.format.hazard;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Matches ids that spreadsheets and scripts have respelled: 1, 001, 1.0 and 1e+00 are one id, and so are a1 and A1. */
final class IdSpellings implements Serializable {
    private static final Pattern WHOLE_NUMBER =
            Pattern.compile("\\+?[0-9]{1,30}([.,]0*)?|[0-9](\\.[0-9]{1,20})?[eE]\\+[0-9]{2}");

    private static final Pattern PREFIX = Pattern.compile("^[A-Za-z]+[ _-]?");

    private final Map<String, List<String>> idsByKey;

    IdSpellings(Collection<String> ids) {
        idsByKey = ids.stream().distinct().collect(Collectors.groupingBy(IdSpellings::key));
    }

    static String key(String id) {
        return !id.isEmpty() && id.charAt(0) <= '9' && WHOLE_NUMBER.matcher(id).matches()
                ? new BigDecimal(id.replace(',', '.')).stripTrailingZeros().toPlainString()
                : id.toLowerCase(Locale.ROOT);
    }

    /** True for an id such as S1, where 1 is a known one. */
    boolean hasNumberOf(String id) {
        return !id.isEmpty()
                && id.charAt(0) > '9'
                && idsByKey.containsKey(key(PREFIX.matcher(id).replaceFirst("")));
    }

    /** The id itself if it is a known one, or else each known id that it is a spelling of. */
    List<String> meanings(String id) {
        List<String> alike = idsByKey.getOrDefault(key(id), List.of());
        return alike.contains(id) ? List.of(id) : alike;
    }
}
