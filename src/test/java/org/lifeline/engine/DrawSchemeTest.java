package org.lifeline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawSchemeTest {
    private static double[] draws(int samples, String component) {
        DrawScheme scheme = new DrawScheme.Stratified(samples, 7);
        return IntStream.range(0, samples)
                .mapToDouble(sample -> scheme.uniform(Draws.sampleKey(7, 0, sample), sample, Draws.key(component)))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 64, 1000, 4097})
    void eachStratumHasOneDraw(int samples) {
        assertThat(Arrays.stream(draws(samples, "pump"))
                        .mapToInt(draw -> (int) (draw * samples))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, samples).toArray());
    }

    /** Over a grid of 10 by 10, chi-squared has 81 degrees of freedom, and passes 150 about once in 200,000 times. */
    @Test
    void componentsAreIndependentOfEachOther() {
        double[] first = draws(20_000, "pump_0");
        for (int other = 1; other <= 20; other++) {
            double[] second = draws(20_000, "pump_" + other);
            int[] cells = new int[100];
            IntStream.range(0, first.length)
                    .forEach(sample -> cells[10 * (int) (10 * first[sample]) + (int) (10 * second[sample])]++);

            assertThat(Arrays.stream(cells)
                            .mapToDouble(count -> Math.pow(count - 200.0, 2) / 200)
                            .sum())
                    .isLessThan(150);
        }
    }
}
