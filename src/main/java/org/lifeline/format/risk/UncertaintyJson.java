package org.lifeline.format.risk;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.lifeline.analysis.uncertainty.AnnualBands;
import org.lifeline.analysis.uncertainty.Band;
import org.lifeline.analysis.uncertainty.Hclpf;
import org.lifeline.analysis.uncertainty.Sampled;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.format.text.Json;

/** The members that uncertain medians add to {@link RiskJson}. */
final class UncertaintyJson {
    private UncertaintyJson() {}

    static void ofState(JsonGenerator json, Uncertainty found, int state) throws IOException {
        Hclpf hclpf = found.hclpf().get(state);
        Json.number(json, "hclpf", hclpf.intensity());
        Json.number(json, "hclpf_std_error", hclpf.standardError());
        if (!hclpf.remark().isEmpty()) {
            json.writeStringField("hclpf_remark", hclpf.remark());
        }
        if (found.annual().isPresent()) {
            band(json, "uncertainty", found.annual().get().rates().get(state));
        }
    }

    static void ofFacility(JsonGenerator json, Uncertainty found) throws IOException {
        json.writeNumberField("trials", found.trials());
        json.writeNumberField("samples_per_trial", found.samples());
        if (found.annual().isPresent()) {
            AnnualBands annual = found.annual().get();
            band(json, "annual_loss_uncertainty", annual.loss());
            Json.objects(json, "uncertain_types", annual.ranking().shares(), share -> {
                json.writeStringField("component_type", share.getKey().type());
                Json.number(json, "beta_u", share.getKey().betaU());
                Json.number(json, "variance_share", share.getValue());
            });
        }
    }

    private static void band(JsonGenerator json, String name, Band band) throws IOException {
        json.writeObjectFieldStart(name);
        for (int index = 0; index < Band.KEYS.size(); index++) {
            Sampled point = band.points().get(index);
            Json.number(json, Band.KEYS.get(index), point.value());
            Json.number(json, Band.KEYS.get(index) + "_std_error", point.standardError());
        }
        json.writeEndObject();
    }
}
