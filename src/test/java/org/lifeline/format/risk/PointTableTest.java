package org.lifeline.format.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.curve.Point;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;

class PointTableTest {
    private static List<Point> read(PointTable table, String text) throws InputException {
        return table.read(
                        InputFile.ofText("table", text.replace("//", "\n")),
                        new IntensityMeasure("PGA", "g"),
                        ColumnChoices.NONE,
                        new ArrayList<>())
                .points();
    }

    /** Once in 100 years is a probability of 1 − exp(−0.01) = 1 / 100.5008 in a year, and 1 − exp(−0.5) in 50. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Rate (per 1000 years),PGA//10,0.2//1,0.5",
                "Annual frequency (1/yr),PGA//0.01,0.2//0.001,0.5",
                "AEP (1 in X),PGA//100.500833,0.2//1000.5,0.5",
                "50-year exceedance probability,PGA//0.39346934,0.2//0.05,0.5",
                "years,PGA 84th percentile,PGA//100,0.3,0.2//1000,0.8,0.5",
                "years,value,Unit//100,20,%g//1000,50,%g"
            })
    void theHeadersScaleIsApplied(String text) throws InputException {
        Point first = read(PointTable.RETURN_PERIODS, text).get(0);

        assertThat(first.x()).isCloseTo(100, within(1e-4));
        assertThat(first.y()).isCloseTo(0.2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Annual frequency (x 1e-4),PGA//100,0.2//10,0.5|seems to scale",
                "Return period (1000 years),PGA//1,0.2//10,0.5|seems to scale",
                "years,Mean (g),PGA 84th percentile (g)//100,0.2,0.3|\"Mean (g)\", \"PGA 84th percentile (g)\"",
                "years,IMT,value//100,SA(1.0),0.2|another intensity measure",
                "when,PGA//100,0.2|The first line is \"when,PGA\""
            })
    void whatCannotBeToldIsRefused(String text, String words) {
        assertThatThrownBy(() -> read(PointTable.RETURN_PERIODS, text)).hasMessageContaining(words);
    }

    /** Φ(−2) = 0.02275013. */
    @Test
    void failureProbabilitiesBecomeReliabilityIndices() throws InputException {
        assertThat(read(PointTable.RELIABILITY, "load,Pf//1,0.02275013//2,0.5")
                        .get(0)
                        .y())
                .isCloseTo(2, within(1e-6));
    }
}
