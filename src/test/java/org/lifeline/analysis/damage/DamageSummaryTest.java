package org.lifeline.analysis.damage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lifeline.engine.EventResult;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.sheet.Column;
import org.lifeline.testing.Plant;

class DamageSummaryTest {
    /** One pump is always wrecked and the other, at a negative site, never touched. */
    @Test
    void poolsTheMembersOfAType() {
        Facility facility = Plant.facility(Plant.set(Plant.waterworks(), Column.SITE_ID, 4, "-1"));
        EventResult event = Simulation.run(
                        facility,
                        Hazard.Sweep.of(1000),
                        new Simulation.Settings(10, 1, 1, List.of(0.5), false),
                        Progress.NONE)
                .events()
                .get(0);
        assertThat(DamageSummary.of(facility, List.of(1), event)).isEqualTo(new DamageSummary(0.2, 0, 0.2, 0, 0, 1, 2));
        assertThat(DamageSummary.of(facility, List.of(2), event)).isEqualTo(new DamageSummary(0, 0, 0, 1, 0, 0, 0));
        assertThat(DamageSummary.of(facility, List.of(1, 2), event))
                .isEqualTo(new DamageSummary(0.1, 0.1, 0.2, 0.5, 0.5, 0.5, 2));
    }
}
