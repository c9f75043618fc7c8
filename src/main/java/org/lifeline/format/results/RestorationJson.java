package org.lifeline.format.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifeline.analysis.restoration.Downtime;
import org.lifeline.analysis.restoration.DowntimeSavings;
import org.lifeline.analysis.restoration.Improvements;
import org.lifeline.analysis.restoration.OrderComparison;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.curve.Interval;
import org.lifeline.engine.Estimate;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.Json;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;

/** What {@code lifeline restore --json} prints. What is infinite or not known is null. */
public final class RestorationJson {
    private RestorationJson() {}

    public static FileContent of(Restoration restoration, Optional<Improvements> improvements) {
        Facility facility = restoration.facility();
        Restoration.Staffing staffing = restoration.first();
        return Json.document(json -> {
            json.writeStringField("scenario", restoration.focalScenario().title());
            Json.number(json, "intensity", restoration.focalScenario().hazard().intensity(0));
            settings(json, restoration.scenario(), staffing.streams());
            json.writeNumberField("samples", staffing.sampled().system().outcomes());
            headline(json, staffing.sampled().system());
            Json.objects(json, "lines", lines(facility), line -> {
                json.writeStringField("line", facility.lines().get(line).node());
                headline(json, staffing.sampled().lines().get(line));
            });
            json.writeObjectFieldStart("typical");
            schedule(json, facility, staffing.typical());
            json.writeEndObject();
            json.writeObjectFieldStart("bad");
            schedule(json, facility, staffing.bad());
            json.writeEndObject();
            if (improvements.isPresent()) {
                improvements(json, facility, improvements.get());
            }
        });
    }

    public static FileContent of(
            Facility facility, Scenario scenario, RepairPlan plan, Optional<Improvements> improvements) {
        return Json.document(json -> {
            settings(json, scenario, plan.streams());
            json.writeBooleanField("exact", plan.exact());
            schedule(json, facility, plan);
            if (improvements.isPresent()) {
                improvements(json, facility, improvements.get());
            }
        });
    }

    private static void settings(JsonGenerator json, Scenario scenario, int streams) throws IOException {
        json.writeStringField("time_unit", scenario.timeUnit());
        json.writeNumberField("streams", streams);
        json.writeStringField("order", scenario.texts(Setting.RESTORATION_ORDER).get(0));
    }

    private static void headline(JsonGenerator json, Downtime downtime) throws IOException {
        Json.number(json, "outage_probability", downtime.outage().mean());
        Json.number(json, "outage_std_error", downtime.outage().standardError());
        Json.number(json, "downtime_mean", downtime.mean().mean());
        Json.number(json, "downtime_std_error", downtime.mean().standardError());
        for (int percent : new int[] {50, 90}) {
            Interval interval = downtime.timeToFullInterval(percent / 100.0);
            Json.number(json, "time_to_full_p" + percent, downtime.timeToFull(percent / 100.0));
            Json.number(json, "time_to_full_p" + percent + "_low", interval.from());
            Json.number(json, "time_to_full_p" + percent + "_high", interval.to());
        }
    }

    private static void schedule(JsonGenerator json, Facility facility, RepairPlan plan) throws IOException {
        Json.number(json, "downtime", plan.curve().downtime());
        Json.number(json, "time_to_full", plan.curve().timeToFull());
        Json.objects(json, "repairs", plan.repairs(), repair -> {
            json.writeStringField(
                    "component", facility.components().get(repair.component()).id());
            json.writeStringField("damage_state", plan.damage().stateName(facility, repair.component()));
            json.writeNumberField("stream", repair.stream() + 1);
            Json.number(json, "start", repair.start());
            Json.number(json, "end", repair.end());
            json.writeBooleanField("spare", repair.spare());
        });
        Json.objects(json, "lines", lines(facility), line -> {
            json.writeStringField("line", facility.lines().get(line).node());
            Json.number(json, "downtime", plan.curve().lineDowntimes()[line]);
            Json.number(json, "time_to_full", plan.curve().linesBack()[line]);
        });
        Json.objects(json, "capacity", plan.curve().steps(), step -> {
            Json.number(json, "time", step.x());
            Json.number(json, "capacity", step.y());
        });
    }

    private static void improvements(JsonGenerator json, Facility facility, Improvements improvements)
            throws IOException {
        DowntimeSavings savings = improvements.savings();
        json.writeObjectFieldStart("savings");
        json.writeNumberField("samples", savings.downtime().samples());
        estimate(json, "one_more_stream", savings.oneMoreStream());
        Json.objects(json, "types", savings.types(), type -> {
            json.writeStringField("component_type", type.name());
            estimate(json, "downtime_caused", type.caused());
            json.writeNumberField("spares", type.spares());
            Json.number(json, "spare_time", type.spareTime());
            estimate(json, type.hasSpareTime() ? "one_more_spare" : "one_more_spare_at_most", type.oneMoreSpare());
        });
        json.writeEndObject();
        OrderComparison orders = improvements.orders();
        json.writeObjectFieldStart("orders");
        json.writeNumberField("samples", orders.saved().samples());
        estimate(json, "priority", orders.byPriority().system().mean());
        estimate(json, "least_downtime", orders.leastDowntime().system().mean());
        estimate(json, "saved", orders.saved());
        Json.objects(json, "lines", lines(facility), line -> {
            json.writeStringField("line", facility.lines().get(line).node());
            estimate(json, "delay", orders.delay(line));
        });
        json.writeEndObject();
    }

    private static void estimate(JsonGenerator json, String name, Estimate estimate) throws IOException {
        Json.number(json, name, estimate.mean());
        Json.number(json, name + "_std_error", estimate.standardError());
    }

    private static List<Integer> lines(Facility facility) {
        return IntStream.range(0, facility.lines().size()).boxed().toList();
    }
}
