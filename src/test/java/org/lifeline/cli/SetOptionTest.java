package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class SetOptionTest {
    @TempDir
    Path folder;

    @Test
    void settingsOfTheConfigAndOfTheModelAreOverriddenAndNoFileChanges() throws IOException {
        Workbooks.project(folder, Plant.waterworks(), "{\"NUM_SAMPLES\": 50}");
        byte[] model = Files.readAllBytes(folder.resolve("input/model.xlsx"));

        Command run = Command.run(
                "run",
                folder,
                "--no-figures",
                "--set",
                "num_samples=120",
                "--set",
                "MODEL_NAME=Other",
                "--set",
                "INTENSITY_MEASURE_STEP=0.5");

        assertThat(run.succeeded().out()).contains("Other (", "4 levels, 120 samples");
        assertThat(folder.resolve("input/model.xlsx")).hasBinaryContent(model);
        Command.run("check", folder, "--set", "RANDOM_SEDE=2").refusedWith("no setting", "RANDOM_SEED");
    }
}
