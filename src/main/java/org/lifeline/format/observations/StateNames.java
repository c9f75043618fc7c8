package org.lifeline.format.observations;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueTypes;

/** Puts observed states in order by their names. */
final class StateNames {
    private static final Pattern UNDAMAGED = Pattern.compile(
            "none|no|n|false|nil|intact|ok|standing|surviv(ed|als?|ors?)|(non?|not|un)(damaged?|collapse[ds]?|fail(ed|ures?)|exceed(ed|ances?))");
    private static final Set<String> FAILED = Set.of("yes", "y", "true", "failed", "failure", "failures", "damaged");

    /** The words of the usual damage scales, the lightest first. */
    private static final List<String> SCALE = List.of(
            "negligible",
            "verylight",
            "slight",
            "light",
            "minor",
            "low",
            "moderate",
            "medium",
            "substantial",
            "major",
            "extensive",
            "heavy",
            "severe",
            "veryheavy",
            "partialcollapse",
            "nearcollapse",
            "complete",
            "destroyed",
            "destruction",
            "collapse",
            "collapsed",
            "collapses",
            "totalcollapse",
            "washedaway");

    private StateNames() {}

    /** 0 for no damage, more for a worse state, and -1 if the name does not say. */
    static int rank(String name) {
        OptionalDouble number = Numbers.parse(name);
        if (number.isPresent()) {
            return number.getAsDouble() >= 0 && number.getAsDouble() < 1000 && number.getAsDouble() % 1 == 0
                    ? (int) number.getAsDouble()
                    : -1;
        }
        int numbered = RowGroups.stateNumber(
                name.replaceFirst("(?i)^(LS|DG|DL|D|grade|(damage[ _]?)?state)(?=[ _-]?[0-9])", "DS"));
        if (numbered >= 0 || UNDAMAGED.matcher(Names.key(name)).matches()) {
            return Math.max(0, numbered);
        }
        int severity = SCALE.indexOf(Names.key(name).replaceFirst("damage$", ""));
        return severity >= 0 ? 1000 + severity : FAILED.contains(Names.key(name)) ? 2000 : -1;
    }

    /** The same for a header such as {@code n_DS2} or {@code Slight damage}; -1 for one that names no state. */
    static int rankOfColumn(String header) {
        if (header.matches("(?i)[ny]|no\\.?|.*(%|percent|prob).*")) {
            return -1;
        }
        String name = header.replaceFirst("^(>=|\u2265) *", "")
                .replaceFirst("(?i)^(n|num|number|count)( of)?[ _]+|[ _]+count$", "");
        return rank(name) >= 0 ? rank(name) : rank(name.replaceFirst("(?i) or worse$|\\+$", ""));
    }

    /** True for a name that orders itself by a number rather than by a word. */
    static boolean isNumbered(int rank) {
        return rank > 0 && rank < 1000;
    }

    /** A bare number or a yes gets a name that a state could have. */
    static String proper(String name) {
        return Numbers.parse(name).isPresent()
                ? "DS" + rank(name)
                : ValueTypes.YES_NO.resolve(name).isPresent() ? "Failure" : name;
    }
}
