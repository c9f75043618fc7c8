package org.lifeline.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lifeline.testing.Plant.set;
import static org.lifeline.testing.Plant.waterworks;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifeline.model.Component;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;

class FixesTest {
    private static Fix fix(Worksheets sheets) {
        return ModelCheck.check(sheets, "model.xlsx").problems().get(0).fix();
    }

    private static Worksheets mended(Worksheets sheets) {
        return fix(sheets)
                .edit()
                .change()
                .apply(new DocumentContents(sheets, Config.EMPTY))
                .sheets();
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                Arguments.of(Plant.swapHeaders(waterworks(), Column.BETA, Column.LOCATION), "Swap columns", true),
                Arguments.of(
                        Plant.swapHeaders(waterworks(), Column.NODE_TYPE, Column.NODE_CLUSTER), "Swap columns", false),
                Arguments.of(
                        Plant.swapHeaders(
                                Plant.swapHeaders(waterworks(), Column.DAMAGE_RATIO, Column.UPPER_LIMIT),
                                Column.FUNCTIONALITY,
                                Column.LOWER_LIMIT),
                        "Move columns",
                        true),
                Arguments.of(set(waterworks(), Column.DESTINATION, 7, "Town"), "Use town", true),
                Arguments.of(set(waterworks(), Column.DESTINATION, 7, "twon_"), null, false),
                Arguments.of(set(waterworks(), Column.DESTINATION, 7, "towns"), "Use town", false),
                Arguments.of(set(waterworks(), Column.DESTINATION, 2, "pump_3"), null, false),
                Arguments.of(set(waterworks(), Column.NODE_TYPE, 7, "sinc"), "Use sink", false));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aFixGivesBackTheSoundModelAndIsCertainOnlyWithNoOtherReading(
            Worksheets faulty, String label, boolean certain) {
        if (label == null) {
            assertThat(fix(faulty)).isNull();
            return;
        }
        assertThat(fix(faulty).label()).isEqualTo(label);
        assertThat(fix(faulty).certain()).isEqualTo(certain);
        assertThat(Plant.facility(mended(faulty))).isEqualTo(Plant.facility(waterworks()));
    }

    @Test
    void scalingKeepsTheCostsInProportion() {
        assertThat(Plant.facility(mended(set(waterworks(), Column.COST_FRACTION, 6, "0.3")))
                        .components())
                .extracting(Component::costFraction)
                .containsExactly(0.125, 0.25, 0.25, 0.375, 0.0, 0.0);
    }

    @Test
    void addedCurveRowsInventNoNumbers() {
        Worksheets sheets = mended(set(waterworks(), Column.COMPONENT_TYPE, 6, "Reservoir"));
        assertThat(RowGroups.by(
                                Column.CURVE_TYPE,
                                sheets.table(SheetName.COMP_TYPE_DMG_ALGO).entries())
                        .get("Reservoir"))
                .hasSize(2)
                .allMatch(row -> row.text(Column.MEDIAN).isEmpty());
        assertThat(ModelCheck.check(sheets, "").facility()).isEmpty();
    }

    @Test
    void theConfigsCopyCanBeBroughtIntoLine() {
        DocumentContents contents = new DocumentContents(waterworks(), Plant.config("MODEL_NAME", "Old name"));
        Fix fix = new ScenarioCheck(contents.config(), "", contents.sheets(), "")
                .problems()
                .get(0)
                .fix();
        assertThat(fix.edit().change().apply(contents).config().texts(Setting.MODEL_NAME))
                .containsExactly("Waterworks");
    }
}
