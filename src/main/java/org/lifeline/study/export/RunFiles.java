package org.lifeline.study.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.analysis.impact.EarthquakeOutages;
import org.lifeline.analysis.restoration.RestorationFindings;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Fonts;
import org.lifeline.figure.style.CombinedFigure;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.format.file.StagedFolder;
import org.lifeline.format.geojson.DamageGeoJson;
import org.lifeline.format.library.SystemCurveFiles;
import org.lifeline.format.results.AnnualLossFiles;
import org.lifeline.format.results.FragilityJson;
import org.lifeline.format.results.OutageTable;
import org.lifeline.format.results.RestorationTables;
import org.lifeline.format.results.RunRecord;
import org.lifeline.format.results.SummaryStatistics;
import org.lifeline.format.results.UncertaintyTable;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.study.ReportChoices;
import org.lifeline.model.study.ReportDetails;
import org.lifeline.model.study.ReportSection;
import org.lifeline.model.value.Names;
import org.lifeline.report.ReportContent;
import org.lifeline.report.ReportFigure;
import org.lifeline.report.ReportFormat;
import org.lifeline.report.Stationery;
import org.lifeline.study.project.HazardFiles;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.Version;
import org.lifeline.study.project.WriteOutcome;
import org.lifeline.study.risk.UncertaintyAnalysis;
import org.lifeline.study.run.Run;

/** The files that a run writes into its folder. */
public final class RunFiles {
    private static final String FIT = "system_model_fragility.json";
    private static final String DOWNTIME = "system_downtime.csv";
    private static final Set<String> OF_THE_FIT = Set.of(FIT, SystemCurveFiles.NRML, SystemCurveFiles.PELICUN);
    private static final String REPORT = "report.html";
    private static final String SCENARIOS = "scenario_analysis/";
    private static final String FIGURES = FigureFiles.FOLDER;
    private static final String ARRAYS = "RAW_OUTPUT/";
    private static final Pattern ALWAYS = Pattern.compile("run\\.json|risk_summary_statistics\\.(csv|json)");
    private static final Pattern OURS = Pattern.compile(
            "system_(model_fragility.json|fragility_(nrml.xml|pelicun.csv)|(response|output_vs_hazard_intensity|uncertainty|downtime|exceedance).csv)|comp(onent|type)_response.csv|annual_loss.json|components.geojson|earthquake_outages.csv|loss_exceedance.csv|report.html|RAW_OUTPUT/.*npy|scenario_analysis/.*csv|figures/(?!system_topology).*\\.(png|svg|pdf|csv)");

    private final StyledCharts charts;
    private final Run run;
    private final Results results;
    private final Set<RunExtra> extras;
    private final Progress progress;
    private final ReportAnalyses analyses;
    private final Map<String, FileContent> files = new LinkedHashMap<>();
    private Optional<Map<String, FileContent>> chosenCharts = Optional.empty();

    /**
     * @param study the one that was run, whose alternatives a combined figure may need
     * @param progress follows each stage of the writing, and can cancel it
     */
    public RunFiles(Study study, Run run, Set<RunExtra> extras, Progress progress) {
        this(
                new StyledCharts(
                        new ChartCatalogue(study, run, new HazardFiles()::source),
                        run.job().contents()),
                extras,
                progress);
    }

    RunFiles(StyledCharts charts, Set<RunExtra> extras, Progress progress) {
        this.charts = charts;
        analyses = charts.catalogue().analyses;
        run = analyses.run();
        this.extras = extras;
        this.progress = progress;
        results = run.results();
    }

    /** These files go into the folder in place of the run's own charts. */
    RunFiles withCharts(Map<String, FileContent> chosen) {
        chosenCharts = Optional.of(chosen);
        return this;
    }

    /** Plans the repairs, once, if the files need them. */
    public Optional<RestorationFindings> restoration() {
        return hasDowntime(extras) ? analyses.restoration(progress) : Optional.empty();
    }

    /** Of a ShakeMap's earthquake, worked out once. */
    public Optional<EarthquakeOutages> outages() throws InputException {
        return analyses.outages(progress);
    }

    private static boolean hasDowntime(Set<RunExtra> extras) {
        return extras.contains(RunExtra.DOWNTIME) || extras.contains(RunExtra.SCENARIOS);
    }

