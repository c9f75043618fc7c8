package org.lifeline.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lifeline.analysis.calibration.Chains.ANY_SHORTFALL;
import static org.lifeline.analysis.calibration.Chains.lognormal;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.lifeline.analysis.calibration.MedianFactors.Factor;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Piecewise;
import org.lifeline.curve.fit.Observations;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;

/** The expected factors are SciPy's: binom.logpmf on the closed-form curves, minimised, with brentq for the profile's ends. */
class MedianFactorsTest {
    private static final Facility ONE = Chains.facility(Map.of("a", lognormal(0.5, 0.4)), "in a out");
    private static final Facility SERIES =
            Chains.facility(Map.of("a", lognormal(0.5, 0.4), "b", lognormal(0.6, 0.4)), "in a b out");
    private static final Observations RECORD = Chains.record(
            new double[] {0.2, 40, 3}, new double[] {0.35, 30, 13}, new double[] {0.5, 25, 19}, new double[] {
                0.8, 10, 10
            });

    private static MedianFactors solve(Facility facility, Observations record) {
        return solve(facility, record, 1, Progress.NONE);
    }

    private static MedianFactors solve(Facility facility, Observations record, int threads, Progress progress) {
        return MedianFactors.of(
                new SystemCurves(facility, ANY_SHORTFALL, 2000, 1, threads), Chains.types(facility), record, progress);
    }

    private static void assertFactor(Factor found, double value, double low, double high, double percent) {
        assertThat(found.value()).isCloseTo(value, withinPercentage(percent));
        assertThat(found.low()).isCloseTo(low, withinPercentage(percent));
        assertThat(found.high()).isCloseTo(high, withinPercentage(percent));
    }

    @Test
    void oneComponentAgreesWithTheClosedForm() {
        MedianFactors found = solve(ONE, RECORD);

        assertFactor(found.factors().get(0), 0.7412, 0.6597, 0.8337, 0.3);
        assertThat(found.misfit()).isEmpty();
        assertThat(found.inseparable()).isEmpty();
    }

    @Test
    void aRecordWithNoFailureLeavesTheUpperEndToThePrior() {
        Observations survivors =
                Chains.record(new double[] {0.1, 50, 0}, new double[] {0.2, 50, 0}, new double[] {0.3, 50, 0});

        assertFactor(solve(ONE, survivors).factors().get(0), 1.5775, 1.1466, 2.6522, 1.5);
    }

    @Test
    void failuresWhereNoSampleFailsStillMoveTheMedian() {
        Observations weak =
                Chains.record(new double[] {0.04, 40, 3}, new double[] {0.07, 30, 13}, new double[] {0.1, 25, 19});

        assertFactor(solve(ONE, weak).factors().get(0), 0.1548, 0.1374, 0.1746, 0.5);
    }

    @Test
    void twoTypesInSeriesAreInseparableAndEitherMayBeTheWeakOne() {
        MedianFactors found = solve(SERIES, RECORD);

        assertThat(found.inseparable()).containsExactly(List.of("a", "b"));
        assertFactor(found.factors().get(0), 0.7713, 0.6723, 2.0449, 5);
        assertFactor(found.factors().get(1), 1.1259, 0.5801, 2.2272, 5);
        assertThat(solve(SERIES, RECORD, 3, Progress.NONE)).isEqualTo(found);
    }

    @Test
    void intervalsCoverKnownFactors() {
        CoverageStudy.Coverage coverage = CoverageStudy.of(CoverageStudy.Case.ONE, 2000, 25, 200);

        // Of 200 true 95% intervals, 181 to 198 cover in over 99 runs of 100.
        assertThat(coverage.covered()).isBetween(181, 198);
        assertThat(coverage.rootMeanSquareError()).isLessThan(0.06);
        assertThat(coverage.misfits()).isLessThan(4);
    }

    @Test
    void typesThatActAtDifferentIntensitiesAreBothRecovered() {
        Facility pair = Chains.facility(Map.of("a", lognormal(2, 1.2), "b", lognormal(0.8, 0.2)), "in a b out");
        Observations record = Chains.drawn(
                x -> 1
                        - (1 - lognormal(1.4, 1.2).at(x))
                                * (1 - lognormal(1, 0.2).at(x)),
                150,
                new SplittableRandom(1));

        MedianFactors found = solve(pair, record);

        assertThat(0.7)
                .isBetween(found.factors().get(0).low(), found.factors().get(0).high());
        assertThat(1.25)
                .isBetween(found.factors().get(1).low(), found.factors().get(1).high());
        assertThat(found.factors()).allMatch(factor -> factor.narrowing() < 0.25);
        assertThat(found.inseparable()).isEmpty();
    }

    @Test
    void aRecordThatFallsWithIntensityIsNotExplained() {
        MedianFactors found = solve(ONE, Chains.record(new double[] {0.2, 40, 35}, new double[] {0.9, 40, 4}));

        assertThat(found.misfit()).isPresent();
    }

    @Test
    void aTypeThatCannotCauseTheEventKeepsItsPriorAndExplainsNothing() {
        Facility bypassed = Chains.facility(Map.of("a", lognormal(0.5, 0.4)), "in a out", "in out");

        MedianFactors found = solve(bypassed, RECORD);

        assertFactor(found.factors().get(0), 1, Math.exp(-1.96 * 0.4), Math.exp(1.96 * 0.4), 0.1);
        assertThat(found.misfit()).isPresent();
    }

    @Test
    void aCurveThatJumpsIsPutBetweenTheSurvivorsAndTheFailures() {
        Curve jump = Piecewise.startingAt(1, lognormal(0.001, 0.1));

        Factor found = solve(
                        Chains.facility(Map.of("a", jump), "in a out"),
                        Chains.record(new double[] {0.4, 20, 0}, new double[] {0.6, 20, 20}))
                .factors()
                .get(0);

        assertThat(List.of(found.low(), found.value(), found.high())).isSorted().allMatch(f -> f > 0.38 && f < 0.62);
    }

    @Test
    void itCanBeCancelled() {
        Progress stopsHalfway = share -> {
            if (share > 0.5) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> solve(ONE, RECORD, 1, stopsHalfway)).isInstanceOf(CancellationException.class);
    }
}
