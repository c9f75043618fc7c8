package org.lifeline.study.export;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lifeline.analysis.assumptions.AssumptionEffects;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.analysis.impact.EarthquakeOutages;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.analysis.restoration.RestorationFindings;
import org.lifeline.analysis.uncertainty.AnnualBands;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.study.ReportChoices;
import org.lifeline.model.study.ReportSection;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.report.Minutes;
import org.lifeline.report.ReportContent;
import org.lifeline.report.Stationery;
import org.lifeline.report.findings.ActionFindings;
import org.lifeline.study.impact.EventImpacts;
import org.lifeline.study.project.EventFootprints;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Version;
import org.lifeline.study.reliability.RareEventAnalysis;
import org.lifeline.study.reliability.WeakPointAnalysis;
import org.lifeline.study.restoration.RestorationStudy;
import org.lifeline.study.risk.AnnualLeveeRisk;
import org.lifeline.study.risk.AnnualRisk;
import org.lifeline.study.risk.AssumptionStudy;
import org.lifeline.study.risk.UncertaintyAnalysis;
import org.lifeline.study.run.Run;

/**
 * Makes the analyses that a report's sections need, and no others. Each is made once, so that a preview with other
 * sections waits only for the new ones. What cannot be given is explained among the report's warnings.
 */
final class ReportAnalyses {
    /** An estimate takes 20,000 samples or more on one thread, which with more components would take longer than the run. */
    private static final int MOST_FOR_RARE_EVENTS = 5000;

    private final Run run;
    private final Job job;
    private final Optional<Facility> baseline;
    private final Optional<RestorationStudy> repairs;
    private final List<FocalScenario> focal;

    private final Once<List<FocalScenarioDamage>> damages = new Once<>();
    private final Once<Optional<RestorationFindings>> restoration = new Once<>();
    private final Once<Optional<EarthquakeOutages>> outages = new Once<>();
    private final Once<Optional<AnnualRisk>> risk = new Once<>();
    private final Once<Uncertainty> uncertaintyWithRisk = new Once<>();
    private final Once<Uncertainty> uncertaintyAlone = new Once<>();
    private final Once<AssumptionEffects> assumptions = new Once<>();
    private final Once<WeakPoints> cutSets = new Once<>();
    private final Once<RareEstimate> topEvent = new Once<>();
    private final Once<WeakPointAnalysis.Retrofits> strengthening = new Once<>();
    private final Once<List<ActionFindings.QuickerRepairs>> quickerRepairs = new Once<>();
    private final Once<Optional<Minutes>> minutes = new Once<>();

    /** @param baseline an earlier form of the facility, whose annual loss is given beside its own */
    ReportAnalyses(Run run, Optional<Facility> baseline) {
        this.run = run;
        this.baseline = baseline;
        job = run.job();
        repairs = RestorationStudy.of(run);
        focal = FocalScenario.focal(run.results().hazard(), run.results().scenario());
    }

    Run run() {
        return run;
    }

    Job job() {
        return job;
    }

    /** The run alone, with no analysis yet. */
    ReportContent plainContent(ReportChoices choices, Stationery stationery) {
        return plainContent(choices, stationery, job.contents());
    }

    /** @param contents the job's, but perhaps with other chart styles */
    ReportContent plainContent(ReportChoices choices, Stationery stationery, DocumentContents contents) {
        return new ReportContent(
                run.results(),
                new ReportContent.Provenance(
                        contents,
                        Version.current(),
                        job.hashes(),
                        job.hashes().containsKey(job.project().modelName()),
                        job.problems(),
                        run.notesOnResults(),
                        run.notesOnTables(),
                        run.elapsed(),
                        EventFootprints.usual(job)),
                choices,
                stationery,
                job.threads());
    }

    /** Adds the analyses of the sections that are wanted. */
    void addTo(ReportContent content, Predicate<ReportSection> wanted, Progress progress) {
        for (ReportSection section : ReportSection.values()) {
            if (wanted.test(section)) {
                add(section, content, progress);
            }
        }
    }

    private void add(ReportSection section, ReportContent content, Progress progress) {
        switch (section) {
            case LOSS -> damages(progress).forEach(content::addScenario);
            case DOWNTIME -> {
                restoration(progress).ifPresent(content::addRestoration);
                unlessUnusable(
                        "The earthquake's outages are",
                        content,
                        () -> outages(progress).ifPresent(content::addOutages));
            }
            case RISK -> unlessUnusable("The annual risk is", content, () -> addRisk(content, progress));
            case WEAK_POINTS -> unlessUnusable("The weak points are", content, () -> addWeakPoints(content, progress));
            case ACTIONS -> addActions(content, progress);
            case ASSUMPTIONS -> content.addAssumptionEffects(assumptions.get(() -> AssumptionStudy.of(job, progress)));
            case UNCERTAINTY -> addUncertainty(content, progress);
            case CURVES -> content.addTypes();
            case MINUTES ->
                minutes.get(() -> CalibrationMinutes.of(job, progress)).ifPresent(content::addMinutes);
            default -> {
                // The others print what the run itself or another section found.
            }
        }
    }

