package org.lifeline.format.results;

import java.util.List;
import org.lifeline.analysis.calibration.MedianFactors;
import org.lifeline.analysis.calibration.SystemCurves;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.Json;

/** What {@code lifeline calibrate --json} prints. */
public final class CalibrationJson {
    private CalibrationJson() {}

    public static FileContent of(String target, SystemCurves curves, MedianFactors found, List<String> warnings) {
        return Json.document(json -> {
            Json.objects(json, "types", found.factors(), factor -> {
                json.writeStringField("component_type", factor.type());
                Json.number(json, "median_factor", factor.value());
                Json.number(json, "low", factor.low());
                Json.number(json, "high", factor.high());
                Json.number(json, "beta_u", factor.betaU());
                Json.strings(
                        json,
                        "inseparable_from",
                        found.inseparable().stream()
                                .filter(group -> group.contains(factor.type()))
                                .flatMap(List::stream)
                                .filter(other -> !other.equals(factor.type()))
                                .toList());
            });
            Json.number(json, "confidence", 0.95);
            json.writeBooleanField("explained", found.misfit().isEmpty());
            json.writeStringField("target", target);
            json.writeStringField("outcome", curves.outcome().description());
            json.writeNumberField("samples", curves.samples());
            json.writeNumberField("seed", curves.seed());
            Json.strings(json, "warnings", warnings);
        });
    }
}
