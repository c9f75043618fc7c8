package org.lifeline.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Scenario;
import org.lifeline.model.SystemClass;
import org.lifeline.model.config.Config;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.testing.Plant;

class ScenarioCheckTest {
    private static ScenarioCheck check(String... keysAndValues) {
        return new ScenarioCheck(Plant.config(keysAndValues), "config.json", Plant.waterworks(), "model.xlsx");
    }

    @Test
    void withNoConfigTheDefaultsApply() {
        Scenario scenario = Plant.scenario();
        assertThat(check().problems()).isEmpty();
        assertThat(scenario.samples()).isEqualTo(500);
        assertThat(scenario.seed()).isEqualTo(1);
        assertThat(scenario.sweep().levels())
                .hasSize(151)
                .startsWith(0, 0.01)
                .contains(0.07, 0.29)
                .endsWith(1.5);
        assertThat(scenario.sweep().eventIds()).startsWith("0.000", "0.010");
    }

    @Test
    void olderKeysAndValuesMeanTheSame() {
        assertThat(Plant.scenario(
                        "NUM_SAMPLES",
                        "20",
                        "RESTORE_TIME_MAX",
                        "90",
                        "HAZARD_INPUT_METHOD",
                        "hazard_array",
                        "time_unit",
                        "week",
                        "SAVE_VARS_NPY",
                        "true"))
                .isEqualTo(Plant.scenario(
                        "HAZARD_NUM_SAMPLES",
                        "20.0",
                        "RESTORATION_TIME_MAX",
                        "90",
                        "HAZARD_INPUT_METHOD",
                        "calculated_array",
                        "RESTORATION_TIME_UNIT",
                        "weeks",
                        "SWITCH_SAVE_VARS_NPY",
                        "1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NUM_SAMPLES|0|true|whole number",
                "NUM_SAMPLES|2.5|true|whole number",
                "NUM_SAMPLES|1;2|true|Give one value",
                "INTENSITY_MEASURE_STEP|0|true|above 0",
                "INTENSITY_MEASURE_MAX|-1|true|ends below its start",
                "INTENSITY_MEASURE_STEP|1e-9|true|100,000 intensity levels",
                "HAZARD_INPUT_METHOD|files|true|Use one of",
                "SYSTEM_DAMAGE_STATE_BOUNDS|0.1;0.05;0.4;0.6|true|4 rising bounds",
                "SYSTEM_DAMAGE_STATE_BOUNDS|0.1;0.2|true|4 rising bounds",
                "NUM_SAMPELS|9|false|nearest known key is NUM_SAMPLES",
                "INTENSITY_MEASURE_STEP|0.4|false|does not divide",
                "SYSTEM_CLASS|Substation|false|system_meta says \"PowerStation\"",
                "COMMODITY_FLOW_TYPES|2|false|supply_setup has 1",
                "RESTORATION_STREAMS|5;none at all|false|not a number"
            })
    void namesTheKeyItsLineAndTheRemedy(String key, String value, boolean stops, String words) {
        ScenarioCheck check = check("SCENARIO_NAME", "test", key, value);
        assertThat(check.problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("config.json: line 2, " + key, words);
        assertThat(check.scenario().isEmpty()).isEqualTo(stops);
    }

    @Test
    void twoNamesForOneSettingMustAgree() {
        assertThat(check("NUM_SAMPLES", "10", "HAZARD_NUM_SAMPLES", "10").problems())
                .isEmpty();
        assertThat(check("NUM_SAMPLES", "10", "HAZARD_NUM_SAMPLES", "20").scenario())
                .isEmpty();
    }

    @Test
    void theModelWinsButResultsAreInTheConfigsTimeUnit() {
        Scenario scenario = Plant.scenario("SYSTEM_CLASS", "Substation", "TIME_UNIT", "weeks");
        assertThat(scenario.systemClass()).isEqualTo(SystemClass.POWER_STATION);
        assertThat(scenario.inResultTimeUnit(21)).isCloseTo(3, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "Substation, 0.05 0.4 0.7, CLASS_FAILURE",
        "ElectricPowerNetwork, 0.05 0.4 0.7, LOSS",
        "Power Station, 0.01 0.05 0.4 0.6, LOSS",
        "PWTP, 0.01 0.05 0.4 0.7, LOSS",
        "PotableWaterPumpStation, 0.01 0.1 0.25 0.5, LOSS",
        "Harbour, 0.02 0.1 0.25 0.5, LOSS"
    })
    void theClassSetsTheBoundsAndTheBasis(String name, String bounds, FragilityBasis basis) {
        Scenario scenario = new ScenarioCheck(
                        Config.EMPTY, "", Plant.set(Plant.waterworks(), Column.META_VALUE, 3, name), "model.xlsx")
                .scenario()
                .orElseThrow();
        assertThat(scenario.stateBounds())
                .isEqualTo(Arrays.stream(bounds.split(" ")).map(Double::valueOf).toList());
        assertThat(scenario.basis()).isEqualTo(basis);
    }

    @Test
    void theConfigCanOverrideBoth() {
        Scenario scenario =
                Plant.scenario("SYSTEM_DAMAGE_STATE_BOUNDS", "0.1;0.2;0.3;0.4;1.0", "SYSTEM_FRAGILITY_BASIS", "Output");
        assertThat(scenario.stateBounds()).containsExactly(0.1, 0.2, 0.3, 0.4);
        assertThat(scenario.basis()).isEqualTo(FragilityBasis.OUTPUT);
    }

    @Test
    void fineSweepsGetDistinctEventIds() {
        assertThat(Plant.scenario("PGA_MAX", "0.001", "PGA_STEP", "0.0005")
                        .sweep()
                        .eventIds())
                .containsExactly("0.0000", "0.0005", "0.0010");
    }

    @Test
    void aMeasureThatCannotBeInGIsAskedForItsUnit() {
        assertThat(new ScenarioCheck(
                                Plant.config("INTENSITY_MEASURE_PARAM", "PGV"),
                                "config.json",
                                Plant.waterworks(),
                                "model.xlsx")
                        .problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("PGV", "taken to be in g"));
    }

    @Test
    void aSecondSourceOfRiskIsNotPassedOverInSilence() {
        Config config = Plant.config("RISK_LOAD", "gumbel:3,0.4", "RISK_HAZARD_CURVE_FILE", "curve.csv");
        assertThat(new ScenarioCheck(config, "config.json", Plant.waterworks(), "model.xlsx").problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("curve.csv", "not used", "RISK_SOURCE"));
    }
}
