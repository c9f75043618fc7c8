package org.lifeline.format.results;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.model.Facility;
import org.lifeline.model.value.DataTable;

/** The files of {@code scenario_analysis}. Times are in the scenario's unit. */
public final class RestorationTables {
    private RestorationTables() {}

    /** SIRA's layout: a column for each scenario and number of streams, under three header rows. */
    public static FileContent prognosis(List<Restoration> all) {
        return CsvOutput.file(csv -> {
            List<RepairPlan> plans = all.stream()
                    .flatMap(each -> each.staffings().stream())
                    .map(Restoration.Staffing::plan)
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
                    csv.number(plan.linesBack()[line]);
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
                (each, staffing) -> staffing.plan()
                        .repairs()
                        .forEach(repair -> table.row(
                                each.focalScenario().key(),
                                Integer.toString(staffing.plan().streams()),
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
        return spreads(all, "time", "capacity", Restoration::times, RepairPlan::capacityAt);
    }

    public static FileContent checkpoints(List<Restoration> all) {
        return spreads(all, "capacity", "time", Restoration::checkpoints, RepairPlan::timeTo);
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
                "restoration_time");
        all.forEach(damage -> damage.types()
                .forEach(type -> table.row(
                        damage.focalScenario().key(),
                        type.name(),
                        Integer.toString(type.components()),
                        type.value(),
                        type.loss(),
                        type.failureRate(),
                        type.restorationTime())));
        return CsvOutput.of(table.build());
    }

    private static FileContent spreads(
            List<Restoration> all,
            String place,
            String quantity,
            Function<Restoration, double[]> places,
            ToDoubleBiFunction<RepairPlan, Double> value) {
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
                    List<Double> spread = staffing.spread(plan -> value.applyAsDouble(plan, at));
                    table.row(
                            each.focalScenario().key(),
                            Integer.toString(staffing.plan().streams()),
                            at,
                            value.applyAsDouble(staffing.plan(), at),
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
