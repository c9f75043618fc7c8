package org.lifeline.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;

/** A facility's annual risk and, if there is one, its baseline's. The window, the command and the report all get it here. */
public record AnnualRisk(SiteHazard hazard, FacilityRisk now, Optional<FacilityRisk> baseline) {
    /** @param samples empty for the usual number */
    public static AnnualRisk of(
            Job job,
            SiteHazard hazard,
            Optional<Facility> baseline,
            Optional<Integer> samples,
            int threads,
            Progress progress) {
        int count = samples.orElseGet(() -> FacilityRisk.usualSamples(job.facility(), job.scenario()));
        Function<Facility, FacilityRisk> risk =
                facility -> FacilityRisk.of(facility, job.scenario(), hazard.frequency(), count, threads, progress);
        return new AnnualRisk(hazard, risk.apply(job.facility()), baseline.map(risk));
    }

    public List<String> warnings() {
        return hazard.warningsWith(now.remarks());
    }

    public List<String> notes() {
        return hazard.notesWith(now.remarks());
    }
}
