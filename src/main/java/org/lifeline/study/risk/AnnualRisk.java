package org.lifeline.study.risk;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lifeline.analysis.restoration.RepairPlanning;
import org.lifeline.analysis.restoration.RestorationTimes;
import org.lifeline.analysis.risk.AnnualCosts;
import org.lifeline.analysis.risk.AnnualOutcomes;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.WeightedEvents;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.engine.Progress;
import org.lifeline.format.risk.RiskJson;
import org.lifeline.model.EventMeasures;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.check.ExposureCheck;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.SiteHazard;

/**
 * What the hazard at its site, or a catalogue of events, costs a facility each year. The window, the command and the report
 * all call this.
 *
 * @param baselineCosts those of an earlier form of the facility, if one was given
 * @param levee present if the scenario has (load, β) points
 */
public record AnnualRisk(
        SiteHazard hazard, AnnualCosts costs, Optional<AnnualCosts> baselineCosts, Optional<AnnualLeveeRisk> levee) {

    /**
     * @param hazard empty for the scenario's
     * @param samples empty for the usual number
     */
    public record Request(Optional<SiteHazard> hazard, Optional<Facility> baseline, Optional<Integer> samples) {
        public static Request asConfigured(Optional<Facility> baseline) {
            return new Request(Optional.empty(), baseline, Optional.empty());
        }
    }

    /** Empty if neither the request nor the scenario gives a hazard for the site, and the events are no catalogue. */
    public static Optional<AnnualRisk> of(Job job, Request request, Progress progress) throws InputException {
        job.require(AnalysisKind.RISK);
        Optional<SiteHazard> site =
                request.hazard().isPresent() ? request.hazard() : SiteHazard.of(job.project(), job.scenario());
        if (site.isPresent()) {
            job.requireLevels();
            return Optional.of(overHazard(job, site.get(), request, progress));
        }
        return Catalogues.givesRisk(job) ? Optional.of(overCatalogue(job, request, progress)) : Optional.empty();
    }

    private static AnnualRisk overHazard(Job job, SiteHazard site, Request request, Progress progress) {
        HazardFrequency hazard = site.frequency();
        int samples = request.samples().orElseGet(() -> FacilityRisk.usualSamples(job.facility(), job.scenario()));
        BiFunction<Facility, Progress, AnnualCosts> costs = (facility, own) -> new AnnualCosts(
                FacilityRisk.of(facility, job.scenario(), hazard, samples, job.threads(), own.between(0, 0.5)),
                AnnualOutcomes.of(planning(job, facility), hazard, hasRepairs(job, facility), own.between(0.5, 1)));
        List<Problem> leftOut = request.baseline().flatMap(Facility::objectionToLevels).stream()
                .map(own -> Problem.warning(
                        job.project().modelName(),
                        "The baseline is left out. " + own.what(),
                        "Pin a new one on the Curves page."))
                .toList();
        return of(
                site.with(exposureProblems(job, hazard)).with(leftOut),
                job,
                request.baseline().filter(any -> leftOut.isEmpty()),
                AnnualLeveeRisk.of(job.scenario(), site),
                costs,
                progress);
    }

    private static AnnualRisk overCatalogue(Job job, Request request, Progress progress) throws InputException {
        double reading = job.hazard().isPartial() ? 0.3 : 0;
        WeightedEvents events = Catalogues.eventsOf(job, progress.between(0, reading));
        BiFunction<Facility, Progress, AnnualCosts> costs = (facility, own) -> new AnnualCosts(
                FacilityRisk.of(facility, job.scenario(), events, job.threads(), own.between(0, 0.5)),
                AnnualOutcomes.of(planning(job, facility), events, hasRepairs(job, facility), own.between(0.5, 1)));
        SiteHazard hazard = Catalogues.described(job, events);
        // The events give an intensity for each of the job's components, and for no others.
        Optional<Facility> baseline = request.baseline()
                .filter(earlier -> earlier.hasSameSites(job.facility())
                        && EventMeasures.of(earlier, job.scenario())
                                .readsAlike(EventMeasures.of(job.facility(), job.scenario())));
        if (request.baseline().isPresent() && baseline.isEmpty()) {
            hazard = hazard.with(List.of(Problem.warning(
                    job.project().modelName(),
                    "The baseline is left out, since its components, their sites or their measures differ from those that the events were read for.",
                    "Save the change as an alternative, and compare the two.")));
        }
        return of(hazard, job, baseline, Optional.empty(), costs, progress.between(reading, 1));
    }

    private static AnnualRisk of(
            SiteHazard hazard,
            Job job,
            Optional<Facility> baseline,
            Optional<AnnualLeveeRisk> levee,
            BiFunction<Facility, Progress, AnnualCosts> costs,
            Progress progress) {
        double middle = baseline.isPresent() ? 0.5 : 1;
        List<Problem> noDowntime = job.obstaclesTo(AnalysisKind.REPAIR_PLAN).stream()
                .limit(1)
                .map(cause -> Problem.note(cause.file(), "There is no annual downtime. " + cause.withoutFile()))
                .toList();
        return new AnnualRisk(
                hazard.with(noDowntime),
                costs.apply(job.facility(), progress.between(0, middle)),
                baseline.map(earlier -> costs.apply(earlier, progress.between(middle, 1))),
                levee);
    }

    private static RepairPlanning planning(Job job, Facility facility) {
        return new RepairPlanning(facility, job.scenario(), job.threads());
    }

    private static boolean hasRepairs(Job job, Facility facility) {
        return job.obstaclesTo(AnalysisKind.REPAIR_PLAN).isEmpty() && RestorationTimes.areDefined(facility);
    }

    public FacilityRisk now() {
        return costs.risk();
    }

    public Optional<FacilityRisk> baseline() {
        return baselineCosts.map(AnnualCosts::risk);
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

    /** What the hazard is and how it was read, as a paragraph. */
    public String hazardStatement() {
        return hazard.statement(now().remarks());
    }

    public void writeJson(Optional<Uncertainty> uncertainty, OutputStream out) throws IOException {
        RiskJson.of(
                        costs,
                        uncertainty,
                        Stream.concat(warnings().stream(), uncertainty.stream().flatMap(own -> own.warnings().stream()))
                                .toList(),
                        notes())
                .writeTo(out);
    }

    /** The facility's; the levee has its own. */
    public List<String> warnings() {
        return hazard.warningsWith(now().remarks());
    }

    public List<String> notes() {
        return hazard.notesWith(now().remarks());
    }
}
