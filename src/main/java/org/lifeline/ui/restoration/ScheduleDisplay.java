package org.lifeline.ui.restoration;

import org.lifeline.analysis.restoration.DowntimeStatements;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.ScheduleFigures;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;

/**
 * One outcome's schedule as the page shows it. Make it in the background.
 *
 * @param repairs a row for each of the plan's
 * @param end of the last repair, or of the last line's commissioning
 */
record ScheduleDisplay(
        Facility facility,
        Scenario scenario,
        RepairPlan plan,
        Figure gantt,
        DataTable repairs,
        String outcome,
        String remark,
        double end) {
    static ScheduleDisplay of(Facility facility, Scenario scenario, RepairPlan plan, Figure gantt, String remark) {
        DataTable.Builder repairs =
                DataTable.headed("Component", "State", "Takes (" + scenario.timeUnit() + ")", "Stream", "Start", "End");
        for (RepairPlan.Repair repair : plan.repairs()) {
            repairs.row(
                    facility.components().get(repair.component()).id(),
                    plan.damage().stateName(facility, repair.component()),
                    DataTable.Value.of(repair.end() - repair.start()).followedBy(repair.spare() ? " (spare)" : ""),
                    repair.stream() + 1,
                    repair.start(),
                    repair.end());
        }
        return new ScheduleDisplay(
                facility,
                scenario,
                plan,
                gantt,
                repairs.build().withoutBlankColumns(),
                new DowntimeStatements(facility, scenario).outcome(plan),
                remark,
                new ScheduleFigures(facility, scenario, plan).end());
    }

    static ScheduleDisplay ofKnown(Facility facility, Scenario scenario, RepairPlan plan) {
        return of(
                facility,
                scenario,
                plan,
                new ScheduleFigures(facility, scenario, plan).gantt("schedule", "Repairs", "known damage"),
                plan.repairs().isEmpty() ? "" : new DowntimeStatements(facility, scenario).order(plan));
    }

    String idOf(RepairPlan.Repair repair) {
        return facility.components().get(repair.component()).id();
    }
}
