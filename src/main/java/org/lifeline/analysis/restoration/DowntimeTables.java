package org.lifeline.analysis.restoration;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.engine.Estimate;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** The tables of sampled downtime, for the window, the terminal and the reports alike. */
public record DowntimeTables(Facility facility, Scenario scenario) {
    private static final String ERROR = "Std error";

    public DowntimeTables(Restoration restoration) {
        this(restoration.facility(), restoration.scenario());
    }

    /** The headline figures of the system, and then of each line by priority. */
    public DataTable lines(SampledDowntime sampled) {
        DataTable.Builder table = headlines("Output").rowOf(headline("Whole system", sampled.system()));
        IntStream.range(0, facility.lines().size())
                .forEach(line -> table.rowOf(headline(
                        facility.lines().get(line).node(), sampled.lines().get(line))));
        return table.build();
    }

    public DataTable streams(Restoration restoration) {
        DataTable.Builder table = headlines("Streams");
        restoration.staffings().stream()
                .sorted(Comparator.comparingInt(Restoration.Staffing::streams))
                .forEach(staffing -> table.rowOf(
                        headline(staffing.streams(), staffing.sampled().system())));
        return table.build();
    }

    /** A row for each focal scenario, on its first number of streams. */
    public DataTable scenarios(List<Restoration> all) {
        DataTable.Builder table = headlines("Scenario");
        all.forEach(each -> table.rowOf(headline(
                Names.brief(each.focalScenario().title()),
                each.first().sampled().system())));
        return table.build();
    }

    public DataTable levels(DowntimeSweep sweep) {
        DataTable.Builder table = headlines(scenario.measure().label());
        IntStream.range(0, sweep.levels().size())
                .forEach(level -> table.rowOf(headline(
                        new DataTable.Value(
                                sweep.sweep().eventIds().get(level),
                                sweep.sweep().intensity(level),
                                true),
                        sweep.levels().get(level).system())));
        return table.build();
    }

    /** The time to each level of capacity. */
    public DataTable checkpoints(Restoration restoration, Restoration.Staffing staffing) {
        DataTable.Builder table = DataTable.headed(
                "Capacity (%)", timed("10% reach it by"), timed("50% by"), timed("90% by"), timed("SIRA's plan"));
        for (double share : restoration.checkpoints()) {
            List<Double> spread = staffing.spread(curve -> curve.timeTo(share));
            table.row(
                    DataTable.Value.decimals(100 * share, 1),
                    spread.get(0),
                    spread.get(1),
                    spread.get(2),
                    staffing.expected().curve().timeTo(share));
        }
        return table.build();
    }

    /** One outcome's repairs, in the order of their starts. */
    public DataTable repairs(RepairPlan plan) {
        DataTable.Builder table =
                DataTable.headed("Component", "State", "Stream", timed("Start"), timed("End"), "Needed by", "Spare");
        for (RepairPlan.Repair repair : plan.repairs()) {
            table.row(
                    facility.components().get(repair.component()).id(),
                    plan.damage().stateName(facility, repair.component()),
                    repair.stream() + 1,
                    repair.start(),
                    repair.end(),
                    repair.line() == RepairPlan.NO_LINE
                            ? ""
                            : facility.lines().get(repair.line()).node(),
                    repair.spare() ? "yes" : "");
        }
        return table.build().withoutBlankColumns();
    }

    /** When each line is back in one outcome. */
    public DataTable linesBack(RepairPlan plan) {
        DataTable.Builder table = DataTable.headed("Line", timed("Back at"), timed("Downtime"));
        IntStream.range(0, facility.lines().size())
                .forEach(line -> table.row(
                        facility.lines().get(line).node(),
                        plan.curve().linesBack()[line],
                        plan.curve().lineDowntimes()[line]));
        return table.build();
    }

    /** The types that make a difference. */
    public DataTable savings(DowntimeSavings savings) {
        DataTable.Builder table = DataTable.headed(
                "Component type",
                timed("Causes"),
                ERROR,
                "Spares",
                timed("Spare time"),
                timed("One more saves"),
                ERROR);
        for (DowntimeSavings.OfType type : savings.typesThatMatter()) {
            DataTable.Value saved = DataTable.Value.of(type.oneMoreSpare().mean());
            table.row(
                    type.name(),
                    type.caused().mean(),
                    error(type.caused()),
                    type.spares(),
                    type.hasSpareTime() ? type.spareTime() : "",
                    type.hasSpareTime() || saved.number() == 0
                            ? saved
                            : new DataTable.Value("up to " + saved.text(), saved.number(), true),
                    error(type.oneMoreSpare()));
        }
        return table.build().withoutBlankColumns();
    }

    /** When each line is back in the two orders; the mean, for sampled outcomes. */
    public DataTable orders(OrderComparison orders) {
        DataTable.Builder table = DataTable.headed(
                "Line", timed("Back by priority"), timed("By least downtime"), timed("Waits longer by"), ERROR);
        for (int line = 0; line < facility.lines().size(); line++) {
            table.row(
                    facility.lines().get(line).node(),
                    Estimate.of(orders.byPriority().lines().get(line).timesToFull())
                            .mean(),
                    Estimate.of(orders.leastDowntime().lines().get(line).timesToFull())
                            .mean(),
                    orders.delay(line).mean(),
                    error(orders.delay(line)));
        }
        return table.build().withoutBlankColumns();
    }

    private DataTable.Builder headlines(String subject) {
        return DataTable.headed(
                subject, "Outage chance", timed("Mean downtime"), ERROR, timed("50% back by"), timed("90% back by"));
    }

    private static List<Object> headline(Object subject, Downtime downtime) {
        double chance = downtime.outage().mean();
        return List.of(
                subject,
                new DataTable.Value(Numbers.percent(chance), 100 * chance, true),
                downtime.mean().mean(),
                downtime.mean().standardError(),
                downtime.timeToFull(0.5),
                downtime.timeToFull(0.9));
    }

    private static Object error(Estimate estimate) {
        return estimate.samples() == 1 ? "" : estimate.standardError();
    }

    private String timed(String header) {
        return header + " (" + scenario.timeUnit() + ")";
    }
}
