package org.lifeline.format.hazard;

import java.io.Serializable;
import org.lifeline.format.text.RowInput;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;

/** How a number in a hazard file becomes an intensity. */
record IntensityRule(double factor, boolean mayBeNegative) implements Serializable {

    static IntensityRule of(Scenario scenario) {
        return new IntensityRule(
                scenario.number(Setting.HAZARD_SCALING_FACTOR), scenario.is(Setting.HAZARD_TYPE, "flood"));
    }

    double read(RowInput rows, int column) throws InputException {
        double value = rows.number(column);
        if (value < 0 && !mayBeNegative) {
            throw rows.fault(
                    column,
                    "The intensity is below 0, which only a flood's level can be.",
                    "Correct it, or delete the row if it marks missing data.");
        }
        return value * factor;
    }
}
