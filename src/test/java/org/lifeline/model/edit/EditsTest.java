package org.lifeline.model.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.CellEdits.Change;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;
import org.lifeline.testing.RandomEdits;

class EditsTest {
    private static final DocumentContents START = new DocumentContents(Plant.waterworks(), Config.EMPTY);

    private static Worksheets after(Edit... edits) {
        UndoHistory history = UndoHistory.of(START);
        for (Edit edit : edits) {
            history = history.apply(edit);
        }
        return history.present().sheets();
    }

    private static List<String> values(Worksheets sheets, Column column) {
        return sheets.table(column.sheet()).entries().stream()
                .map(row -> row.typed(column))
                .toList();
    }

    private static Edit type(Column column, int index, String text) {
        return CellEdits.type(
                "Edit",
                column.sheet(),
                List.of(new Change(index, START.sheets().table(column.sheet()).position(column), text)));
    }

    @Property(seed = "1", tries = 150)
    void anySequenceOfEditsUndoesToTheStartAndRedoesToTheEnd(@ForAll long seed) {
        Random random = new Random(seed);
        UndoHistory history = UndoHistory.of(START);
        for (int step = 0; step < 25; step++) {
            history = random.nextInt(6) == 0
                    ? history.undo()
                    : history.apply(RandomEdits.next(random, history.present().sheets()));
        }
        DocumentContents end = history.present();
        int undone = 0;
        for (; history.undoLabel().isPresent(); undone++) {
            history = history.undo();
        }
        assertThat(history.present()).isEqualTo(new DocumentContents(Plant.waterworks(), Config.EMPTY));
        for (; undone > 0; undone--) {
            history = history.redo();
        }
        assertThat(history.present()).isEqualTo(end);
    }

    @Test
    void anEditThatChangesNothingLeavesNoStepAndANewOneEndsRedo() {
        UndoHistory history = UndoHistory.of(START).apply(type(Column.MEDIAN, 0, "0.3"));
        assertThat(history.undoLabel()).isEmpty();
        history = history.apply(RowEdits.insert(SheetName.COMPONENT_LIST, 0, 2)).undo();
        assertThat(history.redoLabel()).contains("Insert 2 rows");
        assertThat(history.apply(type(Column.MEDIAN, 0, "0.4")).redoLabel()).isEmpty();
    }

    @Test
    void retypingAnIdRenamesItEverywhereUnlessTheNewOneIsTaken() {
        Worksheets renamed = after(type(Column.COMPONENT_ID, 4, "reservoir"));
        assertThat(values(renamed, Column.DESTINATION))
                .containsExactly("pump_1", "pump_2", "reservoir", "reservoir", "pump_1", "town");
        assertThat(ModelCheck.check(renamed, "").problems()).isEmpty();
        assertThat(values(after(type(Column.COMPONENT_ID, 4, "pump_1")), Column.ORIGIN))
                .isEqualTo(values(START.sheets(), Column.ORIGIN));
    }

    @Test
    void retypingADuplicatedRowsIdLeavesTheOriginalsLinksAlone() {
        Worksheets sheets = after(
                RowEdits.duplicate(SheetName.COMPONENT_LIST, new TreeSet<>(Set.of(1))),
                type(Column.COMPONENT_ID, 2, "pump_3"));
        assertThat(values(sheets, Column.ORIGIN)).isEqualTo(values(START.sheets(), Column.ORIGIN));
    }

    @Test
    void aTypeIsRenamedAtOnceOrWhenItsLastCurveRowIsRetyped() {
        Worksheets atOnce =
                after(RenameEdits.nameAt(START.sheets().table(SheetName.COMPONENT_LIST), 1, Column.COMPONENT_TYPE)
                        .orElseThrow()
                        .renameTo("Motor"));
        assertThat(values(atOnce, Column.COMPONENT_TYPE))
                .containsExactly("Source", "Motor", "Motor", "Switchboard", "Tank", "Demand");
        assertThat(values(atOnce, Column.DEFINED_TYPE)).containsExactly("Motor");
        assertThat(after(type(Column.CURVE_TYPE, 0, "Motor"), type(Column.CURVE_TYPE, 1, "Motor")))
                .isEqualTo(atOnce);
        assertThat(values(after(type(Column.COMPONENT_TYPE, 1, "Tank")), Column.CURVE_TYPE))
                .isEqualTo(values(START.sheets(), Column.CURVE_TYPE));
    }

    @Test
    void aStateIsRenamedWithinItsTypeOnly() {
        Worksheets sheets = after(type(Column.CURVE_STATE, 0, "DS1 Leak"));
        assertThat(values(sheets, Column.CURVE_STATE)).startsWith("DS1 Leak", "DS2 Complete", "DS1 Slight");
        assertThat(values(sheets, Column.DEFINED_STATE)).containsExactly("DS1 Leak");
    }

    @Test
    void deletingAComponentCanTakeItsLinks() {
        assertThat(values(after(RowEdits.deleteWithLinks(Set.of(1))), Column.ORIGIN))
                .containsExactly("well", "pump_2", "tank");
        assertThat(values(after(RowEdits.delete(SheetName.COMPONENT_LIST, Set.of(1))), Column.ORIGIN))
                .hasSize(6);
    }

    @Test
    void aRowKeepsItsRepeatedTypeWhenItMoves() {
        Worksheets sheets = after(type(Column.CURVE_TYPE, 1, ""), RowEdits.move(SheetName.COMP_TYPE_DMG_ALGO, 1, 1, 1));
        assertThat(values(sheets, Column.CURVE_TYPE)).containsExactly("Pump", "Tank", "Pump", "Tank", "Switchboard");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,30|en|1.3",
                "1,250|de|1.25",
                "1,250|en|1,250",
                "12%|en|0.12",
                "1.234,5|en|1234.5",
                "soon|de|soon"
            })
    void numbersAreKeptWithADecimalPointAndDoubtfulOnesAsTyped(String typed, String language, String kept) {
        assertThat(CellEdits.normalise(typed, Optional.of(Column.MEDIAN), Locale.forLanguageTag(language)))
                .isEqualTo(kept);
        assertThat(CellEdits.normalise(typed, Optional.of(Column.COMPONENT_ID), Locale.forLanguageTag(language)))
                .isEqualTo(typed);
    }

    @Test
    void aSettingOfTheModelIsSetThereAndInTheConfigsCopy() {
        DocumentContents contents = Edit.ofSetting(Setting.SYSTEM_CLASS, List.of("Substation"))
                .change()
                .apply(new DocumentContents(Plant.waterworks(), Plant.config("SYSTEM_CLASS", "PowerStation")));
        assertThat(values(contents.sheets(), Column.META_VALUE)).contains("Substation");
        assertThat(contents.config().texts(Setting.SYSTEM_CLASS)).containsExactly("Substation");
    }
}
