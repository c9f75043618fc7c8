package org.lifeline.format.results;

import java.util.List;
import java.util.Locale;
import org.lifeline.analysis.cutsets.ComponentImportance;
import org.lifeline.analysis.cutsets.CutSets;
import org.lifeline.analysis.cutsets.Retrofit;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.Json;
import org.lifeline.model.Correlation;

/** What {@code lifeline cutsets --json} and {@code lifeline rare --json} print. What is infinite or not known is null. */
public final class WeakPointsJson {
    private WeakPointsJson() {}

    public static FileContent of(WeakPoints found, List<Retrofit> retrofits) {
        CutSets cuts = found.cuts();
        return Json.document(json -> {
            Json.objects(json, "cut_sets", cuts.sets(), set -> {
                Json.strings(json, "components", cuts.idsOf(set));
                Json.number(json, "probability", set.probability());
                json.writeNumberField("order", set.components().size());
            });
            Json.objects(json, "importance", found.importance().ranking(), each -> {
                json.writeStringField("component", each.id());
                Json.number(json, "probability", each.probability());
                for (ComponentImportance.Measure measure : ComponentImportance.Measure.values()) {
                    Json.number(json, measure.name().toLowerCase(Locale.ROOT), each.of(measure));
                }
            });
            Json.number(json, "probability", found.importance().probability());
            json.writeBooleanField("probability_is_exact", found.importance().exact());
            Json.number(json, "probability_std_error", found.importance().standardError());
            json.writeBooleanField("complete", cuts.isComplete());
            json.writeBooleanField("monotone", cuts.event().isMonotone());
            Json.number(json, "correlation_all", cuts.event().correlation().all());
            Json.number(json, "correlation_group", cuts.event().correlation().group());
            json.writeNumberField("max_order", cuts.order());
            Json.number(json, "cutoff", cuts.bounds().cutOff());
            json.writeStringField("statement", found.statement());
            Json.objects(json, "retrofit", retrofits, each -> {
                json.writeStringField("component_type", each.type());
                Json.number(json, "loss_saved", each.loss());
                Json.number(json, "output_saved", each.output());
                Json.number(json, "loss_saved_at_most", each.lossAtMost());
                Json.number(json, "output_saved_at_most", each.outputAtMost());
            });
        });
    }

    public static FileContent of(RareEstimate estimate, Correlation correlation) {
        return Json.document(json -> {
            Json.number(json, "probability", estimate.probability());
            Json.number(json, "std_error", estimate.standardError());
            json.writeNumberField("samples", estimate.samples());
            Json.number(json, "low", estimate.interval().from());
            Json.number(json, "high", estimate.interval().to());
            Json.number(json, "confidence", 0.95);
            Json.number(json, "gain", estimate.gain());
            json.writeBooleanField("converged", estimate.converged());
            Json.number(json, "correlation_all", correlation.all());
            Json.number(json, "correlation_group", correlation.group());
            json.writeStringField("remark", estimate.caveat());
        });
    }
}
