package org.lifeline.format.sira;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.curve.Lognormal;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.DamageState;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;

class JsonModelReaderTest {
    private static final String NORMAL = "{'function_name': 'Normal', 'mean': 5, 'stddev': 1}";
    private static final String LOGNORMAL = "{'function_name': 'Lognormal', 'median': 0.4, 'beta': 0.3, 'location': 0}";

    private final List<Problem> warnings = new ArrayList<>();

    private static String component(String id, String damage, String recovery) {
        return """
                '%s': {'component_type': 'Pump', 'component_class': 'Pumps', 'cost_fraction': 0.5, 'node_type': 'transshipment', 'site_id': 6.0, 'pos_x': NaN,
                  'damages_states_constructor': {
                    '0': {'damage_state_name': 'DS0 None', 'response_function_constructor': {'function_name': 'Level0Response'}},
                    '1': {'damage_state_name': 'Broken', 'functionality': 0, 'damage_ratio': 1, 'response_function_constructor': %s, 'recovery_function_constructor': %s}}}
                """.formatted(id, damage, recovery);
    }

    @Test
    void twoValuesForOneThingAreRefused() throws InputException {
        String plain = component("b", LOGNORMAL, NORMAL);
        for (String twice : List.of(
                plain.replace("'median': 0.4", "'median': 0.4, 'scale': 0.8"),
                plain.replace("'damage_ratio': 1", "'damage_ratio': 1, 'damage_ratio': 0.1"),
                plain.replace("'site_id'", "'Cost Fraction': 0.1, 'site_id'"))) {
            assertThatThrownBy(() -> read(component("a", LOGNORMAL, NORMAL), twice))
                    .hasMessageContaining("given twice");
        }
        read(
                component("a", LOGNORMAL, NORMAL),
                plain.replace("'median': 0.4", "'median': 0.4, 'scale': 0.40, 'mean': null"));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'damage_ratio': 1|'damage_ratio': 1, 'minimum': 0.2|No key of this name",
                "damages_states|damage_states|rename it to",
                "'median': 0.4|'mean': 0.4|read as those",
                "'Normal', 'mean': 5, 'stddev': 1|'Lognormal', 'median': 5, 'beta': 1, 'location': 2|has no location",
                "'site_id'|'component_id': 'c', 'site_id'|differs from the key",
                "{'function_name': 'Level0Response'}|{'function_name': 'Lognormal'}, 'damage_ratio': 0.1|undamaged"
            })
    void whatIsPassedOverIsReported(String usual, String typed, String words) throws InputException {
        read(
                component("a", LOGNORMAL, NORMAL).replace(usual, typed),
                component("b", LOGNORMAL, NORMAL).replace(usual, typed));
        assertThat(warnings)
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains(words));
    }

    @Test
    void aWeibullIsReadByItsScaleAndShape() throws InputException {
        String weibull = "{'function_name': 'Weibull', 'scale': 50, 'shape': 4, 'loc': 0}";
        DamageState state = Plant.facility(read(component("a", weibull, weibull), component("b", weibull, weibull)))
                .components()
                .get(0)
                .type()
                .states()
                .get(0);
        assertThat(state.fragility().at(30)).isCloseTo(0.121553, within(1e-6));
        assertThat(state.recovery().at(30)).isCloseTo(0.121553, within(1e-6));
    }

    private Worksheets read(String first, String second) throws InputException {
        String json = """
                {'system_meta': {'MODEL_NAME': {'value': 'Two pumps', 'notes': null}},
                 'sysinp_setup': {'in': {'input_capacity': 100, 'capacity_fraction': 1, 'commodity_type': 'water'}},
                 'sysout_setup': {'out': {'production_node': 'b', 'output_node_capacity': 10, 'capacity_fraction': 1, 'priority': 1}},
                 'node_conn_df': {'0': {'origin': 'in', 'destination': 'a'}, '1': {'origin': 'a', 'destination': 'b'}, '2': {'origin': 'b', 'destination': 'out'}},
                 'component_list': {%s, %s,
                   'in': {'component_type': 'In', 'cost_fraction': 0, 'node_type': 'supply'},
                   'out': {'component_type': 'Out', 'cost_fraction': 0, 'node_type': 'sink'}}}
                """.formatted(first, second).replace('\'', '"');
        return JsonModelReader.read(
                new InputFile(Path.of("model.json"), json.getBytes(StandardCharsets.UTF_8)), warnings);
    }

    private DamageState state(Worksheets sheets, int component) {
        return Plant.facility(sheets)
                .components()
                .get(component)
                .type()
                .states()
                .get(0);
    }

    @Test
    void curvesThatEveryComponentRepeatsBecomeOneType() throws InputException {
        Worksheets sheets =
                read(component("a", LOGNORMAL, NORMAL), component("b", LOGNORMAL.replace("0.4", "0.40"), NORMAL));
        assertThat(sheets.table(SheetName.COMP_TYPE_DMG_ALGO).rows()).hasSize(1);
        assertThat(state(sheets, 1).fragility()).isEqualTo(new Lognormal(0.4, 0.3, 0));
        assertThat(Plant.facility(sheets).components().get(0).siteId()).isEqualTo("6");
        assertThat(ModelCheck.check(sheets, "model.json").problems()).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aComponentWhoseCurvesWereEditedKeepsThem() throws InputException {
        Worksheets sheets =
                read(component("a", LOGNORMAL, NORMAL), component("b", LOGNORMAL.replace("0.4", "0.9"), NORMAL));
        assertThat(state(sheets, 0).fragility()).isEqualTo(new Lognormal(0.4, 0.3, 0));
        assertThat(state(sheets, 1).fragility()).isEqualTo(new Lognormal(0.9, 0.3, 0));
        assertThat(warnings)
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("Pump (b)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'function_name': 'ConstantFunction', 'amplitude': 0.25}|0.25",
                "{'function_name': 'StepFunc', 'xys': [[0.2, 0], [0.6, 0.3], [9, 1]]}|0.3",
                "{'function_name': 'NormalCDF', 'mean': 0.5, 'stddev': 0.1}|0.5",
                "{'function_name': 'Lognormal', 'median': 0.1, 'beta': 0.1, 'minimum': 0.6}|0",
                "{'function_name': 'PiecewiseFunction', 'piecewise_function_constructor': [{'function_name': 'constant', 'amplitude': 0.1, 'lower_limit': '-inf', 'upper_limit': 0.5}, {'function_name': 'constant', 'amplitude': 0.7, 'lower_limit': 0.5, 'upper_limit': 'NA'}]}|0.7"
            })
    void readsEachFunctionsOwnKeys(String function, double atHalf) throws InputException {
        assertThat(state(read(component("a", function, NORMAL), component("b", function, NORMAL)), 0)
                        .fragility()
                        .at(0.5))
                .isEqualTo(atHalf);
    }

    @Test
    void oneRayleighWithScaleZeroShowsThatAllWereWrittenSwapped() throws InputException {
        Worksheets sheets = read(
                component("a", LOGNORMAL, "{'function_name': 'Rayleigh', 'scale': 0, 'loc': 3}"),
                component("b", LOGNORMAL, "{'function_name': 'Rayleigh', 'scale': 1, 'loc': 7}")
                        .replace("'Pump'", "'Valve'"));
        assertThat(state(sheets, 0).recovery().at(3)).isCloseTo(1 - Math.exp(-0.5), within(1e-12));
        assertThat(state(sheets, 1).recovery().at(8)).isCloseTo(1 - Math.exp(-0.5), within(1e-12));
        assertThat(warnings)
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("swapped");
    }

    @Test
    void aRepeatedKeyIsADuplicateIdAndAMisspeltOneIsNamed() throws InputException {
        Worksheets repeated = read(
                component("a", LOGNORMAL, NORMAL),
                component("a", LOGNORMAL, NORMAL).replace("'site_id'", "'operating_capcity': 0.5, 'site_id'"));
        assertThat(ModelCheck.check(repeated, "model.json").problems())
                .extracting(Problem::message)
                .anyMatch(message -> message.contains("duplicate"))
                .anyMatch(message -> message.contains("operating_capcity"));
    }
}
