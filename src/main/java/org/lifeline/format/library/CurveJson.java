package org.lifeline.format.library;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.lifeline.curve.fit.ObservedFit;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.Json;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.Consequences;
import org.lifeline.model.calibration.CurveLibrary;

/** What {@code lifeline curves --json} and {@code lifeline fit --json} print. */
public final class CurveJson {
    private CurveJson() {}

    public static FileContent of(CurveLibrary library) {
        return Json.document(json -> {
            Json.objects(json, "types", library.types(), type -> {
                json.writeStringField("id", type.id());
                json.writeStringField("intensity_measure", type.measure().name());
                json.writeStringField("unit", type.measure().unit());
                Json.objects(json, "curves", type.curves(), curve -> {
                    write(json, curve);
                    Json.number(json, "scale", ListedParameters.of(curve).scale());
                    Json.number(json, "shape", ListedParameters.of(curve).shape());
                    Json.number(json, "no_damage_limit", curve.limits().noDamageLimit());
                    Json.number(json, "lower_limit", curve.limits().range().from());
                    Json.number(json, "upper_limit", curve.limits().range().to());
                    json.writeStringField(
                            "beyond_limits", curve.limits().beyond().label());
                    Json.objects(json, "points", curve.points(), point -> {
                        Json.number(json, "x", point.x());
                        Json.number(json, "y", point.y());
                    });
                    write(json, type.consequences().get(type.curves().indexOf(curve)));
                });
                json.writeStringField("remark", type.remark());
                json.writeStringField("source", type.source());
            });
            Json.objects(json, "incomplete", library.incomplete(), problem -> {
                json.writeStringField("id", problem.places().get(0).value());
                json.writeNumberField("line", problem.row().orElse(0));
                json.writeStringField("message", problem.message());
            });
        });
    }

    public static FileContent of(ObservedFit fit) {
        return Json.document(json -> {
            Json.objects(json, "curves", fit.states(), state -> {
                write(json, CandidateCurve.of(state.name(), state.curve()));
                Json.number(json, "median_low", state.medianInterval().from());
                Json.number(json, "median_high", state.medianInterval().to());
                Json.number(json, "beta_low", fit.betaInterval().from());
                Json.number(json, "beta_high", fit.betaInterval().to());
                Json.number(json, "chi_squared", state.goodness().chiSquared());
                json.writeNumberField("degrees_of_freedom", state.goodness().degreesOfFreedom());
                Json.number(json, "p_value", state.goodness().probability());
            });
            Json.number(json, "confidence", 0.95);
            Json.number(json, "log_likelihood", fit.logLikelihood());
            Json.strings(json, "remarks", fit.remarks());
        });
    }

    private static void write(JsonGenerator json, Consequences given) throws IOException {
        Json.number(json, "damage_ratio", given.damageRatio().orElse(Double.NaN));
        Json.number(json, "functionality", given.functionality().orElse(Double.NaN));
        json.writeStringField(
                "recovery_function",
                given.repair().map(repair -> repair.function().label()).orElse(null));
        Json.number(
                json,
                "recovery_param1",
                given.repair().map(Consequences.Repair::first).orElse(Double.NaN));
        Json.number(
                json,
                "recovery_param2",
                given.repair().map(Consequences.Repair::second).orElse(Double.NaN));
    }

    private static void write(JsonGenerator json, CandidateCurve curve) throws IOException {
        json.writeStringField("damage_state", curve.state());
        json.writeStringField("function", curve.function().label());
        Json.number(json, "median", ListedParameters.of(curve).median());
        Json.number(json, "beta", ListedParameters.of(curve).beta());
    }
}
