package org.lifeline.format.table;

import java.util.List;
import java.util.OptionalDouble;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Brings a file's intensities into the model's unit, and says so. Another measure is refused. */
public final class MeasureConversion {
    private MeasureConversion() {}

    /**
     * What to multiply the file's values by.
     *
     * @param line where the file names its measure, or 0
     */
    public static double factor(
            IntensityMeasure given, IntensityMeasure model, String file, int line, List<Problem> problems)
            throws InputException {
        if (given.match(model) == IntensityMeasure.Match.DIFFERENT) {
            throw new InputException(otherMeasure(given.label(), model, file, line));
        }
        OptionalDouble factor = given.unitFactorTo(model);
        if (factor.isEmpty()) {
            throw new InputException(Problem.inFile(
                            file,
                            unitFault(given, model),
                            "Correct the unit in the file or in HAZARD_INTENSITY_MEASURE_UNIT. Known ones include g, %g, m/s2, cm/s, km/h, m and ft.")
                    .at(line, null, given.label()));
        }
        if (!given.assumptionFor(model).isEmpty()) {
            problems.add(
                    Problem.warning(file, given.assumptionFor(model), "If they are, give both the same full name."));
        }
        if (factor.getAsDouble() != 1) {
            problems.add(Problem.note(
                    file,
                    "Converted from " + given.unit() + " to the model's " + model.unit() + ", by a factor of "
                            + Numbers.rounded(factor.getAsDouble(), 6) + "."));
        }
        return factor.getAsDouble();
    }

    /** @param given the label of what the file holds */
    public static Problem otherMeasure(String given, IntensityMeasure model, String file, int line) {
        return Problem.inFile(
                        file,
                        "This is another intensity measure than the model's, " + model.label() + ".",
                        "Give values of that measure, or correct HAZARD_INTENSITY_MEASURE_PARAM.")
                .at(line, null, given);
    }

    private static String unitFault(IntensityMeasure given, IntensityMeasure model) {
        if (given.hasKnownUnit() && model.hasKnownUnit()) {
            return "These values cannot be converted to the model's measure, " + model.label()
                    + ", since the two units measure different things.";
        }
        return "The unit " + Names.quote(given.hasKnownUnit() ? model.unit() : given.unit())
                + " is not known, so these values cannot be converted to the model's " + model.label() + ".";
    }
}
