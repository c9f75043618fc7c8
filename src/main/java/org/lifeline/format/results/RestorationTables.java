package org.lifeline.format.results;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.analysis.restoration.CapacityCurve;
import org.lifeline.analysis.restoration.Downtime;
import org.lifeline.analysis.restoration.DowntimeSweep;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.model.Facility;
import org.lifeline.model.value.DataTable;

/** {@code system_downtime.csv}, and the files of {@code scenario_analysis}. Times are in the scenario's unit. */
public final class RestorationTables {
    private RestorationTables() {}

    public static FileContent downtime(DowntimeSweep sweep) {
        DataTable.Builder table = DataTable.headed(
                "hazard_intensity",
                "outage_probability",
                "downtime_mean",
                "downtime_std_error",
                "time_to_full_p50",
                "time_to_full_p90",
                "outage_std_error",
                "samples",
                "streams");
        for (int level = 0; level < sweep.levels().size(); level++) {
            Downtime system = sweep.levels().get(level).system();
            table.row(
                    sweep.sweep().intensity(level),
                    system.outage().mean(),
                    system.mean().mean(),
                    system.mean().standardError(),
                    system.timeToFull(0.5),
                    system.timeToFull(0.9),
                    system.outage().standardError(),
                    Integer.toString(system.outcomes()),
                    Integer.toString(sweep.streams()));
        }
        return CsvOutput.of(table.build());
    }

    /** SIRA's layout: a column for each scenario and number of streams, under three header rows. */
    public static FileContent prognosis(List<Restoration> all) {
        return CsvOutput.file(csv -> {
            List<RepairPlan> plans = all.stream()
                    .flatMap(each -> each.staffings().stream())
                    .map(Restoration.Staffing::expected)
                    .toList();
            csv.text("Hazard")
                    .texts(all.stream()
                            .flatMap(each -> each.staffings().stream()
                                    .map(staffing -> each.focalScenario().key()))
                            .toList())
                    .endRow();
            csv.text("Restoration Streams")
                    .texts(plans.stream()
                            .map(plan -> Integer.toString(plan.streams()))
                            .toList())
                    .endRow();
            csv.text("Output Lines")
                    .texts(Collections.nCopies(plans.size(), ""))
                    .endRow();
            List<Facility.OutputLine> lines = all.get(0).facility().lines();
            for (int line = 0; line < lines.size(); line++) {
                csv.text(lines.get(line).node());
                for (RepairPlan plan : plans) {
                    csv.number(plan.curve().linesBack()[line]);
                }
                csv.endRow();
            }
        });
    }

    public static FileContent repairs(List<Restoration> all) {
        DataTable.Builder table =
                DataTable.headed("scenario", "streams", "stream", "component_id", "output_line", "start", "end");
        forEach(
                all,
                (each, staffing) -> staffing.expected()
                        .repairs()
                        .forEach(repair -> table.row(
                                each.focalScenario().key(),
                                Integer.toString(staffing.streams()),
                                Integer.toString(repair.stream() + 1),
                                each.facility()
                                        .components()
                                        .get(repair.component())
                                        .id(),
                                repair.line() == RepairPlan.NO_LINE
                                        ? ""
                                        : each.facility()
                                                .lines()
                                                .get(repair.line())
                                                .node(),
                                repair.start(),
                                repair.end())));
        return CsvOutput.of(table.build());
    }

    public static FileContent capacity(List<Restoration> all) {
        return spreads(all, "time", "capacity", Restoration::times, CapacityCurve::capacityAt);
    }

    public static FileContent checkpoints(List<Restoration> all) {
        return spreads(all, "capacity", "time", Restoration::checkpoints, CapacityCurve::timeTo);
    }

    public static FileContent fits(List<RestorationFit> fits) {
        DataTable.Builder table = DataTable.headed("damage_state", "streams", "samples", "mean", "stddev", "remark");
        fits.forEach(fit -> table.row(
                fit.state(),
                Integer.toString(fit.streams()),
                Integer.toString(fit.samples()),
                fit.mean(),
                fit.deviation(),
                fit.remark()));
        return CsvOutput.of(table.build());
    }

    public static FileContent types(List<FocalScenarioDamage> all) {
        DataTable.Builder table = DataTable.headed(
                "scenario",
                "component_type",
                "components",
                "cost_fraction",
                "loss_tot",
                "failure_rate",
                "restoration_time",
                "repair_time_if_failed");
        all.forEach(damage -> damage.types()
                .forEach(type -> table.row(
                        damage.focalScenario().key(),
                        type.name(),
                        Integer.toString(type.components()),
                        type.value(),
                        type.loss(),
                        type.failureRate(),
                        type.restorationTime(),
                        type.repairTime())));
        return CsvOutput.of(table.build());
    }

    private static FileContent spreads(
            List<Restoration> all,
            String place,
            String quantity,
            Function<Restoration, double[]> places,
            ToDoubleBiFunction<CapacityCurve, Double> value) {
        DataTable.Builder table = DataTable.headed(
                "scenario",
                "streams",
                place,
                quantity + "_plan",
                quantity + "_p10",
                quantity + "_p50",
                quantity + "_p90");
        forEach(
                all,
                (each, staffing) -> Arrays.stream(places.apply(each)).forEach(at -> {
                    List<Double> spread = staffing.spread(curve -> value.applyAsDouble(curve, at));
                    table.row(
                            each.focalScenario().key(),
                            Integer.toString(staffing.streams()),
                            at,
                            value.applyAsDouble(staffing.expected().curve(), at),
                            spread.get(0),
                            spread.get(1),
                            spread.get(2));
                }));
        return CsvOutput.of(table.build());
    }

    private static void forEach(List<Restoration> all, BiConsumer<Restoration, Restoration.Staffing> action) {
        all.forEach(each -> each.staffings().forEach(staffing -> action.accept(each, staffing)));
    }
}
