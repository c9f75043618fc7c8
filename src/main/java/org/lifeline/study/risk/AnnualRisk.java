package org.lifeline.study.risk;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.check.ExposureCheck;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.project.Job;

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
        return new AnnualRisk(
                hazard.with(exposureProblems(job, hazard.frequency())), risk.apply(job.facility()), baseline.map(risk));
    }

    /** The integral goes beyond the sweep, so the curves are held against the site's hazard too. */
    private static List<Problem> exposureProblems(Job job, HazardFrequency hazard) {
        if (hazard.total() == 0) {
            return List.of();
        }
        Hazard.Sweep ends = hazard instanceof HazardCurve
                ? Hazard.Sweep.numbered(
                        new double[] {hazard.span().from(), hazard.span().to()})
                : Hazard.Sweep.numbered(new double[] {hazard.intensityAt(0.99), hazard.intensityAt(1e-4)});
        return ExposureCheck.check(
                        job.contents().sheets(), job.project().modelName(), job.facility(), job.scenario(), ends)
                .stream()
                .filter(found -> job.problems().stream()
                        .noneMatch(known -> known.places().equals(found.places())
                                && Objects.equals(known.column(), found.column())))
                .toList();
    }

    public List<String> warnings() {
        return hazard.warningsWith(now.remarks());
    }

    public List<String> notes() {
        return hazard.notesWith(now.remarks());
    }
}
