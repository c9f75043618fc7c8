package org.lifeline.analysis.restoration;

import org.lifeline.engine.Progress;

/** What spares, one more stream and a better order would save, in one scenario or for one stated damage. */
public record Improvements(DowntimeSavings savings, OrderComparison orders) {
    public static Improvements of(RepairPlanning planning, Outcomes outcomes, int streams, Progress progress) {
        return new Improvements(
                DowntimeSavings.of(planning, outcomes, streams, progress.step(0, 2)),
                OrderComparison.of(planning, outcomes, streams, progress.step(1, 2)));
    }
}
