package org.lifeline.format.results;

import java.util.List;
import org.lifeline.analysis.compare.Comparison;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.Json;
import org.lifeline.model.problem.Problem;

/** What {@code lifeline compare --json} prints. Shares are fractions of 1, and what is not known is null. */
public final class ComparisonJson {
    private ComparisonJson() {}

    /** @param problems those of the forms that were compared, and of those that could not be */
    public static FileContent of(Comparison comparison, List<Problem> problems) {
        return Json.document(json -> {
            json.writeStringField("base", comparison.baseName());
            json.writeNumberField("seed", comparison.scenario().seed());
            json.writeNumberField("samples", comparison.scenario().samples());
            json.writeStringField("basis", comparison.basis().key());
            Json.objects(json, "alternatives", comparison.others(), other -> {
                json.writeStringField("name", other.name());
                Json.objects(json, "figures", other.figures(), row -> {
                    json.writeStringField("name", row.name());
                    json.writeStringField("unit", row.unit().isEmpty() ? "fraction" : row.unit());
                    Json.number(json, "base", row.values().base());
                    Json.number(json, "value", row.values().value());
                    Json.number(json, "difference", row.values().difference());
                    Json.number(json, "std_error", row.values().standardError());
                });
            });
            Json.strings(json, "notes", comparison.notes());
            ProblemsJson.write(json, "problems", problems);
        });
    }
}
