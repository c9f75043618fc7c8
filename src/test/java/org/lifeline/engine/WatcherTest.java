package org.lifeline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.testing.Plant;

class WatcherTest {
    private static final Facility PLANT = Plant.facility(Plant.waterworks());

    private static SimulationResult run(Hazard hazard, int samples, Optional<Simulation.Watcher> watcher) {
        return Simulation.run(
                PLANT, hazard, new Simulation.Settings(samples, 1, 2, List.of(0.1), false), Progress.NONE, watcher);
    }

    private static List<Estimate> losses(SimulationResult result) {
        return result.events().stream().map(EventResult::loss).toList();
    }

    @Test
    void whatIsShownSoFarIsARunOfFewerSamplesAndLookingChangesNothing() {
        Hazard sweep = Hazard.Sweep.evenly(0, 1.5, 151);
        List<SimulationResult> looks = new ArrayList<>();
        assertThat(losses(run(sweep, 4000, Optional.of(new Simulation.Watcher(Duration.ZERO, looks::add)))))
                .isEqualTo(losses(run(sweep, 4000, Optional.empty())));
        assertThat(looks)
                .hasSizeGreaterThan(2)
                .allSatisfy(look -> assertThat(losses(look))
                        .isEqualTo(losses(run(sweep, look.events().get(0).samples(), Optional.empty()))));
    }

    @Test
    void singleDrawsAreThoseThatARunTallies() {
        Hazard event = new Hazard.EventSet(List.of("quake"), new double[][] {{0.6}}, new int[6]);
        DamageDraws draws = new DamageDraws(PLANT, event, 0, 1);
        assertThat(IntStream.range(0, 200).mapToDouble(draws::loss).average().orElseThrow())
                .isCloseTo(
                        run(event, 200, Optional.empty()).events().get(0).loss().mean(), within(1e-12));
    }
}
