package org.lifeline.study.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.analysis.uncertainty.AnnualBands;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.report.ReportContent;
import org.lifeline.study.project.Job;
import org.lifeline.study.reliability.RareEventAnalysis;
import org.lifeline.study.reliability.WeakPointAnalysis;
import org.lifeline.study.risk.AnnualLeveeRisk;
import org.lifeline.study.risk.AnnualRisk;
import org.lifeline.study.risk.UncertaintyAnalysis;

/** Adds the annual risk and the weak points to a report's findings. What cannot be given is explained among its warnings. */
final class ReportAnalyses {
    /** An estimate takes 20,000 samples or more on one thread, which with more components would take longer than the run. */
    private static final int MOST_FOR_RARE_EVENTS = 5000;

    private ReportAnalyses() {}

    static void addRisk(Job job, Optional<Facility> baseline, ReportContent reportContent, Progress progress) {
        progress.begin("Finding the annual risk");
        try {
            AnnualRisk.of(job, AnnualRisk.Request.asConfigured(baseline), progress)
                    .ifPresent(risk -> {
                        risk.hazard().file().ifPresent(file -> reportContent.addInput(file.name(), file.sha256()));
                        Stream.concat(
                                        risk.warnings().stream(),
                                        risk.levee().stream().flatMap(own -> own.warnings().stream()))
                                .distinct()
                                .forEach(reportContent::warn);
                        reportContent.addRisk(new ReportContent.Exposure(
                                risk.hazardStatement(),
                                risk.now(),
                                risk.baseline(),
                                risk.levee().map(AnnualLeveeRisk::risk)));
                    });
        } catch (InputException unusable) {
            reportContent.warn("The annual risk is left out. " + unusable.getMessage());
        }
    }

    /** Call it after {@link #addRisk}. With no annual loss, the types are ranked in the last focal scenario. */
    static void addUncertainty(Job job, ReportContent reportContent, Progress progress) {
        UncertaintyAnalysis.of(job).ifPresent(analysis -> {
            Uncertainty found = analysis.byIntensity(reportContent.risk(), progress);
            found.warnings().forEach(reportContent::warn);
            List<FocalScenario> focal = FocalScenario.focal(job.hazard(), job.scenario());
            reportContent.addUncertainty(
                    found,
                    found.annual()
                            .map(AnnualBands::ranking)
                            .orElseGet(() -> analysis.ranking(focal.get(focal.size() - 1), progress)));
        });
    }

    static void addWeakPoints(Job job, ReportContent reportContent, Progress progress) {
        progress.begin("Finding weak points");
        try {
            WeakPointAnalysis analysis = new WeakPointAnalysis(job);
            WeakPoints found = analysis.quickCutSets(progress);
            Optional<RareEstimate> rare = Optional.empty();
            try {
                if (job.facility().components().size() > MOST_FOR_RARE_EVENTS) {
                    reportContent.warn("The top event's probability is left out at this size. lifeline rare gives it.");
                } else {
                    rare = Optional.of(new RareEventAnalysis(job).estimate(Optional.empty(), progress));
                }
            } catch (InputException notMet) {
                reportContent.warn("The top event's probability is left out. " + notMet.getMessage());
            }
            reportContent.addWeakPoints(new ReportContent.Weakness(
                    found, analysis.retrofits(progress).ranking(), rare));
        } catch (InputException unusable) {
            reportContent.warn("The weak points are left out. " + unusable.getMessage());
        }
    }
}
