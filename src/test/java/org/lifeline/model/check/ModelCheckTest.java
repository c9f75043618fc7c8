package org.lifeline.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.lifeline.testing.Plant.add;
import static org.lifeline.testing.Plant.set;
import static org.lifeline.testing.Plant.waterworks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.analysis.restoration.RestorationTimes;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Lognormal;
import org.lifeline.model.DamageState;
import org.lifeline.model.Hazard;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.testing.Plant;

class ModelCheckTest {
    private static List<Problem> problems(Worksheets sheets) {
        return ModelCheck.check(sheets, "model.xlsx").problems();
    }

    private static Problem only(Worksheets sheets) {
        assertThat(problems(sheets)).extracting(Problem::message).hasSize(1);
        return problems(sheets).get(0);
    }

    @Test
    void aSoundModelHasNoProblems() {
        assertThat(problems(waterworks())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "COST_FRACTION|3|a fifth|ERROR|not a number",
                "COST_FRACTION|3|20|ERROR|from 0 to 1",
                "COST_FRACTION|3|NA|ERROR|has no value",
                "COST_FRACTION|3|#REF!|ERROR|formula gives an error",
                "OUTPUT_CAPACITY|2|1,250|ERROR|decimals or thousands",
                "NODE_TYPE|3|transshipmnt|ERROR|Did you mean \"transshipment\"?",
                "DESTINATION|2|pumpp_1|ERROR|Did you mean \"pump_1\"?",
                "COMPONENT_TYPE|6|Tanks|ERROR|no damage curves. Did you mean \"Tank\"?",
                "INPUT_NODE|2|pump_1|ERROR|is transshipment, not supply",
                "OUTPUT_NODE|2|tank|ERROR|is transshipment, not sink",
                "BETA|2|0|ERROR|above 0",
                "MEDIAN|2|''|ERROR|median is missing",
                "FUNCTIONALITY|2|''|ERROR|has no value",
                "DAMAGE_FUNCTION|2|gamma|ERROR|Use one of: lognormal",
                "POINTS|2|1-2|ERROR|x:y",
                "CURVE_STATE|2|DS0 None|ERROR|undamaged state",
                "RECOVERY_PARAM2|2|0|ERROR|deviation is out of range",
                "MEDIAN|3|0.2|WARNING|medians are out of order",
                "PRODUCTION_NODE|2|pump_1|WARNING|no link to the line",
                "PRODUCTION_NODE|2|nowhere|WARNING|No component has this id",
                "CURVE_TYPE|3|Pumpp|WARNING|Did you mean \"Pump\"?",
                "DEFINED_STATE|2|Minor|WARNING|no state of this name",
                "LOWER_LIMIT|2|x|ERROR|not a number",
                "PRIORITY|2|3|WARNING|from 1 to 1"
            })
    void namesTheSheetRowColumnValueAndRemedy(
            Column column, int row, String value, Problem.Severity severity, String words) {
        assertThat(problems(set(waterworks(), column, row, value))).anySatisfy(problem -> {
            assertThat(problem.severity()).isEqualTo(severity);
            assertThat(problem.row()).hasValue(row);
            assertThat(problem.message())
                    .contains("model.xlsx", column.sheet().tabName(), column.header(), value, words);
        });
    }

    @Test
    void reportsEveryProblemAtOnceAndGroupsRepeats() {
        Worksheets sheets =
                set(set(set(waterworks(), Column.BETA, 2, "x"), Column.BETA, 4, "y"), Column.ORIGIN, 2, "wel");
        assertThat(problems(sheets))
                .extracting(Problem::column, problem -> problem.places().size())
                .containsExactly(tuple("beta", 2), tuple("origin", 1));
        assertThat(problems(sheets).get(0).message()).contains("row 2", "\"x\"", "row 4 (\"y\")");
    }

