package org.lifeline.format.results;

import java.util.List;
import org.lifeline.analysis.Results;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;

/** The CSV files about the system as a whole, with a row for each event. */
final class SystemTables {
    private SystemTables() {}

    static EventTable response(Results results) {
        return EventTable.csv(
                "system_response.csv",
                csv -> csv.texts(List.of(
                                "event_id",
                                "hazard_intensity",
                                "loss_mean",
                                "loss_std",
                                "output_mean",
                                "output_std",
                                "recovery_time_100pct",
                                "loss_std_error",
                                "output_std_error"))
                        .endRow(),
                csv -> {
                    for (int index = 0; index < results.events().size(); index++) {
                        EventResult event = results.events().get(index);
                        Estimate loss = event.loss();
                        Estimate output = event.output();
                        csv.text(event.id())
                                .number(event.intensity())
                                .number(loss.mean())
                                .number(loss.deviation())
                                .number(output.mean())
                                .number(output.deviation());
                        csv.number(
                                results.recoveryTimes().isPresent()
                                        ? results.recoveryTimes().get()[index]
                                        : Double.NaN);
                        csv.number(loss.standardError())
                                .number(output.standardError())
                                .endRow();
                    }
                });
    }

    static EventTable lineOutputs(Results results) {
        List<Facility.OutputLine> lines = results.facility().lines();
        double nominal = results.facility().nominalOutput();
        return EventTable.csv(
                "system_output_vs_hazard_intensity.csv",
                csv -> csv.text("event_id")
                        .texts(lines.stream().map(Facility.OutputLine::node).toList())
                        .endRow(),
                csv -> {
                    for (EventResult event : results.events()) {
                        csv.text(event.id());
                        for (int line = 0; line < lines.size(); line++) {
                            double percent = 100
                                    * event.lineOutput(line)
                                    * nominal
                                    / lines.get(line).capacity();
                            csv.number(Math.min(100, Math.round(percent * 1e9) / 1e9));
                        }
                        csv.endRow();
                    }
                });
    }

    static EventTable exceedance(Results results) {
        List<String> states = results.scenario().stateNames();
        return EventTable.csv(
                "system_exceedance.csv",
                csv -> csv.texts(List.of(
                                "event_id", "hazard_intensity", "basis", "damage_state", "probability", "std_error"))
                        .endRow(),
                csv -> {
                    for (EventResult event : results.events()) {
                        for (FragilityBasis basis : FragilityBasis.values()) {
                            for (int state = 0; state < states.size(); state++) {
                                Estimate reached = event.exceedance(basis, state);
                                csv.text(event.id())
                                        .number(event.intensity())
                                        .text(basis.key())
                                        .text(states.get(state))
                                        .number(reached.mean())
                                        .number(reached.standardError())
                                        .endRow();
                            }
                        }
                    }
                });
    }
}
