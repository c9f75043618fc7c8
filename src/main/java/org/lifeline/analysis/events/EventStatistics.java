package org.lifeline.analysis.events;

import java.util.Arrays;
import java.util.List;
import org.lifeline.engine.LossCounts;
import org.lifeline.model.Money;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;

/**
 * Statistics of the events' means, each event counting once.
 *
 * @param medians by quantity
 */
public record EventStatistics(EventTally tally, double[] medians) {
    public static final List<String> STATISTICS = List.of("Mean", "Std", "Min", "Max", "Median");

    public static <E extends Exception> EventStatistics of(EventTally tally, MedianSearch.Pass<E> pass) throws E {
        return new EventStatistics(tally, MedianSearch.medians(tally.events(), pass));
    }

    public static EventStatistics of(List<EventSummary> events, LossCounts sampled) {
        return new EventStatistics(
                new EventTally().add(events, sampled),
                Arrays.stream(EventSummary.Quantity.values())
                        .map(quantity -> events.stream()
                                .mapToDouble(quantity::of)
                                .sorted()
                                .toArray())
                        .mapToDouble(rising -> (rising[(rising.length - 1) / 2] + rising[rising.length / 2]) / 2 + 0.0)
                        .toArray());
    }

    /** Of a run that is under way, whose medians are not known. */
    public static EventStatistics soFar(EventTally growing) {
        return new EventStatistics(
                new EventTally().merge(growing),
                Arrays.stream(EventSummary.Quantity.values())
                        .mapToDouble(any -> Double.NaN)
                        .toArray());
    }

    /** In the order of {@link #STATISTICS}. */
    public double[] describe(EventSummary.Quantity quantity) {
        RunningMoments own = tally.of(quantity);
        return new double[] {own.mean(), own.deviation(), own.least(), own.most(), medians[quantity.ordinal()]};
    }

    public DataTable table(Scenario scenario) {
        Money money = scenario.money();
        DataTable.Builder table = DataTable.headed(
                "Over all events",
                money.systemValue().isPresent() ? "Loss" : "Loss (%)",
                "Output (%)",
                "Recovery (" + scenario.timeUnit() + ")");
        for (int row = 0; row < STATISTICS.size(); row++) {
            table.row(
                    STATISTICS.get(row),
                    money.lossCell(describe(EventSummary.Quantity.LOSS)[row]),
                    100 * describe(EventSummary.Quantity.OUTPUT)[row],
                    describe(EventSummary.Quantity.RECOVERY)[row]);
        }
        return table.build();
    }
}