    @Test
    void anErrorStopsOnlyTheWorkThatNeedsTheCell() {
        Worksheets sheets = set(set(waterworks(), Column.RECOVERY_PARAM1, 2, "soon"), Column.POS_X, 2, "left");
        assertThat(problems(sheets))
                .hasSize(2)
                .allMatch(Problem::isError)
                .noneMatch(problem -> problem.stops(AnalysisKind.SIMULATION));
        assertThat(RestorationTimes.areDefined(Plant.facility(sheets))).isFalse();
    }

    @Test
    void aFaultInAnUnusedTypeIsAWarning() {
        Problem problem =
                only(add(waterworks(), SheetName.COMP_TYPE_DMG_ALGO, "6|Chimney|Failure|no|lognormal|0.5|-1|0|1|0"));
        assertThat(problem.isError()).isFalse();
        assertThat(problem.column()).isEqualTo("beta");
    }

    @Test
    void findsDuplicateIdsButKeepsLookalikesApart() {
        assertThat(only(add(waterworks(), SheetName.COMPONENT_LIST, "tank|Source||0|junction"))
                        .message())
                .contains("row 8", "duplicate", "row 6");
        Worksheets lookalikes = add(
                waterworks(),
                SheetName.COMPONENT_LIST,
                "007|Source||0|junction",
                "7|Source||0|junction",
                "1E3|Source||0|junction",
                "1000|Source||0|junction");
        assertThat(Plant.facility(lookalikes).components()).hasSize(10);
    }

    @Test
    void aRepeatedLinkCountsOnceUnlessItsCapacityDiffers() {
        assertThat(Plant.facility(add(waterworks(), SheetName.COMPONENT_CONNECTIONS, "pump_1|tank|0.6"))
                        .connections())
                .hasSize(6);
        assertThat(only(add(waterworks(), SheetName.COMPONENT_CONNECTIONS, "pump_1|tank|0.4"))
                        .isError())
                .isTrue();
    }

    @Test
    void aRepeatedStateIsMergedAsSiraDoesAndSaysSo() {
        Worksheets sheets = add(
                waterworks(),
                SheetName.COMP_TYPE_DMG_ALGO,
                "6|Switchboard|Failure|no|lognormal|0.8|0.5|0|0.4|0.5||||normal|7|2");
        assertThat(only(sheets).message()).contains("duplicate", "first row's damage_ratio", "last row's curves");
        DamageState state =
                Plant.facility(sheets).components().get(0).type().states().get(0);
        assertThat(state.fragility()).isEqualTo(new Lognormal(0.8, 0.5, 0));
        assertThat(state.damageRatio()).isEqualTo(1);
    }

    @Test
    void findsLinesThatNoSupplyReaches() {
        Worksheets reversed = set(set(waterworks(), Column.ORIGIN, 7, "town"), Column.DESTINATION, 7, "tank");
        assertThat(problems(reversed))
                .filteredOn(Problem::isError)
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("No supply of \"water\" reaches this line");
        assertThat(only(set(waterworks(), Column.OPERATING_CAPACITY, 6, "0")).message())
                .contains("delivers nothing even when nothing is damaged");
    }

    @Test
    void warnsOfSumsAndOfCrossingCurves() {
        assertThat(only(set(waterworks(), Column.COST_FRACTION, 6, "0.46")).message())
                .contains("sums to 0.96");
        assertThat(only(set(waterworks(), Column.OUTPUT_FRACTION, 2, "0.8")).message())
                .contains("sums to 0.8");
        assertThat(only(set(waterworks(), Column.SUPPLY_FRACTION, 2, "0.5")).message())
                .contains("sum to 0.5");
        assertThat(only(set(waterworks(), Column.BETA, 3, "1.2")).message()).contains("crosses");
    }

    @ParameterizedTest
    @CsvSource({
        "BETA, LOCATION",
        "NODE_TYPE, NODE_CLUSTER",
        "COST_FRACTION, COMPONENT_CLASS",
        "OUTPUT_FRACTION, OUTPUT_CAPACITY",
        "DAMAGE_RATIO, FUNCTIONALITY"
    })
    void namesSwappedColumnsAsTheCause(Column a, Column b) {
        Worksheets sheets = Plant.swapHeaders(set(waterworks(), Column.DAMAGE_RATIO, 5, "1"), a, b);
        assertThat(problems(sheets))
                .anySatisfy(problem -> assertThat(problem.message()).contains(a.header(), b.header(), "swapped"));
    }

