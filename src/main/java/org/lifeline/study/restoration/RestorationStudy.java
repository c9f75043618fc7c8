package org.lifeline.study.restoration;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.restoration.DamageToRepair;
import org.lifeline.analysis.restoration.DowntimeSweep;
import org.lifeline.analysis.restoration.Improvements;
import org.lifeline.analysis.restoration.Outcomes;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.analysis.restoration.RepairPlanning;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFindings;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.model.edit.LinePriorities;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.study.project.Job;
import org.lifeline.study.run.Run;

/**
 * Samples a facility's downtime and plans its repairs, for the Restoration page, {@code lifeline restore}, the report and the
 * files of results. The facility is compiled when it is first needed, so making a study costs nothing.
 */
public final class RestorationStudy {
    private static final int FEWEST_TO_THIN = 100;

    private final Facility facility;
    private final Scenario scenario;
    private final Hazard hazard;
    private final int threads;
    private @Nullable RepairPlanning planning;

    private RestorationStudy(Facility facility, Scenario scenario, Hazard hazard, int threads) {
        this.facility = facility;
        this.scenario = scenario;
        this.hazard = hazard;
        this.threads = threads;
    }

    /** Refuses a job whose recovery data, priorities or settings are at fault. */
    public static RestorationStudy of(Job job) throws InputException {
        job.require(AnalysisKind.REPAIR_PLAN);
        return new RestorationStudy(job.facility(), job.scenario(), job.hazard(), job.threads());
    }

    /** The study of a run's own facility and hazard; empty if no repairs can be planned, as the run's notes say. */
    public static Optional<RestorationStudy> of(Run run) {
        return Optional.of(run.results())
                .filter(any -> run.job().obstaclesTo(AnalysisKind.REPAIR_PLAN).isEmpty())
                .map(results -> new RestorationStudy(
                        results.facility(),
                        results.scenario(),
                        results.hazard(),
                        run.job().threads()));
    }

    /** With the lines in the order that these sheets give, which may be newer than the job's. */
    public RestorationStudy withPriorities(Worksheets sheets) {
        return new RestorationStudy(LinePriorities.applied(facility, sheets), scenario, hazard, threads);
    }

    public Facility facility() {
        return facility;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Hazard hazard() {
        return hazard;
    }

    /** The numbers of repair streams that the scenario compares. The headline figures are for the first. */
    public List<Integer> streams() {
        return Restoration.usualStreams(scenario);
    }

    /** The headline figures of one event or intensity, with a typical and a bad schedule. */
    public Restoration sample(FocalScenario focal, List<Integer> streams, Progress progress) {
        return Restoration.of(planning(), focal, streams, planning().budget().forScenario(), progress);
    }

    /** The headline figures against intensity; empty for a set of events. */
    public Optional<DowntimeSweep> sweep(int streams, Progress progress) {
        return levels().map(levels -> DowntimeSweep.of(planning(), levels, streams, outcomesAt(levels), progress));
    }

    /** The same from a tenth of the outcomes, to show meanwhile; empty where that would be too few to show. */
    public Optional<DowntimeSweep> roughSweep(int streams, Progress progress) {
        return levels().filter(levels -> outcomesAt(levels) >= FEWEST_TO_THIN)
                .map(levels -> DowntimeSweep.of(planning(), levels, streams, outcomesAt(levels) / 10, progress));
    }

    private Optional<Hazard.Sweep> levels() {
        return hazard instanceof Hazard.Sweep whole
                ? Optional.of(planning().budget().levelsOf(whole))
                : Optional.empty();
    }

    private int outcomesAt(Hazard.Sweep levels) {
        return planning().budget().forSweep(levels.levels().length);
    }

    /** The schedule for known damage. */
    public RepairPlan plan(KnownDamage damage, int streams, Progress progress) throws InputException {
        return planning().plan(DamageToRepair.stated(facility, scenario, damage), streams, progress);
    }

    public Improvements improvements(FocalScenario focal, int streams, Progress progress) {
        return Improvements.of(planning(), Outcomes.of(planning(), focal), streams, progress);
    }

    public Improvements improvements(KnownDamage damage, int streams, Progress progress) throws InputException {
        return Improvements.of(
                planning(), Outcomes.of(DamageToRepair.stated(facility, scenario, damage)), streams, progress);
    }

    /** False for a model so large that a report should not wait for the improvements. */
    public boolean affordsImprovements() {
        return planning().budget().affordsComparisons();
    }

    /** A restoration curve for each system damage state and number of streams. */
    public List<RestorationFit> fits(List<Integer> streams, Progress progress) {
        return RestorationFit.of(planning(), hazard, streams, progress);
    }

    /** All that the scenario asks of a run. */
    public RestorationFindings findings(Progress progress) {
        List<FocalScenario> focal = FocalScenario.focal(hazard, scenario);
        boolean fitted = scenario.isOn(Setting.SWITCH_FIT_RESTORATION_DATA);
        int steps = focal.size() + (fitted ? 2 : 1);

        return new RestorationFindings(
                IntStream.range(0, focal.size())
                        .mapToObj(index -> sample(focal.get(index), streams(), progress.step(index, steps)))
                        .toList(),
                sweep(streams().get(0), progress.step(focal.size(), steps)),
                fitted ? fits(streams(), progress.step(steps - 1, steps)) : List.of());
    }

    private synchronized RepairPlanning planning() {
        if (planning == null) {
            planning = new RepairPlanning(facility, scenario, threads);
        }
        return planning;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RestorationStudy that
                && scenario.equals(that.scenario)
                && hazard.hasSameIntensities(that.hazard)
                && facility.equals(that.facility);
    }

    @Override
    public int hashCode() {
        return Objects.hash(facility, scenario);
    }
}
