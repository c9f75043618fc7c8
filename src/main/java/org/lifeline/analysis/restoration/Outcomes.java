package org.lifeline.analysis.restoration;

import java.util.function.IntFunction;
import org.lifeline.engine.DamageDraws;
import org.lifeline.model.FocalScenario;

/**
 * The outcomes on which a change is tried: a scenario's samples, or the one damage that the user states.
 *
 * @param damage by sample; any thread may ask
 */
public record Outcomes(IntFunction<DamageToRepair> damage, boolean stated) {
    public static Outcomes of(DamageToRepair stated) {
        return new Outcomes(any -> stated, true);
    }

    public static Outcomes of(RepairPlanning planning, FocalScenario focal) {
        DamageDraws draws = new DamageDraws(
                planning.facility(), focal.hazard(), 0, planning.scenario().seed());
        return new Outcomes(
                sample -> new SampledDamage(planning.facility(), planning.scenario(), sample).under(draws), false);
    }
}
