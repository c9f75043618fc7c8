package org.lifeline.format.risk;

import java.util.List;
import java.util.Optional;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.LeveeRisk;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.analysis.risk.RiskContribution;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.Json;

/** What {@code lifeline risk --json} and {@code lifeline fragility --json} print. What is infinite or not known is null. */
public final class RiskJson {
    private RiskJson() {}

    public static FileContent of(
            FacilityRisk risk, Optional<Uncertainty> uncertainty, List<String> warnings, List<String> notes) {
        return Json.document(json -> {
            Json.number(json, "average_annual_loss", risk.averageAnnualLoss());
            Json.objects(json, "states", risk.states(), state -> {
                json.writeStringField("damage_state", state.name());
                Json.number(json, "annual_rate", state.annual().annualRate());
                Json.number(json, "probability", state.annual().within(risk.serviceLife()));
                Json.number(json, "annual_probability", state.annual().probability());
                Json.number(json, "return_period", state.annual().returnPeriod());
                Json.number(json, "beta", state.annual().beta());
                Json.number(json, "relative_error", state.error());
                Json.number(json, "sampling_error", state.samplingError());
                Json.number(json, "integration_error", state.integrationError());
                Json.number(json, "design_intensity", RiskContribution.peak(state.contributions()));
                if (uncertainty.isPresent()) {
                    UncertaintyJson.ofState(
                            json, uncertainty.get(), risk.states().indexOf(state));
                }
            });
            json.writeStringField("basis", risk.basis().key());
            Json.number(json, "years", risk.serviceLife());
            json.writeNumberField("samples", risk.samples());
            if (uncertainty.isPresent()) {
                UncertaintyJson.ofFacility(json, uncertainty.get());
            }
            Json.objects(json, "types", risk.typeLosses(), type -> {
                json.writeStringField("component_type", type.type());
                Json.number(json, "average_annual_loss", type.loss());
            });
            Json.objects(json, "loss_exceedance", risk.lossExceedance(), point -> {
                Json.number(json, "loss", point.x());
                Json.number(json, "annual_rate", point.y());
            });
            Json.strings(json, "warnings", warnings);
            Json.strings(json, "notes", notes);
        });
    }

    public static FileContent of(LeveeRisk risk, double years, List<String> warnings, List<String> notes) {
        return Json.document(json -> {
            Json.number(json, "probability", risk.annual().probability());
            Json.number(json, "beta", risk.annual().beta());
            Json.number(json, "annual_rate", risk.annual().annualRate());
            Json.number(json, "years", years);
            Json.number(json, "service_life_probability", risk.annual().within(years));
            Json.number(json, "design_load", risk.designLoad());
            Json.number(json, "extrapolated_share", risk.extrapolated());
            Json.strings(json, "warnings", warnings);
            Json.strings(json, "notes", notes);
        });
    }

    public static FileContent of(List<ReliabilityPoint> points) {
        return Json.document(json -> Json.objects(json, "points", points, point -> {
            Json.number(json, "load", point.load());
            Json.number(json, "beta", point.beta());
            json.writeStringField("source", point.source());
        }));
    }
}
