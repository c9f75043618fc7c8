package org.lifeline.analysis.restoration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;

class RestorationTimesTest {
    /** The switchboard fails with this probability at any intensity, and is repaired in 7 ± 2 days. */
    private static ComponentType switchboard(String probability) {
        Worksheets sheets = Plant.set(
                Plant.set(Plant.waterworks(), Column.DAMAGE_FUNCTION, 6, "constant"), Column.MEDIAN, 6, probability);
        return Plant.facility(sheets).components().get(0).type();
    }

    /** 1 − p + p Φ((t − 7) / 2) = 0.95, solved by hand with Φ⁻¹(0.95) = 1.6448536 and Φ⁻¹(0.9) = 1.2815516. */
    @ParameterizedTest
    @CsvSource({"1, 10.2897073", "0.5, 9.5631031", "0.1, 7", "0.04, 0"})
    void aComponentIsRestoredWhenItsExpectedFunctionalityReaches95Percent(String probability, double days) {
        assertThat(RestorationTimes.ofType(switchboard(probability), 1)).isCloseTo(days, within(1e-6));
    }

    @Test
    void theSystemWaitsForItsLongestRepairInTheConfigsUnitUnclipped() {
        double[] weeks = RestorationTimes.fullRecovery(
                Plant.facility(Plant.waterworks()),
                Hazard.Sweep.of(0, 1000),
                Plant.scenario("TIME_UNIT", "weeks", "RESTORE_TIME_MAX", "2"));
        assertThat(weeks).containsExactly(new double[] {0, (60 + 10 * 1.6448536) / 7}, within(1e-6));
    }

    @Test
    void oneSearchForAllTypesFindsTheLongestOfTheirOwnTimes() {
        Facility plant = Plant.facility(Plant.waterworks());
        Hazard sweep = Hazard.Sweep.evenly(0, 1.5, 31);
        double[] longest = new double[31];
        Arrays.setAll(
                longest,
                level -> Arrays.stream(RestorationTimes.ofComponents(plant, sweep, level))
                        .max()
                        .orElseThrow());
        assertThat(RestorationTimes.fullRecovery(plant, sweep, Plant.scenario()))
                .containsExactly(longest);
    }

    @Test
    void oneStreamDoesTheRepairsOneAfterAnother() {
        double[] days = RestorationTimes.fullRecovery(
                Plant.facility(Plant.waterworks()),
                Hazard.Sweep.of(1000),
                Plant.scenario("RECOVERY_METHOD", "parallel_streams", "NUM_REPAIR_STREAMS", "1"));
        assertThat(days[0]).isCloseTo(20 + 20 + 60 + 7 + (5 + 5 + 10 + 2) * 1.6448536, within(1e-5));
    }

    @Test
    void theLongestRepairGoesToTheFirstFreeStream() {
        assertThat(RestorationTimes.longestFirst(new double[] {3, 5, 3, 4, 3}, 2))
                .isEqualTo(10);
    }
}
