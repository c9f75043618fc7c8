package org.lifeline.format.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.Point;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Numbers;

/**
 * One hazard curve as its file gives it.
 *
 * @param years those that the values are probabilities for; 0 if they are annual rates
 */
record GivenCurve(IntensityMeasure measure, double years, List<Level> levels) {
    /** OpenQuake takes a probability of 1 as this much less, which has a finite rate. */
    private static final double BELOW_CERTAINTY = 1e-16;

    /** @param column the header or the member, for messages */
    record Level(double intensity, double value, int line, String column) {}

    GivenCurve {
        levels = levels.stream()
                .sorted(Comparator.comparingDouble(Level::intensity))
                .toList();
    }

    /**
     * Annual rates, from the first level with a probability below 1 to the last with one above 0.
     *
     * @param factor converts the intensities
     */
    HazardCurve rates(double factor, String file) throws InputException {
        List<Point> rates = new ArrayList<>();
        List<Double> certain = new ArrayList<>();
        for (int index = 0; index < levels.size(); index++) {
            Level level = levels.get(index);
            check(level, index == 0 ? null : levels.get(index - 1), file);
            if (years > 0 && level.value() == 1) {
                certain.add(factor * level.intensity());
            } else if (level.value() > 0) {
                rates.add(new Point(
                        factor * level.intensity(), years > 0 ? -Math.log1p(-level.value()) / years : level.value()));
            }
        }
        if (!certain.isEmpty() && rates.isEmpty()) {
            throw fault(
                    levels.get(0),
                    file,
                    "A probability of 1 has no annual rate, and the curve has no level between 0 and 1.",
                    "Compute the hazard for a shorter investigation time, or at more levels.");
        }
        return new HazardCurve(
                rates,
                certain.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new HazardCurve.CertainLevels(certain, -Math.log(BELOW_CERTAINTY) / years)));
    }

    private void check(Level level, @Nullable Level below, String file) throws InputException {
        if (level.value() < 0 || (years > 0 && level.value() > 1)) {
            throw years > 0
                    ? fault(level, file, "This is not a probability.", "Give one from 0 to 1.")
                    : fault(level, file, "This is not an annual rate.", "Give one of 0 or more.");
        }
        if (below != null && level.intensity() == below.intensity()) {
            throw fault(level, file, "The level " + Numbers.exact(level.intensity()) + " stands twice.", "Keep one.");
        }
        if (below != null && level.value() > below.value()) {
            throw fault(
                    level,
                    file,
                    "The curve rises: this level is exceeded more often than the one below it.",
                    "Correct the values; those of exceedance can only fall.");
        }
    }

    private static InputException fault(Level level, String file, String fault, String remedy) {
        return new InputException(
                Problem.inFile(file, fault, remedy).at(level.line(), level.column(), Numbers.exact(level.value())));
    }
}
