package org.lifeline.format.results;

import java.util.List;
import org.lifeline.analysis.events.CatalogueRisk;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.format.text.Json;
import org.lifeline.model.value.DataTable;

/** What a catalogue of events comes to in a year. Losses are shares of the system's value. */
public final class AnnualLossFiles {
    private AnnualLossFiles() {}

    public static FileContent json(CatalogueRisk risk) {
        List<String> states = risk.scenario().stateNames();
        return Json.document(json -> {
            Json.number(json, "average_annual_loss", risk.averageAnnualLoss());
            Json.number(json, "std_error", risk.samplingError());
            Json.number(json, "catalogue_std_error", risk.catalogueError());
            Json.number(json, "years", risk.years());
            json.writeNumberField("events", risk.tally().events());
            json.writeStringField("basis", risk.scenario().basis().key());
            Json.objects(json, "states", states, state -> {
                json.writeStringField("damage_state", state);
                Json.number(json, "annual_rate", risk.annualRate(states.indexOf(state)));
            });
        });
    }

    public static FileContent exceedance(CatalogueRisk risk) {
        DataTable.Builder table = DataTable.headed("loss", "annual_rate", "return_period");
        risk.lossExceedance().forEach(point -> table.row(point.x(), point.y(), 1 / point.y()));
        return CsvOutput.of(table.build());
    }
}
