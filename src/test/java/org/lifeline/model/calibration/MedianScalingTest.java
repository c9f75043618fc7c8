package org.lifeline.model.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.curve.Curve;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;

class MedianScalingTest {
    /** A pump's rows: is_piecewise, function, median, beta, location, minimum, limits, beyond_limits and points. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "no|lognormal|0.5|0.4|0.1|0.3||||",
                "no|lognormal|0.5|0.4|||0.2|0.9|truncate|",
                "no|lognormal|0.5|0.4|||0.2|0.9|hold|",
                "no|normal|0.5|0.1||||||",
                "no|normal|0.5||0.1|||||",
                "no|rayleigh|0.5||0.1|||||",
                "no|weibull|0.5|2|0.1|||||",
                "no|uniform|0.5||0.1|||||",
                "no|triangular|0.5||0.1|||||",
                "no|constant|0.3|||0.4||||",
                "no|step||||||||0.2:0.1; 0.6:0.9",
                "no|tabulated||||||||0.2:0; 0.6:0.9",
                "no|reliability||||||||0.2:3; 0.6:-1",
                "yes|constant|0.1||||0|0.4||\nyes|lognormal|0.5|0.4|||0.4|inf||"
            })
    void everyCurveIsStretchedAlongTheIntensity(String rows) {
        Table table = Plant.table(
                SheetName.COMP_TYPE_DMG_ALGO,
                "component_type|damage_state|damage_ratio|functionality|is_piecewise|damage_function|median|beta|location"
                        + "|minimum|lower_limit|upper_limit|beyond_limits|points\n"
                        + rows.replaceAll("(?m)^", "Pump|DS1|1|0|")
                        + "\nTank|DS1|1|0|no|lognormal|0.7|0.3||||||");
        DocumentContents before = new DocumentContents(new Worksheets(List.of(table)), Plant.config());

        Table after =
                MedianScaling.edit("Pump", 1.25).change().apply(before).sheets().table(SheetName.COMP_TYPE_DMG_ALGO);

        Curve was = curveOf(table, "Pump");
        Curve now = curveOf(after, "Pump");
        for (double x = 0.013; x < 1.5; x += 0.05) {
            assertThat(now.at(1.25 * x)).as("at %s", x).isCloseTo(was.at(x), within(1e-12));
        }
        assertThat(curveOf(after, "Tank")).isEqualTo(curveOf(table, "Tank"));
    }

    private static Curve curveOf(Table table, String type) {
        return TypeDraft.of(table, type).states().get(0).fragility().orElseThrow();
    }
}
