package org.lifeline.ui.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;

class ScenarioControllerTest extends ControllerTest {
    private ScenarioController controller;
    private ScenarioModel model;
    private Path project;

    @BeforeEach
    void openThePlant() throws IOException, InputException {
        controller = new ScenarioController(document, services);
        model = controller.model();
        project = open(Plant.waterworks(), "{\"OWNER\": \"City\"}");
    }

    @Test
    void aWrongValueIsMarkedUntilItIsUndone() {
        controller.set(Setting.HAZARD_NUM_SAMPLES, "many");
        settle();
        assertThat(model.values.get()).containsEntry(Setting.HAZARD_NUM_SAMPLES, "many");
        assertThat(model.problems.get().get(Setting.HAZARD_NUM_SAMPLES).fault()).contains("not a number");
        document.undo();
        settle();
        assertThat(model.values.get()).containsEntry(Setting.HAZARD_NUM_SAMPLES, "");
        assertThat(model.problems.get()).doesNotContainKey(Setting.HAZARD_NUM_SAMPLES);
    }

    @Test
    void aListIsPartedAtItsSemicolons() {
        controller.set(Setting.SCENARIO_FOCAL_HAZARD_SCENARIOS, "0.2;0.5");
        assertThat(document.contents().texts(Setting.SCENARIO_FOCAL_HAZARD_SCENARIOS))
                .containsExactly("0.2", "0.5");
        assertThat(model.values.get()).containsEntry(Setting.SCENARIO_FOCAL_HAZARD_SCENARIOS, "0.2; 0.5");
    }

    @Test
    void anUnknownKeyStaysUntilItIsRemoved() {
        controller.set(Setting.RANDOM_SEED, "3");
        assertThat(model.source.get()).isEqualTo("config.json");
        assertThat(model.unknownKeys.get()).extracting(ConfigValue.Member::name).containsExactly("OWNER");
        controller.remove(model.unknownKeys.get().get(0));
        assertThat(model.unknownKeys.get()).isEmpty();
    }

    @Test
    void aHazardFileNeedsItsFolderOnlyOutsideTheProject() {
        chosen = home.resolve("events.csv");
        controller.chooseHazardFile();
        assertThat(model.values.get())
                .containsEntry(Setting.HAZARD_INPUT_METHOD, "hazard_file")
                .containsEntry(Setting.HAZARD_INPUT_FILE, "events.csv")
                .containsEntry(Setting.HAZARD_INPUT_DIR, home.toString());
        chosen = project.resolve("input/own.csv");
        controller.chooseHazardFile();
        assertThat(model.values.get())
                .containsEntry(Setting.HAZARD_INPUT_FILE, "own.csv")
                .containsEntry(Setting.HAZARD_INPUT_DIR, "");
    }

    @Test
    void anUnreadableConfigLocksTheForm() throws IOException, InputException {
        assertThat(model.unreadable.get()).isFalse();
        Files.writeString(project.resolve("input/config.json"), "{\"OWNER\": ");
        open(project);
        assertThat(model.unreadable.get()).isTrue();
    }
}
