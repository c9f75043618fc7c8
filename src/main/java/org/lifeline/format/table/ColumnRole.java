package org.lifeline.format.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.value.Names;

/**
 * What a column is for, and how well a header says so.
 *
 * @param name the word by which a user chooses its column, as in {@code --column intensity=PGA}
 * @param fit 0 for a header that does not name it; of the others the highest wins
 */
public record ColumnRole(String name, ToIntFunction<String> fit) {
    public static final String INTENSITY = "intensity";

    private static final Pattern ANY_INTENSITY =
            Pattern.compile("(hazard)?intensity(measure)?(level|value)?|iml?|load|h|edp|demand|groundmotion");
    private static final Pattern VAGUE_INTENSITY = Pattern.compile("level|value|x|speed|velocity|acceleration|height");

    /** A bound of a range is not taken for the best estimate unasked. */
    private static final Pattern BOUND = Pattern.compile(
            "(?i).*(percentile|fractile|quantile|(?<![a-z])(upper|lower|p[0-9]{2}|q[0-9.]{2,4})(?![a-z0-9])|[0-9](th|%)).*");

    /** @param patterns over a header's {@link #key}, the most telling first */
    public static ColumnRole named(String name, String... patterns) {
        List<Pattern> compiled = Arrays.stream(patterns).map(Pattern::compile).toList();
        return new ColumnRole(name, header -> {
            String key = key(header);
            return IntStream.range(0, compiled.size())
                    .filter(index -> compiled.get(index).matcher(key).matches())
                    .map(index -> compiled.size() - index)
                    .findFirst()
                    .orElse(0);
        });
    }

    /**
     * The model's own measure fits best, and then a general word. Another measure fits least, so that it is refused by
     * its name where there is nothing better.
     *
     * @param model unstated where there is none, so that any measure will do
     */
    public static ColumnRole intensity(IntensityMeasure model) {
        return new ColumnRole(INTENSITY, header -> {
            IntensityMeasure own = IntensityMeasure.inHeader(header);
            if (BOUND.matcher(own.name().replaceAll("5 ?% ?damp\\w*", "")).matches()) {
                return 0;
            }
            if (!own.name().isEmpty() && own.match(model) == IntensityMeasure.Match.SAME) {
                return 5;
            }
            if (VAGUE_INTENSITY.matcher(key(own.name())).matches()) {
                return 3;
            }
            if (ANY_INTENSITY.matcher(key(own.name())).matches()
                    || (own.isKnown() && own.match(model) == IntensityMeasure.Match.POSSIBLE)) {
                return 4;
            }
            return !own.isKnown() ? 0 : own.match(model) == IntensityMeasure.Match.UNKNOWN ? 2 : 1;
        });
    }

    /** What a column of intensities says that it holds. A general word such as "load" names no measure. */
    public static IntensityMeasure measureIn(String header) {
        IntensityMeasure own = IntensityMeasure.inHeader(header);
        String key = key(own.name());
        return ANY_INTENSITY.matcher(key).matches()
                        || VAGUE_INTENSITY.matcher(key).matches()
                        || !own.isKnown()
                ? new IntensityMeasure("", own.unit())
                : own;
    }

    /** A header in lower case, with no separators, dots or remarks in brackets. */
    public static String key(String header) {
        return Names.key(header.replaceAll("[(\\[][^()\\[\\]]*+[)\\]]|\\.", ""));
    }

    public boolean isIn(List<String> header) {
        return header.stream().anyMatch(column -> fit.applyAsInt(column) > 0);
    }
}
