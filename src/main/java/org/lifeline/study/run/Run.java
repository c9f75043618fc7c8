package org.lifeline.study.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.Results;
import org.lifeline.format.results.EventTable;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.Job;

/** A finished job. */
public record Run(Job job, Results results, EventRows rows, Duration elapsed) {
    private static final double NOTABLE_OUTPUT = 0.8;

    /** What a reader of the results should know about them, beyond the problems in the input. */
    public List<String> notes() {
        return Stream.concat(notesOnResults().stream(), notesOnTables().stream())
                .toList();
    }

    /** The warnings about the samples and the sweep, each of which has a fix. */
    public List<Problem> cautions() {
        return job.problems().stream()
                .filter(problem -> problem.fix() != null
                        && Optional.ofNullable(problem.column())
                                .flatMap(Setting::named)
                                .filter(setting -> setting.group() == Setting.Group.SWEEP
                                        || (setting == Setting.HAZARD_NUM_SAMPLES
                                                && !job.scenario().isAutoSampled()))
                                .isPresent())
                .toList();
    }

    /** Those that bear on any use of the results. */
    public List<String> notesOnResults() {
        List<String> notes = new ArrayList<>();
        double undamaged = results.simulation().undamagedOutput();
        if (Math.abs(undamaged - 1) > 0.002) {
            notes.add("With no damage the system delivers " + Numbers.rounded(100 * undamaged, 4)
                    + "% of its nominal output.");
        }
        if (results.hazard().isPartial()) {
            notes.add("Fits, distributions, annual figures and files cover all "
                    + results.hazard().size() + ". Marks on charts and rows in reports are of "
                    + Names.count(results.events().size(), "event")
                    + ": a random choice, the strongest and the focal ones.");
        }
        if (results.recoveryTimes().isEmpty()) {
            notes.add(
                    "Recovery times are left empty and no repairs are planned, since the recovery data is missing or faulty.");
        } else if (!job.obstaclesTo(AnalysisKind.REPAIR_PLAN).isEmpty()) {
            notes.add("No repairs are planned, since a priority, a weight or a setting of the plan is faulty.");
        }
        return notes;
    }

    /** Those that bear only on the full tables. */
    public List<String> notesOnTables() {
        List<String> notes = new ArrayList<>();
        if (results.scenario().is(Setting.COMPONENT_TABLES, "auto") && !EventTable.hasComponents(results)) {
            notes.add("The tables by component and type are left out at this size; COMPONENT_TABLES turns them on.");
        }
        notes.addAll(rows.notes());
        results.recoveryTimes().flatMap(this::hiddenOutage).ifPresent(notes::add);
        return notes;
    }

    /** SIRA's recovery time takes each component alone, so a long chain can be out while it is 0. */
    private Optional<String> hiddenOutage(double[] recoveryTimes) {
        double undamaged = results.simulation().undamagedOutput();
        return IntStream.range(0, recoveryTimes.length)
                .filter(index -> recoveryTimes[index] == 0)
                .mapToObj(results.events()::get)
                .filter(event -> event.output().mean() < NOTABLE_OUTPUT * undamaged)
                .min(Comparator.comparingDouble(event -> event.output().mean()))
                .map(
                        event -> "recovery_time_100pct is 0 at " + Names.brief(event.id())
                                + ", where the mean output is only "
                                + Numbers.rounded(100 * event.output().mean(), 3)
                                + "%. It is SIRA's measure, which takes each component alone. Go by the sampled downtime, which lifeline run and lifeline restore give.");
    }
}
