package org.lifeline.analysis.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;

/**
 * A facility's annual risk as the Risk page gives it, with smaller repeats under other seeds. The risk's draws are
 * stratified, so they cannot be parted into groups. The spread of the repeats' differences gives a difference's error.
 */
public record ReplicatedRisk(FacilityRisk whole, List<FacilityRisk> repeats) {
    private static final int REPEATS = 16;

    public static ReplicatedRisk of(
            Facility facility, Scenario scenario, HazardFrequency hazard, int samples, int threads, Progress progress) {
        FacilityRisk whole = FacilityRisk.of(facility, scenario, hazard, samples, threads, progress.step(0, 2));
        return new ReplicatedRisk(
                whole,
                IntStream.range(0, REPEATS)
                        .mapToObj(turn -> FacilityRisk.of(
                                facility,
                                scenario.with(Setting.RANDOM_SEED, List.of(Long.toString(scenario.seed() + 1 + turn))),
                                hazard,
                                Math.max(1, samples / REPEATS),
                                threads,
                                progress.step(REPEATS + turn, 2 * REPEATS)))
                        .toList());
    }

    public Replicated figure(ToDoubleFunction<FacilityRisk> figure) {
        return new Replicated(
                figure.applyAsDouble(whole),
                repeats.stream().map(figure::applyAsDouble).toList(),
                (double) repeats.get(0).samples() / whole.samples() / (REPEATS - 1));
    }
}
