package org.lifeline.model.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.Problem;

/**
 * The damage curves in a pelicun CSV or an OpenQuake NRML file.
 *
 * @param incomplete a warning for each entry that gives no usable curves
 * @param warnings about the file as a whole
 */
public record CurveLibrary(String file, List<Type> types, List<Problem> incomplete, List<Problem> warnings) {
    /** @param remark what the curves leave out, or the library's own description */
    public record Type(String id, IntensityMeasure measure, List<CandidateCurve> curves, String remark) {
        /** True if each word of the query is in the id, the measure or the remark. */
        public boolean matches(String query) {
            String all = String.join(" ", id, measure.label(), remark).toLowerCase(Locale.ROOT);
            return Arrays.stream(query.toLowerCase(Locale.ROOT).split("\\s+", -1))
                    .allMatch(all::contains);
        }
    }
}
