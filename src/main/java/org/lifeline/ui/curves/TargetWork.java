package org.lifeline.ui.curves;

import java.util.Map;
import org.lifeline.analysis.calibration.SystemOutcome;
import org.lifeline.engine.Progress;
import org.lifeline.figure.chart.TargetOverlay;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.calibration.Target;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.calibration.FacilityCalibration;
import org.lifeline.study.calibration.TargetEvidence;
import org.lifeline.study.project.Job;

/** The background work on a target: laying it over the system's curves, and calibrating to it. */
final class TargetWork {
    private static final int CHART_STEPS = 100;

    record Request(Job job, Target target, FragilityBasis basis) {
        /** A job is made anew at every edit, even of a note. */
        boolean asksTheSame(Request other) {
            return basis == other.basis
                    && target.equals(other.target)
                    && job.facility().equals(other.job.facility())
                    && job.scenario().equals(other.job.scenario());
        }
    }

    record Compared(TargetEvidence evidence, TargetOverlay overlay) {}

    record Solved(FacilityCalibration calibration, TargetOverlay overlay) {}

    private TargetWork() {}

    static Compared compare(Request request, Progress progress) throws InputException {
        Job job = request.job();
        TargetEvidence evidence =
                TargetEvidence.of(job, request.target(), request.basis(), "Choose one from the list.");
        TargetOverlay overlay =
                TargetOverlay.empty(evidence.outcome(), job.scenario().stateNames());
        if (evidence.outcome() instanceof SystemOutcome.Shortfall) {
            double[] levels = chartLevels(job);
            overlay = overlay.withTopEvent(
                    levels,
                    FacilityCalibration.curvesOf(job, evidence.outcome(), 0).at(Map.of(), levels, progress));
        }
        return new Compared(
                evidence,
                evidence.curves().isEmpty()
                        ? overlay.withRecord(evidence.record())
                        : overlay.withPublished(evidence.curves(), job.hazard().span()));
    }

    static Solved calibrate(Request request, Progress progress) throws InputException {
        Compared before = compare(request, progress.heldAt(0));
        FacilityCalibration found = FacilityCalibration.of(
                request.job(), before.evidence(), request.target().doubted(), progress);
        double[] levels = chartLevels(request.job());
        return new Solved(
                found,
                before.overlay()
                        .withCalibrated(levels, found.curves().at(found.found().byType(), levels, progress.heldAt(1))));
    }

    private static double[] chartLevels(Job job) {
        return Hazard.Sweep.evenly(
                        job.hazard().span().from(), job.hazard().span().to(), CHART_STEPS + 1)
                .levels();
    }
}
