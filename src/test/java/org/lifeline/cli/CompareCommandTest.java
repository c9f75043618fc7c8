package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.format.results.RunRecord;
import org.lifeline.format.sira.JsonModelWriter;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;

class CompareCommandTest {
    private static final String CONFIG =
            "{\"NUM_SAMPLES\": 1000, \"PGA_STEP\": 0.25, \"FOCAL_HAZARD_SCENARIOS\": [0.8]}";

    @TempDir
    Path root;

    private Path project(String name, Worksheets sheets, String config) throws IOException {
        Path input = Files.createDirectories(root.resolve(name).resolve("input"));
        Files.write(input.resolve("model.json"), JsonModelWriter.of(sheets).bytes());
        Files.writeString(input.resolve("config.json"), config);
        return root.resolve(name);
    }

    private Path town() throws IOException {
        Path town = project("town", Plant.waterworks(), CONFIG);
        Files.writeString(town.resolve("input/study.json"), """
                {"format": 1, "alternatives": [
                  {"name": "Anchored", "edits": [{"edit": "set", "sheet": "comp_type_dmg_algo",
                    "component_type": "Switchboard", "damage_state": "Failure", "column": "median", "value": 1.0}]},
                  {"name": "Same", "edits": [{"edit": "setting", "key": "RANDOM_SEED", "value": 7},
                    {"edit": "delete", "sheet": "component_list", "component_id": "gone"}]}]}""");
        return town;
    }

    private static JsonNode figure(JsonNode alternative, String start) {
        return alternative
                .get("figures")
                .valueStream()
                .filter(row -> row.get("name").asText().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theErrorIsThatOfThePairedSamplesAndIdenticalRunsDifferByNothing() throws IOException {
        Command compare = Command.run("compare", town(), "--json");
        JsonNode alternatives = compare.json().get("alternatives");
        // The board, a tenth of the value, is spared in a share Phi(ln(0.8/0.7)/0.3) - Phi(ln(0.8)/0.3) of the samples.
        double spared = 0.44338;
        double error = 0.1 * Math.sqrt(spared * (1 - spared) / 1000);
        JsonNode loss = figure(alternatives.get(0), "Mean loss");
        assertThat(loss.get("difference").asDouble()).isCloseTo(-0.1 * spared, within(3 * error));
        assertThat(loss.get("std_error").asDouble()).isCloseTo(error, withinPercentage(15));
        assertThat(alternatives.get(1).get("figures"))
                .isNotEmpty()
                .allMatch(row -> row.get("difference").toString().equals("0.0")
                        && row.get("std_error").toString().equals("0.0"));
        assertThat(compare.err())
                .contains("Same is compared without its own seed", "\"gone\": The base no longer has this row");
    }

    @Test
    void theFiguresAreThoseOfRunsWhoseResultsAreKeptApart() throws IOException {
        Path town = town();
        String few = "--set=NUM_SAMPLES=30";
        String basis = "--set=SYSTEM_FRAGILITY_BASIS=class_failure";
        Command.run("-d", town, "-s").succeeded();
        Command.run("run", town, "--alternative", "anchored", few, basis, "--no-figures")
                .succeeded();
        Path own = town.resolve("output/alternative_anchored");
        assertThat(town.resolve("output/run.json")).content().doesNotContain("alternative", "study.json");
        assertThat(own.resolve("run.json")).content().contains("\"alternative\": \"Anchored\"", "study.json");

        JsonNode compared = Command.run(
                        "compare",
                        town,
                        "--alternative",
                        "Anchored",
                        few,
                        basis,
                        "--set=FOCAL_HAZARD_SCENARIOS=0.75",
                        "--json")
                .json()
                .get("alternatives");
        assertThat(compared).hasSize(1);
        assertThat(figure(compared.get(0), "Mean loss").get("value").asDouble())
                .isCloseTo(
                        Command.number(
                                Command.table(own.resolve("system_response.csv"))
                                        .get(3),
                                "loss_mean"),
                        within(1e-9));
        assertThat(own.resolve("system_model_fragility.json"))
                .content()
                .contains(figure(compared.get(0), "Median of DS2")
                        .get("value")
                        .asText()
                        .substring(0, 8));

        assertThat(own.resolve("report.html")).content().contains("(Anchored)", "which makes 1 change");
        assertThat(figure(compared.get(0), "Mean downtime").get("value").asDouble())
                .isCloseTo(
                        Command.run("restore", town, "--alternative", "Anchored", few, "--intensity", 0.75, "--json")
                                .json()
                                .get("downtime_mean")
                                .asDouble(),
                        within(1e-9));
        Command.run("check", town, "--alternative", "Ancored").refusedWith("no alternative", "\"Anchored\", \"Same\"");
        assertThat(RunRecord.otherAlternativeIn(town.resolve("output"), Optional.of("Anchored"))
                        .orElseThrow())
                .contains("of the base", "replaced");
    }

    @Test
    void otherProjectsAreComparedAndOneThatCannotBeIsNamed() throws IOException {
        Path town = town();
        Path copy = root.resolve("copy/model.json");
        Command.run("convert", town, copy, "--alternative", "Anchored").succeeded();
        Path windy = project(
                "windy",
                Plant.waterworks(),
                "{\"INTENSITY_MEASURE_PARAM\": \"PGV\", \"INTENSITY_MEASURE_UNIT\": \"m/s\"}");
        Command compare = Command.run("compare", town, copy, windy, "--alternative", "Anchored", "--samples", 20);
        compare.refusedWith("windy", "PGV", "left out");
        assertThat(compare.out()).containsPattern("Mean loss, PGA 0.8 g \\(%\\) +([0-9.]+) +\\1 +0 +0\\R");
        Command.run("compare", windy).refusedWith("nothing to compare");
    }
}
