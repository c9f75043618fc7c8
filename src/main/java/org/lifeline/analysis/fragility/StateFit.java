package org.lifeline.analysis.fragility;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lifeline.curve.Lognormal;

/**
 * The lognormal curve of one system damage state, or the reason that it has none.
 *
 * @param squaredError the sum over the events of the squared differences from the simulated probabilities
 * @param refitted true if the curve was changed so as not to cross another state's
 */
public record StateFit(
        String state,
        Status status,
        @Nullable Lognormal curve,
        double squaredError,
        int evaluations,
        boolean refitted) {
    /** How the fit went. Only the first two come with a curve. */
    public enum Status {
        FITTED("fitted"),
        EXTRAPOLATED("the median lies outside the simulated intensities; widen their range"),
        NEVER_REACHED("never reached at the simulated intensities"),
        ALWAYS_REACHED("always reached at the simulated intensities"),
        UNRESOLVED("too few intensities lie on the rise of the curve; use a smaller step or more samples"),
        NOT_RISING("the probability does not rise with intensity as a lognormal does"),
        UNDEFINED("no component class has a cost, so this basis does not apply");

        private final String explanation;

        Status(String explanation) {
            this.explanation = explanation;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String explanation() {
            return explanation;
        }
    }

    /** What a reader should know about this fit; empty if there is nothing. */
    public String remark() {
        List<String> remarks = new ArrayList<>();
        if (status != Status.FITTED) {
            remarks.add(status.explanation());
        }
        if (refitted) {
            remarks.add("refitted so that the curves do not cross");
        }
        return String.join("; ", remarks);
    }
}