    /** Empty if no repairs can be planned. */
    Optional<RestorationFindings> restoration(Progress progress) {
        return restoration.get(() -> repairs.map(study -> {
            progress.begin("Planning repairs");
            return study.findings(progress);
        }));
    }

    /** Empty unless the events come from a ShakeMap. */
    Optional<EarthquakeOutages> outages(Progress progress) throws InputException {
        return outages.get(() -> {
            job.earthquake().ifPresent(any -> progress.begin("Finding who is out"));
            return EventImpacts.outages(job, progress);
        });
    }

    private List<FocalScenarioDamage> damages(Progress progress) {
        return damages.get(() -> {
            progress.begin("Analysing scenarios");
            return focal.stream()
                    .map(each -> FocalScenarioDamage.of(run.results(), each, job.threads(), progress))
                    .toList();
        });
    }

    Optional<AnnualRisk> annualRisk(Progress progress) throws InputException {
        return risk.get(() -> AnnualRisk.of(job, AnnualRisk.Request.asConfigured(baseline), progress));
    }

    private void addRisk(ReportContent content, Progress progress) throws InputException {
        progress.begin("Finding the annual risk");
        annualRisk(progress).ifPresent(found -> {
            found.hazard().file().ifPresent(file -> content.addInput(file.name(), file.sha256()));
            Stream.concat(found.warnings().stream(), found.levee().stream().flatMap(own -> own.warnings().stream()))
                    .distinct()
                    .forEach(content::warn);
            content.addRisk(new ReportContent.Exposure(
                    found.hazardStatement(),
                    found.costs(),
                    found.baselineCosts(),
                    found.levee().map(AnnualLeveeRisk::risk)));
        });
    }

    /** With no annual loss, the types are ranked in the last focal scenario. */
    private void addUncertainty(ReportContent content, Progress progress) {
        UncertaintyAnalysis.of(job).ifPresent(analysis -> {
            Uncertainty found = (content.risk().isPresent() ? uncertaintyWithRisk : uncertaintyAlone)
                    .get(() -> analysis.byIntensity(content.risk(), progress));
            found.warnings().forEach(content::warn);
            content.addUncertainty(
                    found,
                    found.annual()
                            .map(AnnualBands::ranking)
                            .orElseGet(() -> analysis.ranking(focal.get(focal.size() - 1), progress)));
        });
    }

    private void addWeakPoints(ReportContent content, Progress progress) throws InputException {
        progress.begin("Finding weak points");
        WeakPoints found = cutSets.get(() -> new WeakPointAnalysis(job).quickCutSets(progress));
        if (job.facility().components().size() > MOST_FOR_RARE_EVENTS) {
            content.warn("The top event's probability is left out at this size. lifeline rare gives it.");
        } else {
            unlessUnusable(
                    "The top event's probability is",
                    content,
                    () -> topEvent.get(() -> new RareEventAnalysis(job).estimate(Optional.empty(), progress)));
        }
        content.addWeakPoints(new ReportContent.Weakness(found, topEvent.ifKnown()));
    }

    private void addActions(ReportContent content, Progress progress) {
        progress.begin("Trying stronger types");
        unlessUnusable("The savings of stronger types are", content, () -> {
            job.require(AnalysisKind.WEAK_POINTS);
            WeakPointAnalysis.Retrofits found = strengthening.get(() -> new WeakPointAnalysis(job).retrofits(progress));
            content.addStrengthening(new ActionFindings.Strengthening(found.ranking(), found.focalScenario()));
        });
        repairs.ifPresent(study -> {
            if (study.affordsImprovements()) {
                quickerRepairs.get(() -> quickerRepairs(study, progress)).forEach(content::addQuickerRepairs);
            } else {
                content.warn(
                        "What spares, one more crew and another order would save is left out at this size. The Restoration page and lifeline restore give it.");
            }
        });
    }

    private List<ActionFindings.QuickerRepairs> quickerRepairs(RestorationStudy study, Progress progress) {
        progress.begin("Trying quicker repairs");
        return focal.stream()
                .map(each -> new ActionFindings.QuickerRepairs(
                        each, study.improvements(each, study.streams().get(0), progress)))
                .toList();
    }

    /** @param subject with its verb, such as {@code The annual risk is} */
    static void unlessUnusable(String subject, ReportContent content, Step step) {
        try {
            step.run();
        } catch (InputException unusable) {
            content.warn(subject + " left out. " + unusable.getMessage());
        }
    }

    /** Work that the input may not allow. */
    interface Step {
        void run() throws InputException;
    }
}
