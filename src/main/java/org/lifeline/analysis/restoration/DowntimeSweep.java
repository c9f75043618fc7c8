package org.lifeline.analysis.restoration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.engine.DamageDraws;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;

/**
 * The sampled downtime at each of some intensities.
 *
 * <p>A sample keeps its draws from level to level, and from one variant of a facility to another. So the figures change
 * smoothly, and two variants can be compared sample by sample. A sample is planned again only where its damage changes.
 *
 * @param levels one for each of the sweep's
 */
public record DowntimeSweep(Facility facility, Scenario scenario, Hazard.Sweep sweep, List<SampledDowntime> levels) {
    /** @param outcomes at each level; {@link OutcomeBudget#forSweep} gives a number that the model can afford */
    public static DowntimeSweep of(
            RepairPlanning planning, Hazard.Sweep sweep, int streams, int outcomes, Progress progress) {
        Facility facility = planning.facility();
        Scenario scenario = planning.scenario();
        List<DamageDraws> draws = IntStream.range(0, sweep.levels().length)
                .mapToObj(level -> new DamageDraws(facility, sweep, level, scenario.seed()))
                .toList();
        List<SampledDowntime> levels = draws.stream()
                .map(any -> SampledDowntime.blank(streams, facility.lines().size(), outcomes))
                .toList();
        SearchEffort effort = planning.budget().effort(false);
        planning.forEach(outcomes, progress, (planner, sample) -> {
            SampledDamage sampled = new SampledDamage(facility, scenario, sample);
            RepairPlan plan = null;
            for (int level = 0; level < levels.size(); level++) {
                DamageToRepair damage = sampled.under(draws.get(level));
                if (plan == null
                        || !Arrays.equals(damage.states(), plan.damage().states())) {
                    plan = planner.plan(planner.byPriority(damage), streams, effort);
                }
                levels.get(level).set(sample, plan.curve());
            }
        });
        return new DowntimeSweep(facility, scenario, sweep, levels);
    }

    public int streams() {
        return levels.get(0).streams();
    }

    public int outcomes() {
        return levels.get(0).system().outcomes();
    }

    /** The system's mean downtime at a level. */
    public Estimate mean(int level) {
        return levels.get(level).system().mean();
    }
}