    /** Refuses a folder that these files could not be written into. */
    public static void check(Path folder, Set<RunExtra> extras) throws InputException {
        OutputCheck.folder(folder);
        OutputCheck.folder(folder.resolve(ARRAYS));
        if (extras.contains(RunExtra.SCENARIOS)) {
            OutputCheck.folder(folder.resolve(SCENARIOS));
        }
        if (hasFigures(extras)) {
            OutputCheck.folder(folder.resolve(FIGURES));
        }
        for (String name : entries(folder).toList()) {
            if (isWritten(name, extras)) {
                OutputCheck.stagedFile(folder.resolve(name));
            }
        }
    }

    private static boolean hasFigures(Set<RunExtra> extras) {
        return extras.contains(RunExtra.FIGURES) || extras.contains(RunExtra.SCENARIO_FIGURES);
    }

    private static boolean isWritten(String name, Set<RunExtra> extras) {
        return ALWAYS.matcher(name).matches()
                || (OURS.matcher(name).matches()
                        && (extras.contains(RunExtra.FIT) || !OF_THE_FIT.contains(name))
                        && (hasDowntime(extras) || !name.equals(DOWNTIME))
                        && (extras.contains(RunExtra.REPORT) || !name.equals(REPORT))
                        && (extras.contains(RunExtra.SCENARIOS) || !name.startsWith(SCENARIOS))
                        && (hasFigures(extras) || !name.startsWith(FIGURES)));
    }

    /** Writes them all together or not at all, and returns what the user should know about the folder. */
    public WriteOutcome write(Path folder) throws InputException {
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        boolean wanted = hasFigures(extras);
        boolean drawn = wanted && Fonts.canDraw();
        if (wanted && !drawn) {
            warnings.add("No charts were drawn, since Java cannot draw text here. Install fontconfig and a font.");
        }
        RunRecord.otherAlternativeIn(folder, results.scenario().alternative()).ifPresent(warnings::add);
        addTables();
        if (extras.contains(RunExtra.FIT)) {
            notes.addAll(addFit());
        }
        if (drawn || extras.contains(RunExtra.SCENARIOS) || extras.contains(RunExtra.REPORT)) {
            ReportContent reportContent = addAnalyses(drawn);
            notes.addAll(reportContent.caveats());
            warnings.addAll(reportContent.pictures().warnings());
        }
        if (!files.containsKey(UncertaintyTable.NAME)) {
            UncertaintyAnalysis.of(run.job())
                    .map(analysis -> analysis.byIntensity(Optional.empty(), progress))
                    .ifPresent(this::addBands);
        }
        progress.begin("Writing files");
        try (StagedFolder staged = new StagedFolder(folder)) {
            for (Map.Entry<String, FileContent> file : files.entrySet()) {
                progress.report(1);
                staged.write(file.getKey(), file.getValue());
            }
            progress.report(1);
            List<String> others = run.rows().placeOthers();
            staged.write(
                    "run.json",
                    new RunRecord(
                                    Version.current(),
                                    run.job().hashes(),
                                    run.job().problems(),
                                    run.elapsed())
                            .json(
                                    results,
                                    Stream.concat(others.stream(), staged.names().stream())
                                            .toList()));
            staged.commit();
            List<String> stale = stale(folder).stream()
                    .filter(name -> !others.contains(name))
                    .toList();
            if (!stale.isEmpty()) {
                notes.add("These files are from an earlier run: " + Names.firstFew(stale, 6, name -> name) + ".");
            }
        } catch (IOException failure) {
            throw FileFailures.writing(folder, failure);
        }
        run.rows().discard();
        return new WriteOutcome(notes, warnings);
    }

    private static Stream<String> entries(Path folder) {
        return Stream.of("", ARRAYS, SCENARIOS, FIGURES)
                .flatMap(part -> Stream.ofNullable(folder.resolve(part).toFile().list())
                        .flatMap(Arrays::stream)
                        .sorted()
                        .map(name -> part + name));
    }

    private List<String> stale(Path folder) {
        return entries(folder)
                .filter(name -> OURS.matcher(name).matches() && !files.containsKey(name))
                .toList();
    }

    private void addTables() throws InputException {
        run.rows().tables(progress).forEach(table -> files.put(table.name(), table.whole()));
        SummaryStatistics summary = new SummaryStatistics(results.overview());
        files.put("risk_summary_statistics.csv", summary.csv());
        files.put("risk_summary_statistics.json", summary.json());
        results.annualRisk().ifPresent(risk -> {
            files.put("annual_loss.json", AnnualLossFiles.json(risk));
            files.put("loss_exceedance.csv", AnnualLossFiles.exceedance(risk));
        });
        if (results.scenario().isNetwork()) {
            files.put(
                    DamageGeoJson.NAME,
                    DamageGeoJson.of(run.job().contents(), results, run.job().earthquake()));
        }
        outages().ifPresent(found -> files.put(OutageTable.NAME, OutageTable.of(found)));
        restoration()
                .flatMap(RestorationFindings::sweep)
                .ifPresent(sweep -> files.put(DOWNTIME, RestorationTables.downtime(sweep)));
    }

