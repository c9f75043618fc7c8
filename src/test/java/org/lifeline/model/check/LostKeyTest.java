package org.lifeline.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lifeline.testing.Plant.waterworks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.testing.Plant;

/** A row whose key is lost must stop the run, since leaving it out would change the results. */
class LostKeyTest {
    private static boolean runs(Worksheets sheets) {
        return ModelCheck.check(sheets, "model.xlsx").facility().isPresent();
    }

    static Stream<Column> keys() {
        return Arrays.stream(Column.values())
                .filter(column -> column.isKey() && column.need() != AnalysisKind.DESCRIPTION);
    }

    @ParameterizedTest
    @MethodSource("keys")
    void anErrorOrABlankInAKeyIsAnError(Column key) {
        for (RowView row : waterworks().table(key.sheet()).entries()) {
            for (String lost : List.of("#REF!", "#N/A", "#SPILL!", "#BEZUG!", "Err:502", "NA", "")) {
                Worksheets sheets = Plant.set(waterworks(), key, row.number(), lost);
                boolean rightlyRepeated = sheets.table(key.sheet())
                        .entries()
                        .get(row.index())
                        .typed(key)
                        .equals(row.typed(key));
                assertThat(runs(sheets)).as("%s in row %d", lost, row.number()).isEqualTo(rightlyRepeated);
            }
        }
    }

    @Test
    void aWholeRowOfErrorsIsAnError() {
        assertThat(runs(Plant.add(waterworks(), SheetName.COMP_TYPE_DMG_ALGO, "#REF!|".repeat(10))))
                .isFalse();
    }

    @Test
    void aBlankDoesNotGiveAStateToAnUnusedTypeAbove() {
        Worksheets chimneyFirst =
                Plant.set(Plant.set(waterworks(), Column.CURVE_TYPE, 2, "Chimney"), Column.CURVE_STATE, 2, "Cracked");
        assertThat(runs(chimneyFirst)).isTrue();
        assertThat(runs(Plant.set(
                        Plant.set(Plant.set(chimneyFirst, Column.CURVE_TYPE, 3, ""), Column.CURVE_TYPE, 4, "Pump"),
                        Column.CURVE_STATE,
                        4,
                        "DS3")))
                .isFalse();
    }

    @Test
    void aTypeInAnotherCaseDoesNotLoseItsState() {
        assertThat(runs(Plant.set(waterworks(), Column.CURVE_TYPE, 3, "pump"))).isFalse();
    }
}
