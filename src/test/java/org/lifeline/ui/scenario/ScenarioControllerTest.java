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
    void whatDoesNotApplyIsHiddenButNeverWithoutASign() {
        assertThat(model.isShown(Setting.HAZARD_INPUT_FILE)).isFalse();
        controller.set(Setting.HAZARD_INTENSITY_MEASURE_MIN, "0.0");
        controller.set(Setting.HAZARD_INTENSITY_MEASURE_MAX, "2");
        controller.set(Setting.HAZARD_INTENSITY_MEASURE_STEP, "fine");
        controller.set(Setting.HAZARD_INPUT_METHOD, "scenario_file");
        controller.set(Setting.RESTORATION_TIME_MAX, "never");
        settle();

        assertThat(model.isShown(Setting.HAZARD_INPUT_FILE)).isTrue();
        assertThat(model.isShown(Setting.HAZARD_INTENSITY_MEASURE_MIN)).isFalse();
        assertThat(model.isShown(Setting.HAZARD_INTENSITY_MEASURE_STEP))
                .as("it has a problem")
                .isTrue();
        assertThat(model.keptUnused(FormSection.HAZARD)).containsExactly(Setting.HAZARD_INTENSITY_MEASURE_MAX);
        assertThat(model.sign(FormSection.SIRA)).isEqualTo("1 set, 1 unknown, 1 problem");
        assertThat(model.sign(FormSection.RISK)).isEmpty();
    }

    @Test
    void aSettingOfAnotherPageIsHereOnlyWhileItHasAProblem() {
        controller.set(Setting.SYSTEM_VALUE, "4.5m");
        controller.set(Setting.OUTAGE_COST, "dear");
        settle();

        assertThat(FormSection.MONEY.settings()).filteredOn(model::isShown).containsExactly(Setting.OUTAGE_COST);
        assertThat(model.keptUnused(FormSection.MONEY)).isEmpty();
    }

    @Test
    void theFocalTableKeepsNamesWithTheirValuesInOneStepEach() {
        controller.setFocal(0, "0.2", "");
        controller.setFocal(1, "0,5", "Design; rare");
        settle();
        assertThat(document.contents().texts(Setting.SCENARIO_FOCAL_HAZARD_SCENARIO_NAMES))
                .containsExactly("0.2", "Design; rare");
        assertThat(model.focalScenarios.get())
                .containsExactly(
                        new ScenarioModel.FocalRow("0.2", "", "PGA 0.2 g"),
                        new ScenarioModel.FocalRow("0,5", "Design; rare", "PGA 0.5 g"));

        controller.setFocal(0, "", "");
        assertThat(document.contents().texts(Setting.SCENARIO_FOCAL_HAZARD_SCENARIO_NAMES))
                .containsExactly("Design; rare");
        document.undo();
        assertThat(model.focalScenarios.get())
                .extracting(ScenarioModel.FocalRow::value)
                .containsExactly("0.2", "0,5");
    }

    @Test
    void tooFewSamplesAreMendedBesideTheirField() {
        controller.set(Setting.HAZARD_NUM_SAMPLES, "10");
        settle();
        controller.fix(Setting.HAZARD_NUM_SAMPLES);
        settle();
        assertThat(model.values.get()).containsEntry(Setting.HAZARD_NUM_SAMPLES, "auto");
        assertThat(model.meanings.get()).containsEntry(Setting.HAZARD_NUM_SAMPLES, "76,000 samples");
    }

    @Test
    void aHazardFileIsPreviewedEvenWhereItIsRefused() throws IOException {
        chosen = Files.writeString(
                home.resolve("good.csv"), "event_id,site_id,PGA\na,1,0.1\na,2,0.25\nb,1,0.4\nb,2,0.3\n");
        controller.chooseHazardFile();
        settle();
        assertThat(model.hazardSummary.get())
                .isEqualTo("2 events at 2 sites of the model, with PGA from 0.1 to 0.4 g.");
        assertThat(model.hazardRows.get().orElseThrow().rows()).hasSize(4);

        chosen = Files.writeString(home.resolve("odd.csv"), "quake;place;shaking\na;1;0,1\n");
        controller.chooseHazardFile();
        settle();
        assertThat(model.hazardRows.get().orElseThrow().headers()).containsExactly("quake", "place", "shaking");
        assertThat(model.hazardSummary.get()).startsWith("odd.csv: ");
    }

    @Test
    void anUnreadableConfigLocksTheForm() throws IOException, InputException {
        assertThat(model.unreadable.get()).isFalse();
        Files.writeString(project.resolve("input/config.json"), "{\"OWNER\": ");
        open(project);
        assertThat(model.unreadable.get()).isTrue();
    }
}
