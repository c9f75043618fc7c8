package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class DrySiteTest {
    @TempDir
    Path folder;

    /** Levels are below the datum, where 0 would flood everything. Only the pumps and the board stand at site 1. */
    @Test
    void aDrySiteIsUndamagedWhereZeroWouldBeWet() throws IOException {
        Worksheets polder = Plant.waterworks();
        for (int row = 2; row <= 6; row++) {
            polder = Plant.set(
                    Plant.set(polder, Column.DAMAGE_FUNCTION, row, "normal"),
                    Column.MEDIAN,
                    row,
                    row % 2 == 0 ? "-3" : "-2.5");
            polder = Plant.set(polder, Column.BETA, row, "0.1");
        }
        Workbooks.project(folder, polder, """
                {"HAZARD_TYPE": "flood", "INTENSITY_MEASURE_PARAM": "Water level", "INTENSITY_MEASURE_UNIT": "m",
                 "HAZARD_INPUT_METHOD": "hazard_file", "FOCAL_HAZARD_SCENARIOS": ["half", "none"]}""");
        Files.writeString(
                folder.resolve("input/floods.csv"),
                "event_id,site_id,level\nall,1,-1\nall,2,-1\nhalf,1,-1\nnone,1,dry\nnone,2,\n");

        Command.run("run", folder, "--set", "HAZARD_INPUT_FILE=floods.csv").succeeded();

        List<CSVRecord> events = Command.table(folder.resolve("output/system_response.csv"));
        assertThat(events)
                .extracting(event -> Command.number(event, "loss_mean"))
                .containsExactly(1.05, 0.5, 0.0);
        assertThat(events).extracting(event -> event.get("hazard_intensity")).containsExactly("-1.0", "-1.0", "");
        try (Stream<Path> files = Files.walk(folder.resolve("output"))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(csv|json)")))
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("Infinity", "NaN"));
        }
    }
}
