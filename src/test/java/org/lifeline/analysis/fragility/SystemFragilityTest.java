package org.lifeline.analysis.fragility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.analysis.fragility.StateFit.Status;
import org.lifeline.curve.Lognormal;

class SystemFragilityTest {
    private static final double[] LEVELS =
            IntStream.rangeClosed(0, 75).mapToDouble(i -> i / 50.0).toArray();

    private static double[] exact(double median, double beta) {
        return Arrays.stream(LEVELS)
                .map(new LogNormalDistribution(Math.log(median), beta)::cumulativeProbability)
                .toArray();
    }

    private static List<StateFit> fit(double[]... series) {
        return SystemFragility.fit(LEVELS, List.of(series), Collections.nCopies(series.length, "state"));
    }

    @Test
    void equalsSciPysLeastSquares() {
        double[] x = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1};
        Lognormal curve = SystemFragility.fit(
                        x, List.of(new double[] {0, 0.06, 0.18, 0.45, 0.58, 0.8, 0.9, 0.99}), List.of("state"))
                .get(0)
                .curve();
        assertThat(curve.median()).isCloseTo(0.43569531, within(1e-5));
        assertThat(curve.beta()).isCloseTo(0.43907739, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.3, FITTED", "0.4, 0.05, FITTED", "0.7, 1.5, FITTED", "2.5, 0.4, EXTRAPOLATED"})
    void recoversAnExactCurve(double median, double beta, Status status) {
        StateFit fit = fit(exact(median, beta)).get(0);
        assertThat(fit.status()).isEqualTo(status);
        assertThat(fit.curve().median()).isCloseTo(median, withinPercentage(0.01));
        assertThat(fit.curve().beta()).isCloseTo(beta, withinPercentage(0.01));
    }

    @Test
    void statesThatCannotBeFittedSayWhyAndTheOthersStillAre() {
        double[] jump = Arrays.stream(LEVELS).map(x -> x > 0.5 ? 1 : 0).toArray();
        double[] falling = Arrays.stream(exact(0.5, 0.4)).map(p -> 1 - p).toArray();
        List<StateFit> fits = fit(
                Arrays.stream(LEVELS).map(x -> 1).toArray(), exact(0.3, 0.4), jump, falling, new double[LEVELS.length]);
        assertThat(fits)
                .extracting(StateFit::status)
                .containsExactly(
                        Status.ALWAYS_REACHED,
                        Status.FITTED,
                        Status.UNRESOLVED,
                        Status.NOT_RISING,
                        Status.NEVER_REACHED);
        assertThat(fits).filteredOn(fit -> fit.curve() != null).hasSize(1);
    }

    @Test
    void onlyCurvesThatCrossAreRefitted() {
        List<StateFit> fits = fit(exact(0.05, 0.3), exact(0.6, 0.15), exact(0.7, 0.4));
        assertThat(fits).extracting(StateFit::refitted).containsExactly(false, true, true);
    }

    @Property(seed = "1", tries = 40)
    void fittedCurvesNeverCrossWithinTheSweep(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] series = new double[4][];
        for (int state = 0; state < 4; state++) {
            double[] own = exact(0.15 + 0.2 * state + 0.15 * random.nextDouble(), 0.1 + 0.6 * random.nextDouble());
            double[] lighter = state == 0 ? own : series[state - 1];
            series[state] = IntStream.range(0, own.length)
                    .mapToDouble(i -> Math.min(own[i], lighter[i]))
                    .toArray();
        }
        List<StateFit> fits = fit(series);
        for (int state = 1; state < 4; state++) {
            for (double x : LEVELS) {
                assertThat(fits.get(state).curve().at(x))
                        .isLessThanOrEqualTo(fits.get(state - 1).curve().at(x) + 1e-9);
            }
        }
    }
}
