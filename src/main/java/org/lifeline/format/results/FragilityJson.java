package org.lifeline.format.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.lifeline.analysis.fragility.StateFit;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.curve.Lognormal;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.Json;
import org.lifeline.model.FragilityBasis;

/** The fitted system fragility in SIRA's layout. A state with no curve has null parameters, and its status says why. */
public final class FragilityJson {
    private FragilityJson() {}

    public static FileContent of(SystemFragility fragility) {
        return Json.document(json -> {
            json.writeObjectFieldStart("system_fragility_model");
            for (int state = 0; state < fragility.states().size(); state++) {
                json.writeObjectFieldStart(Integer.toString(state + 1));
                write(fragility.states().get(state), fragility.basis(), json);
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }

    private static void write(StateFit fit, FragilityBasis basis, JsonGenerator json) throws IOException {
        Lognormal curve = fit.curve();
        json.writeStringField("function", "lognormal_cdf");
        json.writeObjectFieldStart("parameters");
        Json.number(json, "median", curve == null ? Double.NaN : curve.median());
        Json.number(json, "beta", curve == null ? Double.NaN : curve.beta());
        json.writeNumberField("loc", 0);
        json.writeEndObject();
        json.writeObjectFieldStart("fit_statistics");
        Json.number(json, "chisqr", fit.squaredError());
        json.writeNumberField("max_nfev", fit.evaluations());
        json.writeEndObject();
        json.writeStringField("damage_state", fit.state());
        json.writeStringField("basis", basis.key());
        json.writeStringField("status", fit.status().key());
        json.writeStringField("remark", fit.remark());
    }
}
