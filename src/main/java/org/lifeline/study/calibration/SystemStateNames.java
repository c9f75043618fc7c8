package org.lifeline.study.calibration;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.model.value.Names;

/** Finds the system's damage state that a user, a record or a published source means. */
final class SystemStateNames {
    private static final Pattern NUMBERED = Pattern.compile("(?:ds|ls|damagestate|state)?([0-9]{1,3})");

    /** The words of the system's scales, and those that other sources have for the same step. */
    private static final List<Pattern> STEPS = Stream.of(
                    "slight|minor|light", "moderate", "extensive|major|severe|heavy", "complete|collapse|destroyed")
            .map(Pattern::compile)
            .toList();

    private SystemStateNames() {}

    /**
     * Its place among the system's states. A word counts before a number, since scales of three and of four states give
     * "Extensive" different numbers.
     */
    static OptionalInt find(String name, List<String> systemStates) {
        String key = Names.key(name);
        for (Pattern step : STEPS) {
            if (step.matcher(key).find()) {
                return IntStream.range(0, systemStates.size())
                        .filter(state ->
                                step.matcher(Names.key(systemStates.get(state))).find())
                        .findFirst();
            }
        }
        Matcher numbered = NUMBERED.matcher(key.replaceAll("^(n|num|count|>=|\u2265)|(\\+|orworse|count)$", ""));
        return numbered.matches()
                ? IntStream.of(Integer.parseInt(numbered.group(1)) - 1)
                        .filter(state -> state >= 0 && state < systemStates.size())
                        .findFirst()
                : OptionalInt.empty();
    }
}
