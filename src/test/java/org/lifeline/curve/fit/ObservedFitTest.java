package org.lifeline.curve.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.Point;

class ObservedFitTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final double[] MEDIANS = {0.3, 0.6};
    private static final double BETA = 0.45;

    /** Rows of intensity, trials and failures. */
    private static Observations stripes(double... rows) {
        List<Observations.Group> groups = new ArrayList<>();
        for (int i = 0; i < rows.length; i += 3) {
            groups.add(new Observations.Group(rows[i], 0, 1, rows[i + 1] - rows[i + 2]));
            groups.add(new Observations.Group(rows[i], 1, 2, rows[i + 2]));
        }
        return new Observations(List.of("Failure"), groups);
    }

    private static double truth(int state, double intensity) {
        return NORMAL.cumulativeProbability(Math.log(intensity / MEDIANS[state]) / BETA);
    }

    private static Observations survey(SplittableRandom random) {
        List<Observations.Group> groups = new ArrayList<>();
        for (double intensity : new double[] {0.15, 0.25, 0.35, 0.5, 0.7, 1}) {
            int[] counts = new int[3];
            random.doubles(20)
                    .forEach(draw ->
                            counts[(truth(0, intensity) > draw ? 1 : 0) + (truth(1, intensity) > draw ? 1 : 0)]++);
            IntStream.range(0, 3)
                    .forEach(state -> groups.add(new Observations.Group(intensity, state, state + 1, counts[state])));
        }
        return new Observations(List.of("Slight", "Complete"), groups);
    }

    private static int holds(Interval interval, double value) {
        return interval.from() <= value && value <= interval.to() ? 1 : 0;
    }

    @Test
    void twoStripesAreFittedExactly() throws NoFitException {
        Lognormal curve = ObservedFit.of(stripes(0.2, 100, 10, 0.45, 100, 50))
                .states()
                .get(0)
                .curve();
        assertThat(curve.median()).isCloseTo(0.45, within(1e-7));
        assertThat(curve.beta()).isCloseTo(Math.log(0.45 / 0.2) / 1.2815515655, within(1e-7));
    }

    @Test
    void theUnitOfIntensityOnlyScalesTheMedian() throws NoFitException {
        Lognormal curve = ObservedFit.of(stripes(2e5, 100, 10, 4.5e5, 100, 50))
                .states()
                .get(0)
                .curve();
        assertThat(curve.median()).isCloseTo(4.5e5, withinPercentage(1e-4));
    }

    /** 1,000 surveys put each rate within 2.1 points of 95%, which is three standard errors. */
    @Test
    void theIntervalsHoldTheTruthAsOftenAsTheyClaim() throws NoFitException {
        SplittableRandom random = new SplittableRandom(6);
        int[] held = new int[4];
        int rejected = 0;
        for (int turn = 0; turn < 1000; turn++) {
            ObservedFit fit = ObservedFit.of(survey(random));
            held[0] += holds(fit.states().get(0).medianInterval(), MEDIANS[0]);
            held[1] += holds(fit.states().get(1).medianInterval(), MEDIANS[1]);
            held[2] += holds(fit.betaInterval(), BETA);
            held[3] += holds(fit.states().get(1).band().apply(0.4), truth(1, 0.4));
            rejected += fit.states().get(0).goodness().probability() < 0.05 ? 1 : 0;
        }
        assertThat(Arrays.stream(held).boxed())
                .allSatisfy(count -> assertThat(count).isBetween(929, 971));
        assertThat(rejected).isBetween(10, 71);
    }

    @Test
    void dataThatAreNoLognormalAreSaidToFitPoorly() throws NoFitException {
        ObservedFit fit = ObservedFit.of(
                stripes(0.1, 100, 5, 0.2, 100, 60, 0.3, 100, 20, 0.4, 100, 85, 0.5, 100, 55, 0.6, 100, 95));
        assertThat(fit.states().get(0).goodness().probability()).isLessThan(1e-6);
        assertThat(fit.remarks()).anyMatch(remark -> remark.contains("poorly"));
    }

    @Test
    void fewDataLeaveTheIntervalsOpen() throws NoFitException {
        ObservedFit fit = ObservedFit.of(stripes(0.2, 3, 1, 0.4, 3, 2));
        assertThat(fit.betaInterval().to()).isInfinite();
        assertThat(fit.states().get(0).medianInterval()).isEqualTo(new Interval(0, Double.POSITIVE_INFINITY));
        assertThat(fit.remarks()).anyMatch(remark -> remark.contains("too few"));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1 10 0 0.2 10 0, no failures", "0.1 10 10 0.2 10 10, Every item failed",
                "0.1 10 0 0.2 10 10, perfectly separated",
        "0.1 10 0 0.2 10 4 0.3 10 10, perfectly separated", "0.2 10 4, one intensity",
                "0.1 10 8 0.2 10 2, does not rise",
        "0.1 10 10 0.2 10 0, does not rise", "0.1 10 5 0.2 10 5, does not rise"
    })
    void dataThatCannotFixACurveGetAMessage(String rows, String words) {
        assertThatThrownBy(() -> ObservedFit.of(stripes(Arrays.stream(rows.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())))
                .hasMessageContaining(words);
    }

    @Test
    void aCurvePassesThroughTwoJudgements() throws NoFitException {
        Lognormal curve = ObservedFit.through(new Point(0.2, 0.1), new Point(0.45, 0.5));
        assertThat(curve.median()).isCloseTo(0.45, within(1e-12));
        assertThat(curve.beta()).isCloseTo(0.632772, within(1e-6));
        assertThatThrownBy(() -> ObservedFit.through(new Point(0.2, 0.5), new Point(0.45, 0.1)))
                .hasMessageContaining("no rising curve");
        assertThatThrownBy(() -> ObservedFit.through(new Point(0.2, 0), new Point(0.45, 0.1)))
                .hasMessageContaining("No lognormal");
    }
}
