package org.lifeline.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifeline.testing.Plant.waterworks;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.model.Hazard;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;

/** Each slip is made in a sound model. It must be named once, and its fix must give the sound values back. */
class PlausibilityTest {
    /** The model with a column's cells from row 2 down, parted by {@code /}; an empty one is left as it is. */
    private static Worksheets with(Worksheets sheets, Column column, String cells) {
        Worksheets changed = sheets;
        String[] texts = cells.split("/", -1);
        for (int index = 0; index < texts.length; index++) {
            changed = texts[index].isEmpty() ? changed : Plant.set(changed, column, index + 2, texts[index]);
        }
        return changed;
    }

    private static List<Problem> problems(Worksheets sheets) {
        return ModelCheck.check(sheets, "model.xlsx").problems();
    }

    private static DocumentContents fixed(Problem problem, Worksheets sheets, Config config) {
        return problem.fix().edit().change().apply(new DocumentContents(sheets, config));
    }

    private static void assertColumn(Worksheets sheets, Column column, String expected) {
        double[] values = Arrays.stream(expected.split("/", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(sheets.table(column.sheet()).entries().stream()
                        .limit(values.length)
                        .mapToDouble(row -> row.number(column).orElseThrow())
                        .toArray())
                .containsExactly(values, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DAMAGE_RATIO|10/100/20/110/100|ERROR|a percentage|0.1/1/0.2/1.1/1",
                "DAMAGE_RATIO|1/100|ERROR|a percentage|0.01/1/0.2",
                "DAMAGE_RATIO|0.1/100|ERROR|a percentage|0.1/1",
                "DAMAGE_RATIO|2/4|WARNING|a percentage|0.02/0.04",
                "FUNCTIONALITY|50/0/100|ERROR|a percentage|0.5/0/1",
                "OPERATING_CAPACITY|/80|ERROR|a percentage|1/0.8/1",
                "SUPPLY_FRACTION|100|ERROR|a percentage|1",
                "OUTPUT_FRACTION|100|ERROR|a percentage|1",
                "OUTPUT_FRACTION|400|ERROR|a line's size|1",
                "LINK_CAPACITY|100/100/60/60|WARNING|a percentage|1/1/0.6/0.6/1",
                "COST_FRACTION|/20/29.5/0.5/50|ERROR|a percentage|0/0.2/0.295/0.005/0.5",
                "COST_FRACTION|/20|ERROR|a percentage|0/0.2/0.2",
                "COST_FRACTION|$0/$200,000/$200,000/$100,000/$500,000/$0|ERROR|money|0/0.2/0.2/0.1/0.5",
                "COST_FRACTION|/480k/480 K/0.24m/1.2M|ERROR|money|0/0.2/0.2/0.1/0.5",
                "COST_FRACTION|/\u20ac400.000/400.000 \u20ac/200 000 \u20ac/1.000.000,00 \u20ac|ERROR|money|0/0.2/0.2/0.1/0.5",
                "COST_FRACTION|/400000/400,000/2e5/AUD 1 million|ERROR|money|0/0.2/0.2/0.1/0.5",
                "COST_FRACTION|/1.6/1.6/0.8/4|ERROR|money|0/0.2/0.2/0.1/0.5",
                "COST_FRACTION|////$750,000|ERROR|money|0/0.2/0.2/0.1/0.5",
                "BETA|40/40|ERROR|a percentage|0.4/0.4/0.5",
                "MEDIAN|//-0.6931/0.0953|ERROR|logarithms|0.3/0.6/0.5/1.1"
            })
    void aValueThatCannotBeMeantIsNamedAndMended(
            Column column, String cells, Problem.Severity severity, String cause, String meant) {
        Worksheets sheets = with(waterworks(), column, cells);

        assertThat(problems(sheets)).singleElement().satisfies(problem -> {
            assertThat(problem.severity()).isEqualTo(severity);
            assertThat(problem.message()).contains(column.header(), cause);
            assertColumn(fixed(problem, sheets, Config.EMPTY).sheets(), column, meant);
        });
    }

    @ParameterizedTest
    @CsvSource({"DAMAGE_RATIO, /1.2//2.5", "DAMAGE_RATIO, 10%/600%", "LINK_CAPACITY, 2", "BETA, 1.5/1.5"})
    void largeButRealValuesPass(Column column, String cells) {
        assertThat(problems(with(waterworks(), column, cells))).isEmpty();
    }

    @Test
    void textAmongTheCostsIsNotCalledASwapWithIds() {
        Worksheets sheets =
                with(with(waterworks(), Column.COST_FRACTION, "a/b/c/BUS1/BUS2/BUS3"), Column.SITE_ID, "0/0/0/0/0/0");
        assertThat(problems(sheets)).singleElement().extracting(Problem::fault).isEqualTo("This is not a number.");
    }

    @Test
    void amountsInTwoCurrenciesAreNotAddedUp() {
        Problem problem = problems(with(waterworks(), Column.COST_FRACTION, "/$2k/$2k/\u00a31k/$5k"))
                .get(0);
        assertThat(problem.remedy()).contains("one currency");
        assertThat(problem.fix()).isNull();
    }

    /** At 0.5 the switchboard's curve was meant to give the last value. */
    @ParameterizedTest
    @CsvSource({
        "tabulated, 1, 1, 0:0; 1:80, percentages, 0.4",
        "constant, 25, 1, '', percentage, 0.25",
        "reliability, 1, 1, 0:0; 1:0.8, probabilities, 0.4",
        "weibull, 0.5, 0.4, '', lognormal's beta, 0.6321"
    })
    void probabilitiesAndShapesAreMended(
            String function, String median, String beta, String points, String cause, double meant) {
        Worksheets sheets = switchboard(function, median, beta, points);
        assertThat(problems(sheets)).singleElement().satisfies(problem -> {
            assertThat(problem.fault()).contains(cause);
            assertThat(switchboardAt(fixed(problem, sheets, Config.EMPTY).sheets(), 0.5))
                    .isCloseTo(meant, within(1e-4));
        });
    }

    private static Worksheets switchboard(String function, String median, String beta, String points) {
        Worksheets sheets =
                Plant.set(Plant.set(waterworks(), Column.DAMAGE_FUNCTION, 6, function), Column.MEDIAN, 6, median);
        return Plant.set(Plant.set(sheets, Column.BETA, 6, beta), Column.POINTS, 6, points);
    }

    private static double switchboardAt(Worksheets sheets, double x) {
        return TypeDraft.of(sheets.table(SheetName.COMP_TYPE_DMG_ALGO), "Switchboard")
                .states()
                .get(0)
                .fragility()
                .orElseThrow()
                .at(x);
    }

    /** SciPy's lognorm(0.4, scale=20) has a deviation of 9.025. */
    @Test
    void aDeviationInDaysIsTurnedIntoABeta() {
        Worksheets sheets =
                with(with(waterworks(), Column.RECOVERY_FUNCTION, "/lognormal"), Column.RECOVERY_PARAM2, "/9.025");
        assertColumn(fixed(problems(sheets).get(0), sheets, Config.EMPTY).sheets(), Column.RECOVERY_PARAM2, "1/0.4");
    }

    @ParameterizedTest
    @CsvSource({"SYSTEM_DAMAGE_STATE_BOUNDS, 1;5;40;60, 0.01;0.05;0.4;0.6", "TOP_EVENT_BELOW, 50, 0.5"})
    void aSettingTypedAsAPercentageIsMended(Setting setting, String typed, String meant) {
        Config config = Plant.config(setting.name(), typed);
        Problem problem = new ScenarioCheck(config, "config.json", waterworks(), "model.xlsx")
                .problems()
                .get(0);
        assertThat(problem.isError()).isTrue();
        assertThat(problem.fault()).contains("percentage");
        assertThat(fixed(problem, waterworks(), config).config().texts(setting)).containsExactly(meant.split(";"));
    }

    private static List<Problem> against(Worksheets sheets, String measure, String unit, double top) {
        return ExposureCheck.check(
                sheets,
                "model.xlsx",
                Plant.facility(sheets),
                Plant.scenario("INTENSITY_MEASURE_PARAM", measure, "INTENSITY_MEASURE_UNIT", unit),
                Hazard.Sweep.evenly(0, top, 5));
    }

    @ParameterizedTest
    @CsvSource({
        "PGA, g, 1.5, 30/60/50/90/70, %g or cm/s2, 0.3/0.6/0.5/0.9/0.7",
        "PGA, g, 1.5, 294.2/588.4, cm/s2, 0.3/0.6/0.5",
        "PGA, g, 1.5, 2.942/5.884, m/s2, 0.3/0.6/0.5",
        "PGA, g, 1.5, /60, %g, 0.3/0.6/0.5",
        "PGA, g, 0.1, 30/60/50/90/70, %g, 0.3/0.6/0.5",
        "PGA, %g, 150, 0.3, g, 30/60/50/90/70",
        "PGA, m/s2, 15, 0.3, g, 2.942/5.884/4.903",
        "PGV, cm/s, 150, 0.3, m/s, 30/60",
        "Flood depth, m, 2, 30/60, cm, 0.3/0.6/0.5",
        "Drift, rad, 1.5, 300/600, a unit 1000 times smaller, 0.3/0.6/0.5"
    })
    void mediansInAnotherUnitAreConverted(
            String measure, String unit, double top, String medians, String guess, String meant) {
        Worksheets sheets = with(waterworks(), Column.MEDIAN, medians);
        assertThat(against(sheets, measure, unit, top)).singleElement().satisfies(problem -> {
            assertThat(problem.remedy()).startsWith("Is it in " + guess);
            assertColumn(fixed(problem, sheets, Config.EMPTY).sheets(), Column.MEDIAN, meant);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "normal, 40, 10, '', 0.8413",
        "weibull, 50, 3, '', 0.6321",
        "uniform, 80, '', '', 0.625",
        "tabulated, '', '', 20:0; 80:1, 0.5",
        "reliability, '', '', 20:3; 80:-3, 0.5",
        "step, '', '', 40:0; 60:0.7, 0.7"
    })
    void anyFunctionIsConverted(String function, String median, String beta, String points, double meant) {
        Worksheets sheets = switchboard(function, median, beta, points);
        Problem problem = against(sheets, "PGA", "g", 1.5).get(0);
        assertThat(switchboardAt(fixed(problem, sheets, Config.EMPTY).sheets(), 0.5))
                .isCloseTo(meant, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"1.5, /101", "1.5, 10/10", "1.5, ////999", "1.5, ////3", "0.1, ''", "10, ''"})
    void switchedOffStatesWeakHazardsAndWideSweepsPass(double top, String medians) {
        assertThat(against(with(waterworks(), Column.MEDIAN, medians), "PGA", "g", top))
                .isEmpty();
    }

    @Test
    void usualMediansPointAtTheHazard() {
        assertThat(against(waterworks(), "PGA", "g", 0.015)).singleElement().satisfies(problem -> {
            assertThat(problem.remedy()).contains("No other unit", "the hazard is in PGA (g)");
            assertThat(problem.fix()).isNull();
        });
    }

    @Test
    void logarithmsOfWindSpeedsAreMended() {
        Worksheets sheets = with(waterworks(), Column.MEDIAN, "3.68888/4.09434/50/70/45");
        Problem problem = against(sheets, "Wind speed", "m/s", 80).get(0);
        assertThat(problem.fault()).contains("logarithm");
        assertColumn(fixed(problem, sheets, Config.EMPTY).sheets(), Column.MEDIAN, "40/60/50");
    }
}
