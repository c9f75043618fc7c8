package org.lifeline.study.export;

import java.nio.file.Path;
import java.util.Optional;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.analysis.restoration.RestorationFindings;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Fonts;
import org.lifeline.model.Facility;
import org.lifeline.model.FileNames;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.report.ReportContent;
import org.lifeline.report.ReportFormat;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Version;
import org.lifeline.study.project.WriteOutcome;
import org.lifeline.study.restoration.RestorationStudy;
import org.lifeline.study.risk.AssumptionStudy;
import org.lifeline.study.run.Run;

/** Writes a report of a run, with the analyses that it draws on. */
public final class ReportExport {
    private ReportExport() {}

    /** Refuses a file that {@link #write} could not write. Call it before the simulation. */
    public static void check(Project project, Path file) throws InputException {
        if (ReportFormat.of(file).hasPictures() && !Fonts.canDraw()) {
            throw new InputException(
                    FileNames.nameOf(file),
                    "The report's charts cannot be drawn, since Java cannot draw text here.",
                    "Install fontconfig and a font.");
        }
        project.checkOutput(file);
    }

    /**
     * Writes the kind of report that the file's name asks for.
     *
     * @param baseline an earlier form of the facility, whose annual loss is given beside its own
     */
    public static WriteOutcome write(Run run, Path file, Optional<Facility> baseline, Progress progress)
            throws InputException {
        ReportFormat format = ReportFormat.of(file);
        ReportContent content = content(run, true, true, baseline, progress);
        progress.begin("Planning repairs");
        RestorationStudy.of(run)
                .ifPresent(study -> addRestoration(study, study.findings(progress), true, content, progress));
        progress.begin("Writing the report");
        run.job().project().writeBeside(file, format.content(content, true, progress));
        return new WriteOutcome(content.caveats(), content.fontWarnings());
    }

    static ReportContent content(
            Run run, boolean withScenarios, boolean forReport, Optional<Facility> baseline, Progress progress) {
        Job job = run.job();
        ReportContent content = new ReportContent(
                run.results(),
                new ReportContent.Provenance(
                        job.contents(),
                        Version.current(),
                        job.hashes(),
                        job.hashes().containsKey(job.project().modelName()),
                        job.problems(),
                        run.notes(),
                        run.elapsed()),
                job.threads());
        if (withScenarios) {
            addScenarios(run, content, progress);
        }
        if (forReport) {
            content.addTypes();
            CalibrationMinutes.of(job, progress).ifPresent(content::addMinutes);
            ReportAnalyses.addRisk(job, baseline, content, progress);
            ReportAnalyses.addUncertainty(job, content, progress);
            content.addAssumptionEffects(AssumptionStudy.of(job, progress));
            ReportAnalyses.addWeakPoints(job, content, progress);
        }
        return content;
    }

    private static void addScenarios(Run run, ReportContent content, Progress progress) {
        progress.begin("Analysing scenarios");
        Results results = run.results();
        for (FocalScenario focal : FocalScenario.focal(results.hazard(), results.scenario())) {
            content.addScenario(FocalScenarioDamage.of(results, focal, run.job().threads(), progress));
        }
    }

    /** Only a report has what spares, streams and order would save. */
    static void addRestoration(
            RestorationStudy study,
            RestorationFindings findings,
            boolean forReport,
            ReportContent content,
            Progress progress) {
        progress.begin("Trying quicker repairs");
        content.addRestoration(
                findings,
                findings.scenarios().stream()
                        .filter(any -> forReport && study.affordsImprovements())
                        .map(each -> study.improvements(
                                each.focalScenario(), each.first().streams(), progress))
                        .toList());
    }
}
