package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.model.value.Numbers;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class RestoreCommandTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeProject() throws IOException {
        Workbooks.project(folder, Plant.waterworks(), """
                {"HAZARD_NUM_SAMPLES": 200, "HAZARD_INTENSITY_MEASURE_MAX": 1, "HAZARD_INTENSITY_MEASURE_STEP": 0.5,
                 "RESTORATION_STREAMS": [1, 2]}""");
    }

    @Test
    void theCommandTheFileAndTheSummaryGiveTheSameFigures() throws IOException {
        JsonNode restored =
                Command.run("restore", folder, "--intensity", 0.5, "--json").json();
        Command run = Command.run("-d", folder, "-r").succeeded();
        CSVRecord row =
                Command.table(folder.resolve("output/system_downtime.csv")).get(1);

        for (String figure : List.of(
                "outage_probability", "downtime_mean", "downtime_std_error", "time_to_full_p50", "time_to_full_p90")) {
            assertThat(Command.number(row, figure))
                    .as(figure)
                    .isPositive()
                    .isEqualTo(restored.get(figure).asDouble());
            assertThat(restored.at("/lines/0/" + figure).asDouble())
                    .isCloseTo(Command.number(row, figure), within(1e-9));
        }
        assertThat(run.out())
                .contains(
                        "Outage chance",
                        "Whole system",
                        Numbers.shown(restored.get("downtime_mean").asDouble()));
        assertThat(run.out())
                .containsPattern("Mean loss +Mean output +Recovery \\(days\\) +Outage +Downtime")
                .containsPattern("(?m)^  0.500( +\\S+){4} +"
                        + Numbers.shown(restored.get("downtime_mean").asDouble()))
                .contains("Recovery is SIRA's measure", "Go by the columns to its right.");
        assertThat(restored.at("/typical/downtime").asDouble())
                .isLessThan(restored.at("/bad/downtime").asDouble());
        assertThat(restored.at("/savings/types").findValuesAsText("component_type"))
                .containsExactlyInAnyOrder("Pump", "Switchboard", "Tank");
    }

    @Test
    void knownDamageIsScheduledWithMediansForTheDurationsThatAreLeftOut() throws IOException {
        Path list = Files.writeString(folder.resolve("damage.csv"), """
                component_id,damage_state,duration
                pump_1,DS2 Complete,
                pump_2,DS2,30
                """);
        JsonNode plan = Command.run(
                        "restore", folder, "--damage", list, "--set", "RESTORATION_ORDER=least_downtime", "--json")
                .json();

        // Each pump carries 0.6, so all is lost until day 21, and 0.4 for the 30 days after.
        assertThat(plan.get("downtime").asDouble()).isCloseTo(21 + 0.4 * 30, within(1e-9));
        assertThat(plan.get("time_to_full").asDouble()).isEqualTo(51);
        assertThat(plan.get("exact").asBoolean()).isTrue();
        assertThat(plan.get("repairs"))
                .extracting(repair -> repair.get("component").asText() + " " + repair.get("stream") + " "
                        + repair.get("start") + " " + repair.get("end"))
                .containsExactly("pump_1 1 1.0 21.0", "pump_2 1 21.0 51.0");
        assertThat(Command.run("restore", folder, "--damage", list).succeeded().out())
                .contains("back after 51.0 days", "saves 6.00 days against the order by priority");
    }

    @Test
    void aScheduleNamesTheBestSpareAndWhatCommissioningAdds() throws IOException {
        Path list = Files.writeString(folder.resolve("tank.csv"), "component_id,damage_state,duration\ntank,DS2,30\n");

        assertThat(Command.run("restore", folder, "--damage", list, "--set", "COMMISSIONING_TIME=2")
                        .succeeded()
                        .out())
                .contains(
                        "back after 33.0 days, with a downtime of 31.0 days. Commissioning adds 2.00 days",
                        "A spare Tank could save up to 30.0 days.");
    }

    @Test
    void aListWithNoDamageGetsOneLine() throws IOException {
        Path list = Files.writeString(folder.resolve("none.csv"), "component_id,damage_state\ntank,None\n");

        assertThat(Command.run("restore", folder, "--damage", list)
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly("Nothing needs repair.");
    }

    @Test
    void whatCannotBeRestoredIsRefused() {
        Command.run("restore", folder, "--intensity", -1).refusedWith("below 0");
        assertThat(Command.run("restore", folder, "--intensity", 1, "--damage", "list.csv")
                        .status())
                .isEqualTo(2);
    }
}
