package org.lifeline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.curve.Lognormal;
import org.lifeline.model.ComponentType;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.testing.Plant;

class SimulationTest {
    private static final Facility PLANT = Plant.facility(Plant.waterworks());

    private static SimulationResult run(
            Facility facility, Hazard hazard, int samples, long seed, int threads, Progress progress) {
        return Simulation.run(
                facility, hazard, new Simulation.Settings(samples, seed, threads, List.of(0.05, 0.4), false), progress);
    }

    private static List<List<Object>> digest(SimulationResult result) {
        return result.events().stream()
                .map(event -> List.<Object>of(
                        event.loss(),
                        event.output(),
                        event.lineOutput(0),
                        event.exceedance(FragilityBasis.CLASS_FAILURE, 1),
                        Arrays.toString(event.stateCounts(1))))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7})
    void theNumberOfThreadsChangesNoBit(int threads) {
        Hazard events = new Hazard.EventSet(List.of("a", "b", "c"), new double[][] {{0.2}, {0.5}, {0.9}}, new int[6]);
        for (Hazard hazard : List.of(Hazard.Sweep.evenly(0, 1.5, 31), events)) {
            assertThat(digest(run(PLANT, hazard, 30_001, 1, threads, Progress.NONE)))
                    .isEqualTo(digest(run(PLANT, hazard, 30_001, 1, 1, Progress.NONE)));
        }
    }

    @Test
    void aLevelsResultDependsOnTheSeedButNotOnTheOtherLevels() {
        List<Object> alone = digest(run(PLANT, Hazard.Sweep.of(0.5), 500, 1, 1, Progress.NONE))
                .get(0);
        assertThat(digest(run(PLANT, Hazard.Sweep.of(0.1, 0.5, 0.9), 500, 1, 1, Progress.NONE))
                        .get(1))
                .isEqualTo(alone);
        assertThat(digest(run(PLANT, Hazard.Sweep.of(0.5), 500, 2, 1, Progress.NONE))
                        .get(0))
                .isNotEqualTo(alone);
    }

    @Test
    void anEditLeavesTheOtherComponentsDrawsAlone() {
        Facility larger = Plant.facility(
                Plant.add(Plant.waterworks(), SheetName.COMPONENT_LIST, "aaa|Pump|Pumps|0|transshipment"));
        EventResult before = run(PLANT, Hazard.Sweep.of(0.5), 500, 1, 1, Progress.NONE)
                .events()
                .get(0);
        EventResult after = run(larger, Hazard.Sweep.of(0.5), 500, 1, 1, Progress.NONE)
                .events()
                .get(0);
        IntStream.range(0, 6)
                .forEach(component ->
                        assertThat(after.stateCounts(component + 1)).isEqualTo(before.stateCounts(component)));
    }

    @Test
    void drawsAreUniformAndIndependentAcrossComponentsEventsAndSeeds() {
        int count = 50_000;
        double[][] draws = IntStream.range(0, count)
                .mapToObj(sample -> new double[] {
                    Draws.uniform(Draws.sampleKey(1, 0, sample), Draws.key("pump_1")),
                    Draws.uniform(Draws.sampleKey(1, 0, sample), Draws.key("pump_2")),
                    Draws.uniform(Draws.sampleKey(1, 0, sample + 1), Draws.key("pump_1")),
                    Draws.uniform(Draws.sampleKey(2, 0, sample), Draws.key("pump_1")),
                    Draws.uniform(Draws.sampleKey(1, Draws.key("pump_1"), sample), Draws.key("pump_1"))
                })
                .toArray(double[][]::new);
        RealMatrix correlations = new PearsonsCorrelation(draws).getCorrelationMatrix();
        IntStream.range(1, 5)
                .forEach(other ->
                        assertThat(correlations.getEntry(0, other)).isCloseTo(0, within(4 / Math.sqrt(count))));
        long[] cells = new long[100];
        Arrays.stream(draws).forEach(row -> cells[10 * (int) (10 * row[0]) + (int) (10 * row[1])]++);
        assertThat(new ChiSquareTest()
                        .chiSquareTest(
                                DoubleStream.generate(() -> count / 100.0)
                                        .limit(100)
                                        .toArray(),
                                cells))
                .isGreaterThan(0.001);
    }

    @Test
    void progressRisesToOneAndCanCancel() {
        List<Double> shares = new ArrayList<>();
        run(PLANT, Hazard.Sweep.of(0.5), 80_000, 1, 2, shares::add);
        assertThat(shares).isSorted().hasSizeGreaterThan(3).startsWith(0.0).endsWith(1.0);
        assertThatThrownBy(() -> run(PLANT, Hazard.Sweep.of(0.5), 2_000_000_000, 1, 2, share -> {
                    if (share > 0) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aLossThatNeverVariesHasNoSpreadHoweverLargeItIs() {
        // The checks refuse such a ratio, so it is given to the engine directly.
        Facility certain = Plant.facility(Plant.waterworks())
                .with(new ComponentType(
                        "Tank", List.of(new DamageState("Failed", new Lognormal(0.9, 0.5, 0), 1e9, 0, null))));
        Estimate loss = run(certain, Hazard.Sweep.of(1000), 100_000, 1, 2, Progress.NONE)
                .events()
                .get(0)
                .loss();
        assertThat(loss.mean()).isEqualTo(0.5e9 + 0.5);
        assertThat(loss.deviation()).isZero();
    }
}