    @Test
    void namesShiftedColumnsAndRows() {
        Worksheets columns = Plant.swapHeaders(
                Plant.swapHeaders(waterworks(), Column.DAMAGE_RATIO, Column.UPPER_LIMIT),
                Column.FUNCTIONALITY,
                Column.LOWER_LIMIT);
        assertThat(only(columns).message()).contains("shifted", "upper_limit", "damage_ratio");
        Worksheets row = add(waterworks(), SheetName.COMPONENT_LIST, "valve|Pump||Pumps|0|transshipment");
        assertThat(problems(row))
                .anySatisfy(problem -> assertThat(problem.message()).contains("row 8", "shifted", "to the right"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5, 0.5, 0, reversed", "0, 0.6, 0.5, 2, overlap", "0, 0.4, 0.5, 2, gap"})
    void checksHowPiecesJoin(String lower1, String upper1, String lower2, String upper2, String words) {
        Worksheets sheets = add(
                waterworks(),
                SheetName.COMP_TYPE_DMG_ALGO,
                "6|Tank|DS3 Gone|yes|constant|0|||1.2|0||" + upper1 + "|" + lower1 + "|normal|9|1",
                "7|Tank|DS3 Gone|yes|constant|0|||1.2|0||" + upper2 + "|" + lower2 + "|normal|9|1");
        assertThat(only(sheets).message()).contains(words);
        assertThat(only(sheets).isError()).isEqualTo(!words.equals("gap"));
    }

    @Test
    void theMinimumCutsTheCurveOff() {
        Curve curve = Plant.facility(set(waterworks(), Column.MINIMUM, 6, "0.7"))
                .components()
                .get(0)
                .type()
                .states()
                .get(0)
                .fragility();
        assertThat(curve.at(0.69)).isZero();
        assertThat(curve.at(0.7)).isEqualTo(0.5);
    }

    @Test
    void findsMissingSheetsAndMisspeltHeaders() {
        assertThat(only(waterworks().with(Table.missing(SheetName.SUPPLY_SETUP)))
                        .message())
                .contains("supply_setup", "missing");
        Worksheets misspelt = waterworks()
                .change(
                        SheetName.COMPONENT_CONNECTIONS,
                        table -> table.withHeaders(List.of("origin", "destination", "link_capcity", "weight")));
        assertThat(only(misspelt).message()).contains("link_capcity", "rename it to link_capacity");
    }

    @Test
    void aBlankTypeRepeatsTheOneAbove() {
        Worksheets sheets = set(waterworks(), Column.CURVE_TYPE, 3, "");
        assertThat(Plant.facility(sheets)).isEqualTo(Plant.facility(waterworks()));
        assertThat(only(sheets).message()).contains("repeats the one above");
    }

    @Test
    void theOrderOfRowsDoesNotMatter() {
        Worksheets reversed = new Worksheets(waterworks().tables().stream()
                .map(table -> {
                    List<SheetRow> rows = new ArrayList<>(table.rows());
                    Collections.reverse(rows);
                    return table.withRows(rows);
                })
                .toList());
        assertThat(Plant.facility(reversed)).isEqualTo(Plant.facility(waterworks()));
    }

    @Test
    void warnsWhenARunLeavesTheRangeInWhichACurveIsTrusted() {
        Worksheets sheets = set(waterworks(), Column.UPPER_LIMIT, 2, "1");
        Function<Double, List<Problem>> upTo = end -> ExposureCheck.check(
                sheets, "model.xlsx", Plant.facility(sheets), Plant.scenario(), Hazard.Sweep.of(0, end));
        assertThat(upTo.apply(1.0)).isEmpty();
        assertThat(upTo.apply(1.5))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("upper_limit", "trusted", "1.5");
    }
}
