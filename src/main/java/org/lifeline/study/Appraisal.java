package org.lifeline.study;

import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.analysis.cutsets.Retrofit;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.analysis.risk.LeveeRisk;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Need;
import org.lifeline.report.Dossier;

/** Adds the annual risk and the weak points to a report's findings. What cannot be given is explained among its warnings. */
final class Appraisal {
    /** In components tested, for a few seconds' search. */
    private static final double SEARCH_WORK = 2e8;

    private Appraisal() {}

    static void addRisk(Job job, Optional<Facility> baseline, Dossier dossier, Progress progress) {
        try {
            job.require(Need.RISK);
            SiteHazard hazard = SiteHazard.of(job.project(), job.scenario()).orElse(null);
            if (hazard == null) {
                return;
            }
            hazard.file().ifPresent(file -> dossier.addInput(file.name(), file.sha256()));
            Optional<LeveeRisk> levee = Optional.of(job.scenario().leveePoints())
                    .filter(points -> !points.isEmpty())
                    .map(points -> LeveeRisk.of(points, hazard.frequency()));
            AnnualRisk risk = AnnualRisk.of(job, hazard, baseline, Optional.empty(), job.usualThreads(), progress);
            Stream.concat(risk.warnings().stream(), levee.stream().flatMap(own -> own.remarks().warnings().stream()))
                    .distinct()
                    .forEach(dossier::warn);
            dossier.addRisk(
                    new Dossier.Exposure(hazard.statement(risk.now().remarks()), risk.now(), risk.baseline(), levee));
        } catch (InputException unusable) {
            dossier.warn("The annual risk is left out. " + unusable.getMessage());
        }
    }

    static void addWeakPoints(Job job, Dossier dossier, Progress progress) {
        try {
            job.require(Need.WEAK_POINTS);
            WeakPoints found = TopEvents.weakPoints(job, SEARCH_WORK, progress);
            Optional<RareEstimate> rare = Optional.empty();
            try {
                rare = Optional.of(
                        new RareStudy(job, found.cuts().event(), found.cuts().occasion()).estimate(progress));
            } catch (InputException notMet) {
                dossier.warn("The top event's probability is left out. " + notMet.getMessage());
            }
            dossier.addWeakPoints(new Dossier.Weakness(
                    found,
                    Retrofit.ranking(
                            job.facility(), job.scenario(), found.cuts().occasion(), progress),
                    rare));
        } catch (InputException unusable) {
            dossier.warn("The weak points are left out. " + unusable.getMessage());
        }
    }
}
