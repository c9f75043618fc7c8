package org.lifeline.study.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Fonts;
import org.lifeline.figure.style.CombinedFigure;
import org.lifeline.model.Facility;
import org.lifeline.model.FileNames;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.study.ReportChoices;
import org.lifeline.model.study.ReportDetails;
import org.lifeline.model.study.ReportSection;
import org.lifeline.report.ReportContent;
import org.lifeline.report.ReportFormat;
import org.lifeline.report.Stationery;
import org.lifeline.study.compare.Candidate;
import org.lifeline.study.compare.SimulatedForms;
import org.lifeline.study.compare.StudyComparison;
import org.lifeline.study.project.EventSource;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.WriteOutcome;
import org.lifeline.study.run.Run;

/**
 * Writes or previews the report of one study. The window and {@code lifeline report} both call this. The simulation and
 * the analyses are kept, so that a report which follows a preview, or has other details, is quick.
 */
public final class ReportExport {
    private final Study study;
    private final Simulator simulator;
    private final Function<Progress, EventSource> events;
    private final Optional<Facility> baseline;
    private final Once<ReportAnalyses> analyses = new Once<>();

    private final Once<ChartCatalogue> charts = new Once<>();
    private final SimulatedForms compared = new SimulatedForms();

    /** Checks and runs the study. */
    @FunctionalInterface
    public interface Simulator {
        Run run(Progress progress) throws InputException;
    }

    /** What the user says about a report, which changes none of its numbers. */
    public record Request(ReportChoices choices, ReportDetails details) {
        public static Request in(DocumentContents contents) {
            return new Request(contents.get(ReportChoices.SECTION), contents.get(ReportDetails.SECTION));
        }
    }

    /**
     * @param events for the alternatives that are compared
     * @param baseline an earlier form of the facility, whose annual loss is given beside its own
     */
    public ReportExport(
            Study study, Simulator simulator, Function<Progress, EventSource> events, Optional<Facility> baseline) {
        this.study = study;
        this.simulator = simulator;
        this.events = events;
        this.baseline = baseline;
    }

    /** Refuses a file, a logo or a template that {@link #write} would refuse. It takes no time. */
    public static Stationery check(Project project, Path file, ReportDetails details) throws InputException {
        ReportFormat format = ReportFormat.of(file);
        checkFonts(format, FileNames.nameOf(file));
        project.checkOutput(file);
        return stationery(project, details, format);
    }

    /** Writes the kind of report that the file's name asks for. */
    public synchronized WriteOutcome write(Path file, Request request, Progress progress) throws InputException {
        ReportContent content = content(request.choices(), check(study.project(), file, request.details()), progress);
        progress.begin("Writing the report");
        study.project().writeBeside(file, ReportFormat.of(file).content(content, true, progress));
        return new WriteOutcome(content.caveats(), content.pictures().warnings());
    }

    /** The pages of the PDF. */
    public synchronized ReportPreview preview(Request request, Progress progress) throws InputException {
        checkFonts(ReportFormat.PDF, study.project().modelName());
        // The template is read only to find a fault in it now, and not after the wait for a Word report.
        stationery(study.project(), request.details(), ReportFormat.DOCX);
        ReportContent content =
                content(request.choices(), stationery(study.project(), request.details(), ReportFormat.PDF), progress);
        progress.begin("Laying out the pages");
        return ReportPreview.of(
                ReportFormat.PDF.content(content, true, progress).bytes());
    }

    static Stationery stationery(Project project, ReportDetails details, ReportFormat format) throws InputException {
        return Stationery.read(details, project.model().toAbsolutePath().resolveSibling(""), format);
    }

    private static void checkFonts(ReportFormat format, String file) throws InputException {
        if (format.hasPictures() && !Fonts.canDraw()) {
            throw new InputException(
                    file,
                    "The report's charts cannot be drawn, since Java cannot draw text here.",
                    "Install fontconfig and a font.");
        }
    }

    private ReportContent content(ReportChoices choices, Stationery stationery, Progress progress)
            throws InputException {
        if (choices.printed().isEmpty()) {
            throw new InputException(study.project().modelName(), "The report has no sections.", "Choose one or more.");
        }
        ReportAnalyses found = analyses.get(() -> new ReportAnalyses(simulator.run(progress), baseline));
        ReportContent content = found.plainContent(choices, stationery);
        found.addTo(content, choices::analyses, progress);
        ChartCatalogue catalogue = charts.get(() -> new ChartCatalogue(study, found, events));
        if (choices.analyses(ReportSection.RETROFIT)) {
            catalogue.retrofit.addTo(content, progress);
        }
        if (choices.analyses(ReportSection.ALTERNATIVES)
                && !choices.alternatives().isEmpty()) {
            ReportAnalyses.unlessUnusable(
                    "The alternatives are",
                    content,
                    () -> compare(choices.alternatives(), found.job(), content, progress));
        }
        if (choices.prints(ReportSection.FIGURES)) {
            new StyledCharts(catalogue, study.contents())
                    .combined(CombinedFigure::inReport, content::warn, progress)
                    .values()
                    .forEach(content.pictures()::addCombined);
        }
        return content;
    }

    /** As {@code lifeline compare} does, with the report's samples and seed. */
    private void compare(List<String> names, Job job, ReportContent content, Progress progress) throws InputException {
        progress.begin("Comparing alternatives");
        List<Candidate> others = new ArrayList<>();
        for (String name : names) {
            ReportAnalyses.unlessUnusable("An alternative is", content, () -> others.add(Candidate.of(study, name)));
        }
        if (others.isEmpty()) {
            return;
        }
        Study base = Candidate.of(study, Alternatives.BASE)
                .study()
                .with(Setting.HAZARD_NUM_SAMPLES, job.scenario().samples())
                .with(Setting.RANDOM_SEED, job.scenario().seed());
        StudyComparison found = StudyComparison.of(
                new StudyComparison.Request(
                        new Candidate(Alternatives.BASE, base), others, Optional.empty(), Optional.of(job.threads())),
                events.apply(progress),
                compared,
                progress);
        found.ofOthers().stream()
                .filter(problem -> !problem.isNote())
                .forEach(problem -> content.warn(problem.message()));
        if (!found.comparison().others().isEmpty()) {
            content.addComparison(found.comparison());
        }
    }
}
