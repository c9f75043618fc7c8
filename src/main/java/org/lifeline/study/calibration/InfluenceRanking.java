package org.lifeline.study.calibration;

import java.util.List;
import org.lifeline.analysis.calibration.SystemOutcome;
import org.lifeline.analysis.calibration.TypeInfluence;
import org.lifeline.engine.Progress;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Job;

/**
 * Ranks a facility's types by how far a change in their medians moves one of the system's curves.
 *
 * @param types those that move it, the most influential first
 * @param others how many do not
 */
public record InfluenceRanking(SystemOutcome outcome, List<TypeInfluence> types, int others) {
    /** A smaller swing is lost in the sampling. */
    private static final double NEGLIGIBLE = 0.002;

    /** @param state a system state; empty for the top event */
    public static InfluenceRanking of(Job job, String state, FragilityBasis basis, Progress progress)
            throws InputException {
        SystemOutcome outcome = TargetEvidence.outcomeNamed(job, state, basis);
        double highest = job.hazard().span().to();
        List<TypeInfluence> all = highest > 0
                ? TypeInfluence.ranking(FacilityCalibration.curvesOf(job, outcome, 0), highest, progress)
                : List.of();
        List<TypeInfluence> moving =
                all.stream().filter(type -> type.swing() > NEGLIGIBLE).toList();
        return new InfluenceRanking(outcome, moving, all.size() - moving.size());
    }

    /** What the chart leaves out; empty if nothing. */
    public String remark() {
        if (types.isEmpty()) {
            return others == 0
                    ? "This curve hardly rises with the intensity, so no type moves it."
                    : "No one type moves this curve.";
        }
        return others == 0 ? "" : "Left out for having next to no effect: " + others + ".";
    }
}