    /** Returns what the user should know about the curves that are handed on. */
    private List<String> addFit() {
        SystemFragility fit = results.fragility(results.scenario().basis());
        SystemCurveFiles forOthers = new SystemCurveFiles(fit, results.scenario());
        files.put(FIT, FragilityJson.of(fit));
        files.putAll(forOthers.files());
        return forOthers.notes();
    }

    private ReportContent addAnalyses(boolean drawn) {
        ReportContent reportContent = content();
        if (extras.contains(RunExtra.SCENARIOS)) {
            files.put(SCENARIOS + "comptype_losses.csv", RestorationTables.types(reportContent.damages()));
            restoration().ifPresent(this::addPlans);
        }
        reportContent.uncertainty().ifPresent(this::addBands);
        Map<CombinedFigure, ReportFigure> combined = charts.combined(
                figure -> drawn && extras.contains(RunExtra.REPORT) && (figure.inReport() || chosenCharts.isEmpty()),
                reportContent::warn,
                progress);
        combined.keySet().stream()
                .filter(CombinedFigure::inReport)
                .map(combined::get)
                .forEach(reportContent.pictures()::addCombined);
        progress.begin("Drawing");
        if (extras.contains(RunExtra.REPORT)) {
            files.put(REPORT, ReportFormat.HTML.content(reportContent, drawn, progress));
        }
        chosenCharts.ifPresent(files::putAll);
        if (drawn && chosenCharts.isEmpty()) {
            addFigures(
                    reportContent,
                    Stream.of(
                                    extras.contains(RunExtra.FIGURES)
                                            ? reportContent.pictures().ofSystem()
                                            : List.<ReportFigure>of(),
                                    reportContent.pictures().ofScenarios(),
                                    reportContent.pictures().ofReport(),
                                    List.copyOf(combined.values()))
                            .flatMap(List::stream)
                            .toList());
        }
        return reportContent;
    }

    /** A run's report has every section, since the folder's other files come from the same analyses. */
    private ReportContent content() {
        boolean reported = extras.contains(RunExtra.REPORT);
        ReportDetails details = reported ? charts.kept().get(ReportDetails.SECTION) : ReportDetails.NONE;
        ReportContent content;
        try {
            content = analyses.plainContent(
                    ReportChoices.WHOLE,
                    ReportExport.stationery(run.job().project(), details, ReportFormat.HTML),
                    charts.kept());
        } catch (InputException unusable) {
            // A logo is not worth the loss of a run.
            content = analyses.plainContent(ReportChoices.WHOLE, Stationery.of(details), charts.kept());
            content.warn("The logo is left out. " + unusable.getMessage());
        }
        Set<ReportSection> ofScenarios = EnumSet.of(ReportSection.LOSS, ReportSection.DOWNTIME);
        analyses.addTo(
                content,
                section -> reported || (extras.contains(RunExtra.SCENARIOS) && ofScenarios.contains(section)),
                progress);
        return content;
    }

    private void addBands(Uncertainty found) {
        files.put(
                UncertaintyTable.NAME,
                UncertaintyTable.of(
                        found.curves().orElseThrow(), results.scenario().stateNames()));
    }

    private void addPlans(RestorationFindings found) {
        files.put(SCENARIOS + "line_restoration_prognosis.csv", RestorationTables.prognosis(found.scenarios()));
        files.put(SCENARIOS + "repair_plan.csv", RestorationTables.repairs(found.scenarios()));
        files.put(SCENARIOS + "restoration_capacity.csv", RestorationTables.capacity(found.scenarios()));
        files.put(SCENARIOS + "restoration_checkpoints.csv", RestorationTables.checkpoints(found.scenarios()));
        if (!found.fits().isEmpty()) {
            files.put(SCENARIOS + "restoration_fit.csv", RestorationTables.fits(found.fits()));
        }
    }

    private void addFigures(ReportContent reportContent, List<ReportFigure> pictures) {
        reportContent.pictures().draw(pictures, progress);
        files.putAll(FigureFiles.of(
                pictures,
                extras.contains(RunExtra.VECTORS) ? List.of("png", "csv", "svg", "pdf") : List.of("png", "csv")));
    }
}
