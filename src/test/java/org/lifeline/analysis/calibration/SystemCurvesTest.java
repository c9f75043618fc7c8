package org.lifeline.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifeline.analysis.calibration.Chains.ANY_SHORTFALL;
import static org.lifeline.analysis.calibration.Chains.lognormal;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.curve.Curve;
import org.lifeline.engine.Progress;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.testing.Sketch;

class SystemCurvesTest {
    private static final Map<String, Curve> ALIKE = Map.of("a", lognormal(0.5, 0.4), "b", lognormal(0.5, 0.4));

    /** At the components' median, where each fails half the time. */
    private static double atMedian(Facility facility, SystemOutcome outcome) {
        return new SystemCurves(facility, outcome, 10_000, 1, 1).at(Map.of(), new double[] {0.5}, Progress.NONE)[0][0];
    }

    @Test
    void correlationIsHonoured() {
        Facility parallel = Chains.facility(ALIKE, "in a out", "in b out");

        assertThat(atMedian(parallel, ANY_SHORTFALL)).isCloseTo(0.25, within(0.01));
        // Sheppard's formula: 1/4 + asin(0.5) / 2π.
        assertThat(atMedian(parallel.assuming(new Assumptions(false, new Correlation(0.5, 0.5))), ANY_SHORTFALL))
                .isCloseTo(1 / 3.0, within(0.01));
    }

    /** Two feeders of half the output each serve two lines of half each. One feeder is enough for either line alone. */
    @ParameterizedTest
    @CsvSource({
        "false, -1, 1, 0.25",
        "false, 1, 1, 0.25",
        "true, -1, 1, 0.75",
        "true, -1, 0.5, 0.25",
        "true, 0, 1, 0.25",
        "true, 1, 1, 0.75"
    })
    void theTopEventFollowsTheOutputRule(boolean shared, int line, double below, double expected) {
        Facility sketch = Sketch.of("in a bus first", "in b bus second")
                .line("first", 0.5)
                .line("second", 0.5)
                .facility();
        Facility facility = new Facility(
                Chains.withCurves(sketch, ALIKE).components(),
                sketch.connections().stream()
                        .map(link -> new Facility.Connection(link.origin(), link.destination(), 0.5, 1))
                        .toList(),
                sketch.supplies(),
                sketch.lines(),
                new Assumptions(shared, Correlation.NONE));

        double found = atMedian(
                facility,
                new SystemOutcome.Shortfall(line < 0 ? OptionalInt.empty() : OptionalInt.of(line), below, ""));

        assertThat(found).isCloseTo(expected, within(0.01));
    }

    @Test
    void theWeakTypeInSeriesCarriesTheCurveAndTheStrongOneDoesNotMoveIt() {
        Facility series = Chains.facility(Map.of("a", lognormal(50, 0.2), "b", lognormal(0.5, 0.4)), "in a b out");

        List<TypeInfluence> ranking =
                TypeInfluence.ranking(new SystemCurves(series, ANY_SHORTFALL, 1000, 1, 1), 1, Progress.NONE);

        assertThat(ranking).extracting(TypeInfluence::type).containsExactly("b", "a");
        assertThat(ranking.get(0).weaker()).isCloseTo(-0.2, within(0.001));
        assertThat(ranking.get(0).stronger()).isCloseTo(0.2, within(0.001));
        assertThat(ranking.get(1).swing()).isZero();
    }
}
