package org.lifeline.study.export;

import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.analysis.cutsets.Retrofit;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.analysis.risk.LeveeRisk;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.report.ReportContent;
import org.lifeline.study.project.Job;
import org.lifeline.study.reliability.RareEventAnalysis;
import org.lifeline.study.reliability.TopEvents;
import org.lifeline.study.risk.AnnualRisk;
import org.lifeline.study.risk.SiteHazard;

/** Adds the annual risk and the weak points to a report's findings. What cannot be given is explained among its warnings. */
final class ReportAnalyses {
    /** In components tested, for a few seconds' search. */
    private static final double SEARCH_WORK = 2e8;

    private ReportAnalyses() {}

    static void addRisk(Job job, Optional<Facility> baseline, ReportContent reportContent, Progress progress) {
        try {
            job.require(AnalysisKind.RISK);
            SiteHazard hazard = SiteHazard.of(job.project(), job.scenario()).orElse(null);
            if (hazard == null) {
                return;
            }
            hazard.file().ifPresent(file -> reportContent.addInput(file.name(), file.sha256()));
            Optional<LeveeRisk> levee = Optional.of(job.scenario().leveePoints())
                    .filter(points -> !points.isEmpty())
                    .map(points -> LeveeRisk.of(points, hazard.frequency()));
            AnnualRisk risk = AnnualRisk.of(job, hazard, baseline, Optional.empty(), job.usualThreads(), progress);
            Stream.concat(risk.warnings().stream(), levee.stream().flatMap(own -> own.remarks().warnings().stream()))
                    .distinct()
                    .forEach(reportContent::warn);
            reportContent.addRisk(new ReportContent.Exposure(
                    hazard.statement(risk.now().remarks()), risk.now(), risk.baseline(), levee));
        } catch (InputException unusable) {
            reportContent.warn("The annual risk is left out. " + unusable.getMessage());
        }
    }

    static void addWeakPoints(Job job, ReportContent reportContent, Progress progress) {
        try {
            job.require(AnalysisKind.WEAK_POINTS);
            WeakPoints found = TopEvents.weakPoints(job, SEARCH_WORK, progress);
            Optional<RareEstimate> rare = Optional.empty();
            try {
                rare = Optional.of(
                        new RareEventAnalysis(job, found.cuts().event(), found.cuts().focalScenario()).estimate(progress));
            } catch (InputException notMet) {
                reportContent.warn("The top event's probability is left out. " + notMet.getMessage());
            }
            reportContent.addWeakPoints(new ReportContent.Weakness(
                    found,
                    Retrofit.ranking(
                            job.facility(), job.scenario(), found.cuts().focalScenario(), progress),
                    rare));
        } catch (InputException unusable) {
            reportContent.warn("The weak points are left out. " + unusable.getMessage());
        }
    }
}
