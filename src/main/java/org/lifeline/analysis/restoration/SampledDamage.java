package org.lifeline.analysis.restoration;

import java.util.Arrays;
import org.lifeline.engine.DamageDraws;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;

/** One sample's outcome at one intensity after another. A repair's length is solved once for each state that it meets. */
final class SampledDamage {
    private final Facility facility;
    private final Scenario scenario;
    private final int sample;
    private DamageToRepair last;

    SampledDamage(Facility facility, Scenario scenario, int sample) {
        this.facility = facility;
        this.scenario = scenario;
        this.sample = sample;
        last = DamageToRepair.of(facility, new int[facility.components().size()], component -> 0);
    }

    /** @param draws of one event, or of the levels of one sweep, which share their draws */
    DamageToRepair under(DamageDraws draws) {
        DamageToRepair before = last;
        int[] states = new int[before.states().length];
        Arrays.setAll(states, component -> draws.state(sample, component));
        last = DamageToRepair.of(
                facility,
                states,
                component -> states[component] == before.states()[component]
                        ? before.durations()[component]
                        : RestorationTimes.ofRepair(
                                facility.components().get(component).type(),
                                states[component],
                                draws.repairDraw(sample, component),
                                scenario));
        return last;
    }
}
