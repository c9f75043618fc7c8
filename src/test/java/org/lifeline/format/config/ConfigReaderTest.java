package org.lifeline.format.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;

class ConfigReaderTest {
    private static Config read(String name, byte[] bytes) throws InputException {
        return ConfigReader.read(new InputFile(Path.of(name), bytes), new ArrayList<>());
    }

    private static Config read(String name, String text) throws InputException {
        return read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aSemicolonBetweenNumbersStartsNoRemark() throws InputException {
        Config config =
                read("config.ini", "RESTORATION_STREAMS = 5 ; 10 ; 20 ; 3 crews at most\nNUM_SAMPLES = 20 ; 500");
        assertThat(config.texts(Setting.RESTORATION_STREAMS)).containsExactly("5", "10", "20");
        assertThat(config.texts(Setting.HAZARD_NUM_SAMPLES)).containsExactly("20");
    }

    @Test
    void aValueWithNoNameIsNotDroppedFromAGroup() {
        assertThatThrownBy(() -> read("config.conf", "GROUP = {'NUM_SAMPLES': 20, 500}"))
                .hasMessageContaining("no name");
    }

    static Stream<Arguments> oneConfigInEveryForm() {
        return Stream.of(
                Arguments.of(
                        "config.json",
                        "{\"SCENARIO_NAME\": \"Zürich #1\", \"HAZARD_NUM_SAMPLES\": \"20\", \"RESTORATION_STREAMS\": [5, 10], \"SWITCH_SAVE_VARS_NPY\": true}"),
                Arguments.of(
                        "config.json",
                        "{\"SCENARIO_PARAMS\": {\"SCENARIO_NAME\": \"Zürich #1\", \"NUM_SAMPLES\": 20}, // groups\n \"More\": {\"RESTORATION_STREAMS\": [5, 10,], \"SAVE_VARS_NPY\": true},}"),
                Arguments.of(
                        "config.conf",
                        "# setup\nSCENARIO_NAME = 'Zürich #1'  # a remark\nNUM_SAMPLES = 20 # few\nRESTORATION_STREAMS = [\n  5,  # small\n  10,\n]\nSAVE_VARS_NPY = True"),
                Arguments.of(
                        "config.ini",
                        "; setup\r\n[Scenario]\r\nscenario_name: \"Zürich #1\"\r\n\r\n[Other]\r\nNUM_SAMPLES=20\r\nRESTORATION_STREAMS = (5,\r\n  10)\r\nSAVE_VARS_NPY = True\r\n"));
    }

    @ParameterizedTest
    @MethodSource("oneConfigInEveryForm")
    void everyFormAndEncodingGivesTheSameSettings(String name, String text) throws InputException {
        for (byte[] bytes : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + text).getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(Charset.forName("windows-1252")))) {
            Config config = read(name, bytes);
            assertThat(config.entries()).hasSize(4);
            assertThat(config.texts(Setting.SCENARIO_NAME)).containsExactly("Zürich #1");
            assertThat(config.texts(Setting.HAZARD_NUM_SAMPLES)).containsExactly("20");
            assertThat(config.texts(Setting.RESTORATION_STREAMS)).containsExactly("5", "10");
            assertThat(config.texts(Setting.SWITCH_SAVE_VARS_NPY)).containsExactly("true");
        }
    }

    @Test
    void unquotedTextPathsAndCodeStayText() throws InputException {
        Config config = read(
                "config.ini",
                "SYSTEM_SUBCLASS = Coal (brown)\nHAZARD_INPUT_DIR = 'C:\\temp\\new'\nSCENARIO_NAME = __import__('os').getcwd()\nHAZARD_INPUT_FILE = None");
        assertThat(config.texts(Setting.SYSTEM_SUBCLASS)).containsExactly("Coal (brown)");
        assertThat(config.texts(Setting.HAZARD_INPUT_DIR)).containsExactly("C:\\temp\\new");
        assertThat(config.texts(Setting.SCENARIO_NAME)).containsExactly("__import__('os').getcwd()");
        assertThat(config.texts(Setting.HAZARD_INPUT_FILE)).isEmpty();
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "config.conf",
                        "A = 1\nimport os",
                        "line 2: \"import os\": This line is not of the form KEY = value"),
                Arguments.of("config.conf", "\nRESTORATION_STREAMS = [5, 10\nB = 2", "line 2, RESTORATION_STREAMS"),
                Arguments.of("config.conf", "A = 'open", "no closing quotation mark"),
                Arguments.of("config.conf", "A = [1] * 3", "expressions are not evaluated"),
                Arguments.of("config.conf", "A = " + "[".repeat(5000), "limit of 100 levels"),
                Arguments.of("config.json", "{\"A\": " + "[".repeat(5000), "limit of 100 levels"),
                Arguments.of("config.json", "{\"A\": 1,\n\"B\": [", "truncated"),
                Arguments.of("config.json", "{\"A\": 1\n\"B\": 2}", "line 2"),
                Arguments.of("config.json", "[1]", "not an object"),
                Arguments.of("config.json", "", "empty"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aMalformedConfigIsRefusedWithItsPlace(String name, String text, String words) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(name)
                .hasMessageContaining(words);
    }
}
