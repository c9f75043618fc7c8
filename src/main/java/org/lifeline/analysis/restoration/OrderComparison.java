package org.lifeline.analysis.restoration;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.Progress;

/** The same outcomes, repaired by priority and in the order with the least downtime. */
public record OrderComparison(SampledDowntime byPriority, SampledDowntime leastDowntime) {
    public static OrderComparison of(RepairPlanning planning, Outcomes outcomes, int streams, Progress progress) {
        int count = outcomes.stated() ? 1 : planning.budget().forComparingOrders();
        int lines = planning.facility().lines().size();
        OrderComparison both = new OrderComparison(
                SampledDowntime.blank(streams, lines, count), SampledDowntime.blank(streams, lines, count));
        SearchEffort effort = planning.budget().searchEffort(outcomes.stated());
        planning.forEach(count, progress, (planner, sample) -> {
            RepairOrder order = planner.byPriority(outcomes.damage().apply(sample));
            both.byPriority.set(
                    sample, planner.plan(order, streams, SearchEffort.NONE).curve());
            both.leastDowntime.set(sample, planner.plan(order, streams, effort).curve());
        });
        return both;
    }

    /** The downtime that the better order saves. */
    public Estimate saved() {
        return difference(
                byPriority.system().downtimes(), leastDowntime.system().downtimes());
    }

    /** How much later a line is back in the better order; below 0 if it is back sooner. */
    public Estimate delay(int line) {
        return difference(
                leastDowntime.lines().get(line).timesToFull(),
                byPriority.lines().get(line).timesToFull());
    }

    /** The lines that wait longer in the better order, by more than twice the sampling error, the one that loses most first. */
    public List<Integer> delayedLines() {
        return IntStream.range(0, byPriority.lines().size())
                .boxed()
                .filter(line -> delay(line).mean()
                        > (delay(line).samples() > 1 ? 2 * delay(line).standardError() : 0))
                .sorted(Comparator.comparingDouble(line -> -delay(line).mean()))
                .toList();
    }

    private static Estimate difference(double[] these, double[] those) {
        return Estimate.of(IntStream.range(0, these.length)
                .mapToDouble(sample -> Math.abs(these[sample] - those[sample]) > CapacityCurve.TOLERANCE * these[sample]
                        ? these[sample] - those[sample]
                        : 0)
                .toArray());
    }
}
