package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class UncertaintyCommandTest {
    private static final String CONFIG = """
            {"UNCERTAINTY_TRIALS": 20, "HAZARD_INTENSITY_MEASURE_STEP": 0.5,
             "RISK_RETURN_PERIODS": "10:0.05; 500:0.4; 50000:2"}""";

    @TempDir
    Path folder;

    @Test
    void riskGivesEachStateItsHclpfAndItsBand() throws IOException {
        JsonNode risk = Command.run(
                        "risk",
                        Workbooks.project(folder, Plant.uncertainWaterworks(), CONFIG),
                        "--samples",
                        2000,
                        "--json")
                .json();
        for (JsonNode state : risk.get("states")) {
            assertThat(state.get("hclpf").asDouble()).isBetween(0.05, 1.0);
            assertThat(state.get("annual_rate").asDouble())
                    .isStrictlyBetween(
                            state.at("/uncertainty/p05").asDouble(),
                            state.at("/uncertainty/p95").asDouble());
        }
        assertThat(risk.get("uncertain_types").findValuesAsText("component_type"))
                .containsExactly("Pump", "Tank");
    }

    @Test
    void aRunWritesTheBandsByIntensity() throws IOException {
        Workbooks.project(folder, Plant.uncertainWaterworks(), CONFIG);
        Command.run("-d", folder, "-s").succeeded();
        List<CSVRecord> rows = Command.table(folder.resolve("output/system_uncertainty.csv"));
        assertThat(rows).hasSize(4 * 5);
        CSVRecord loss = rows.get(9);
        assertThat(List.of(loss.get("hazard_intensity"), loss.get("quantity"))).containsExactly("0.5", "loss");
        // From the pumps', the tank's and the switchboard's curves, the loss at the stated medians is 0.2698.
        assertThat(0.2698).isStrictlyBetween(Command.number(loss, "p05"), Command.number(loss, "p95"));
    }
}
