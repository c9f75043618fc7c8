package org.lifeline.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lifeline.analysis.Results;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Fonts;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.results.EventTable;
import org.lifeline.model.Facility;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.report.ReportContent;
import org.lifeline.report.ReportFormat;

/** A finished job. */
public record Run(Job job, Results results, EventRows rows, Duration elapsed) {
    private static final int FEW_SAMPLES = 100;
    /** What to write besides the simulation's own files. */
    public enum Extra {
        FIT,
        /** The charts of the whole system. */
        FIGURES,
        /** The focal scenarios' losses and repair plans. */
        SCENARIOS,
        SCENARIO_FIGURES,
        /** Each chart as SVG and PDF too. */
        VECTORS,
        REPORT
    }

    /** What a reader of the results should know about them, beyond the problems in the input. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        double undamaged = results.simulation().undamagedOutput();
        if (Math.abs(undamaged - 1) > 0.002) {
            notes.add("With no damage the system delivers " + Numbers.rounded(100 * undamaged, 4)
                    + "% of its nominal output.");
        }
        int samples = results.scenario().samples();
        if (samples < FEW_SAMPLES) {
            notes.add("With only " + Names.count(samples, "sample") + ", a probability's standard error is up to "
                    + Numbers.rounded(0.5 / Math.sqrt(samples), 2) + ". Use 500 or more for a report.");
        }
        if (results.hazard().isPartial()) {
            notes.add("Fits, distributions, annual figures and files cover all "
                    + results.hazard().size() + ". Marks on charts and rows in reports are of "
                    + Names.count(results.events().size(), "event")
                    + ": a random choice, the strongest and the focal ones.");
        }
        if (results.scenario().is(Setting.COMPONENT_TABLES, "auto") && !EventTable.hasComponents(results)) {
            notes.add("The tables by component and type are left out at this size; COMPONENT_TABLES turns them on.");
        }
        notes.addAll(rows.notes());
        if (results.recoveryTimes().isEmpty()) {
            notes.add(
                    "Recovery times are left empty and no repairs are planned, since the recovery data is missing or faulty.");
        } else if (!job.obstaclesTo(AnalysisKind.REPAIR_PLAN).isEmpty()) {
            notes.add("No repairs are planned, since a priority, a weight or a setting of the plan is faulty.");
        }

        return notes;
    }

    /** Refuses a folder that {@link #write} could not write into. Call it before the simulation. */
    public static void checkFolder(Path folder, Set<Extra> extras) throws InputException {
        RunFiles.check(folder, extras);
    }

    /** Refuses a file that {@link #report} could not write. Call it before the simulation. */
    public static void checkReport(Project project, Path file) throws InputException {
        if (ReportFormat.of(file).hasPictures() && !Fonts.canDraw()) {
            throw new InputException(
                    InputFile.nameOf(file),
                    "The report's charts cannot be drawn, since Java cannot draw text here.",
                    "Install fontconfig and a font.");
        }
        project.checkOutput(file);
    }

    /**
     * Writes the result files, all together or not at all.
     *
     * @param progress is asked from time to time, so that it can cancel
     * @return what the user should know about the folder, such as files that are left from an earlier run
     */
    public WriteOutcome write(Path folder, Set<Extra> extras, Progress progress) throws InputException {
        return new RunFiles(this, extras, progress).write(folder);
    }

    /**
     * Writes the kind of report that the file's name asks for.
     *
     * @param baseline an earlier form of the facility, whose annual loss is given beside its own
     */
    public WriteOutcome report(Path file, Optional<Facility> baseline, Progress progress) throws InputException {
        ReportFormat format = ReportFormat.of(file);
        ReportContent reportContent = reportContent(true, true, baseline, progress);
        job.project().writeBeside(file, format.content(reportContent, true, progress));
        return new WriteOutcome(reportContent.caveats(), reportContent.fontWarnings());
    }

    ReportContent reportContent(
            boolean withScenarios, boolean forReport, Optional<Facility> baseline, Progress progress) {
        ReportContent reportContent = new ReportContent(
                results,
                new ReportContent.Provenance(
                        job.contents(),
                        Version.current(),
                        job.hashes(),
                        job.hashes().containsKey(job.project().modelName()),
                        job.problems(),
                        notes(),
                        elapsed));
        if (withScenarios) {
            reportContent.addScenarios(job.obstaclesTo(AnalysisKind.REPAIR_PLAN).isEmpty(), progress);
        }
        if (forReport) {
            reportContent.addTypes();
            ReportAnalyses.addRisk(job, baseline, reportContent, progress);
            ReportAnalyses.addWeakPoints(job, reportContent, progress);
        }
        return reportContent;
    }
}
