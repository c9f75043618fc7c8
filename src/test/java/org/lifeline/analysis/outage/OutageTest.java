package org.lifeline.analysis.outage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.analysis.damage.DamageMeasure;
import org.lifeline.model.Facility;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.topology.Topology.Link;
import org.lifeline.testing.Plant;

class OutageTest {
    private static final Facility PLANT = Plant.facility(Plant.waterworks());

    @Test
    void aDependencyStopsItsPumpAndTheOtherCarriesWhatItsLinkAllows() {
        Outage outage = Outage.analyser(PLANT).apply(Set.of("board"));
        assertThat(outage.stopped()).containsExactlyInAnyOrder("board", "pump_1");
        assertThat(outage.flowing())
                .containsExactlyInAnyOrder(
                        new Link("well", "pump_2"), new Link("pump_2", "tank"), new Link("tank", "town"));
        assertThat(outage.delivered()).containsExactly(Map.entry("town", 0.6));
    }

    @Test
    void nothingFlowsIntoATwoWaySpur() {
        Worksheets spur = Plant.waterworks()
                .with(
                        Plant.table(
                                SheetName.COMPONENT_CONNECTIONS,
                                "origin|destination\nwell|pump_2\npump_2|tank\ntank|town\ntank|pump_1\npump_1|tank\nboard|pump_1"));
        assertThat(Outage.analyser(Plant.facility(spur)).apply(Set.of()).flowing())
                .containsExactlyInAnyOrder(
                        new Link("well", "pump_2"), new Link("pump_2", "tank"), new Link("tank", "town"));
    }

    @Test
    void aComponentWithNoCurvesCanBeTakenOutToo() {
        Outage outage = Outage.analyser(PLANT).apply(Set.of("well"));
        assertThat(outage.output()).isZero();
        assertThat(outage.flowing()).isEmpty();
    }

    /** At 0.6 g a pump is wrecked with probability 0.5, and at least slightly damaged with Φ(ln 2 / 0.4) = 0.9584404. */
    @ParameterizedTest
    @CsvSource({"FAILURE_PROBABILITY, 0.5", "EXPECTED_LOSS, 0.1091688", "FUNCTIONALITY, 0.2707798"})
    void theColoursValuesFollowFromTheCurves(DamageMeasure measure, double expected) {
        assertThat(measure.of(PLANT.components().get(1), 0.6)).isCloseTo(expected, within(1e-6));
    }
}
