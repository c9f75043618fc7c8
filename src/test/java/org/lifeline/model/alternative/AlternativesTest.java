package org.lifeline.model.alternative;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.study.StudyJson;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.edit.UndoHistory;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.study.StudyData;
import org.lifeline.model.value.Numbers;
import org.lifeline.testing.Plant;
import org.lifeline.testing.RandomEdits;

class AlternativesTest {
    private static final SheetName CURVES = SheetName.COMP_TYPE_DMG_ALGO;

    private UndoHistory history;

    private void start(Worksheets base) {
        history = UndoHistory.of(new DocumentContents(base, Config.EMPTY));
        apply(Alternatives.add(new Alternative("Anchored", List.of())));
    }

    private void apply(Edit edit) {
        history = history.apply(Alternatives.recorded(edit));
    }

    private void show(String name) {
        history = history.showing(Alternatives.showing(history.present(), name));
    }

    private void set(Column column, int rowNumber, String text) {
        apply(Edit.ofSheets("Set", sheets -> Plant.set(sheets, column, rowNumber, text)));
    }

    private List<String> values(Column column) {
        return history.present().sheets().table(column.sheet()).entries().stream()
                .map(row -> row.typed(column))
                .toList();
    }

    private List<Change> changes() {
        return history.present().get(Alternatives.SECTION).get(0).changes();
    }

    private List<String> warnings() {
        return Alternatives.problemsOfOthers(history.present().base()).stream()
                .map(Problem::message)
                .toList();
    }

    @Test
    void aChangeFindsItsCellAfterTheBaseIsSortedEditedAndRenamed() {
        start(Plant.waterworks());
        set(Column.MEDIAN, 3, "0.8");
        apply(Edit.ofSheets("Link", sheets -> Plant.add(sheets, SheetName.COMPONENT_CONNECTIONS, "board|pump_2|1|1")));
        show("Base");
        assertThat(history.present().sheets()).isEqualTo(Plant.waterworks());
        set(Column.BETA, 3, "0.45");
        apply(RowEdits.reorder(CURVES, List.of(4, 3, 2, 1, 0)));
        apply(new RenameEdits.Name(RenameEdits.TYPE, "Pump", "").renameTo("Booster"));
        apply(new RenameEdits.Name(RenameEdits.STATE, "DS2 Complete", "Booster").renameTo("DS2 Lost"));
        apply(CellEdits.type("Type", SheetName.COMPONENT_LIST, List.of(new CellEdits.Change(3, 0, "panel"))));
        show("Anchored");
        assertThat(values(Column.MEDIAN)).containsExactly("0.7", "0.9", "0.5", "0.8", "0.3");
        assertThat(values(Column.BETA).get(3)).isEqualTo("0.45");
        assertThat(values(Column.ORIGIN)).endsWith("panel", "tank", "panel");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aChangeWhoseRowWasDeletedSaysSoAndWaitsForItsReturn() {
        start(Plant.waterworks());
        set(Column.COST_FRACTION, 5, "0.15");
        show("Base");
        apply(RowEdits.deleteWithLinks(Set.of(3)));
        assertThat(warnings()).singleElement().asString().contains("Anchored", "component_list", "board", "no longer");
        show("Anchored");
        set(Column.MEDIAN, 2, "0.35");
        show("Base");
        apply(Edit.ofSheets("Restore", any -> Plant.waterworks()));
        show("Anchored");
        assertThat(values(Column.COST_FRACTION).get(3)).isEqualTo("0.15");
    }

    @Test
    void aMisspeltColumnIsNotTakenForOneOfTheUsersOwn() {
        Alternative typed = new Alternative(
                "A",
                List.of(new Change.Cell(new RowId(CURVES, List.of("Switchboard", "Failure"), 1, 1), "medain", "1")));
        assertThat(typed.problemsOn(new DocumentContents(Plant.waterworks(), Config.EMPTY)))
                .singleElement()
                .extracting(Problem::fault)
                .asString()
                .contains("no such column");
    }

    @Test
    void aValueThatTheBaseHasForAWhileIsStillTheAlternatives() {
        start(Plant.waterworks());
        set(Column.MEDIAN, 2, "0.4");
        show("Base");
        set(Column.MEDIAN, 2, "0.40");
        show("Anchored");
        set(Column.BETA, 2, "0.5");
        show("Base");
        set(Column.MEDIAN, 2, "0.2");
        show("Anchored");
        assertThat(values(Column.MEDIAN).get(0)).isEqualTo("0.4");
        set(Column.MEDIAN, 2, "0.20");
        assertThat(changes()).singleElement().asString().contains("beta");
    }

    @Test
    void aRowThatTheBaseGainsTooIsReplacedAndAPieceIsNeverGuessed() {
        start(Plant.waterworks());
        apply(Edit.ofSheets("Link", sheets -> Plant.add(sheets, SheetName.COMPONENT_CONNECTIONS, "board|tank|0.5|1")));
        set(Column.MEDIAN, 6, "0.9");
        show("Base");
        apply(Edit.ofSheets("Link", sheets -> Plant.add(sheets, SheetName.COMPONENT_CONNECTIONS, "board|tank|1|1")));
        apply(RowEdits.duplicate(CURVES, new TreeSet<>(Set.of(4))));
        assertThat(String.join("\n", warnings())).contains("replaces it", "another number of rows");
        show("Anchored");
        assertThat(values(Column.LINK_CAPACITY)).hasSize(7).endsWith("0.5");
        assertThat(values(Column.MEDIAN)).endsWith("0.7", "0.7");
    }

    @Test
    void aRenameWithinItIsItsOwnAndTheRowStillFollowsTheBase() {
        start(Plant.waterworks());
        apply(new RenameEdits.Name(RenameEdits.COMPONENT, "board", "").renameTo("panel"));
        assertThat(changes())
                .contains(new Change.Cell(
                        new RowId(SheetName.COMPONENT_LIST, List.of("board"), 1, 1), "component_id", "panel"));
        show("Base");
        assertThat(values(Column.COMPONENT_ID)).contains("board");
        set(Column.NODE_CLUSTER, 5, "yard");
        show("Anchored");
        assertThat(values(Column.COMPONENT_ID).get(3)
                        + values(Column.NODE_CLUSTER).get(3))
                .isEqualTo("panelyard");
    }

    @Test
    void theOrderOfStatesIsKeptWhereOnlyTheRowsTellIt() {
        start(Plant.set(Plant.set(Plant.waterworks(), Column.CURVE_STATE, 2, "Leak"), Column.CURVE_STATE, 3, "Burst"));
        apply(RowEdits.move(CURVES, 2, 2, 1));
        assertThat(changes()).isEmpty();
        apply(RowEdits.move(CURVES, 0, 0, 1));
        show("Anchored");
        assertThat(values(Column.CURVE_STATE)).startsWith("Burst", "Leak");
    }

    @Test
    void undoReturnsToTheAlternativeInWhichTheEditWasMade() {
        start(Plant.waterworks());
        apply(Edit.ofSetting(Setting.RANDOM_SEED, List.of("9")));
        show("Base");
        assertThat(history.present().config()).isEqualTo(Config.EMPTY);
        assertThat(history.undo().present().alternativeName()).contains("Anchored");
        assertThat(history.undo().redo().present().texts(Setting.RANDOM_SEED)).containsExactly("9");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whateverIsEditedComesBackFromTheFile(boolean fromWorkbook) throws InputException {
        Worksheets base = new Worksheets(Plant.waterworks().tables().stream()
                .map(table -> table.withRows(IntStream.range(0, table.rows().size())
                        .mapToObj(index -> new SheetRow(
                                fromWorkbook ? index + 1 : SheetRow.NEW,
                                table.rows().get(index).cells()))
                        .toList()))
                .toList());
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            start(base);
            for (int turn = 0; turn < 12; turn++) {
                apply(RandomEdits.next(random, history.present().sheets()));
            }
            DocumentContents edited = history.present();
            StudyData read = StudyJson.read(
                    new InputFile(Path.of("study.json"), StudyJson.bytes(edited.studyData(), "model.xlsx")),
                    List.of(Alternatives.SECTION),
                    new ArrayList<>());
            DocumentContents reopened =
                    Alternatives.showing(new DocumentContents(base, Config.EMPTY).withStudyData(read), "Anchored");
            assertThat(edited.base().sheets()).isEqualTo(base);
            assertThat(entries(reopened)).as("seed " + seed).isEqualTo(entries(edited));
        }
    }

    /** All that the checks read, in an order of its own. */
    private static List<String> entries(DocumentContents contents) {
        return Stream.concat(
                        contents.sheets().tables().stream()
                                .flatMap(table -> table.entries().stream())
                                .map(row -> row.sheet().columns().stream()
                                        .map(column -> column.isNumeric()
                                                        && Numbers.parse(row.typed(column))
                                                                .isPresent()
                                                ? Numbers.parse(row.typed(column))
                                                        .toString()
                                                : row.typed(column))
                                        .collect(Collectors.joining("|"))),
                        contents.config().texts(Setting.SCENARIO_NAME).stream())
                .sorted()
                .toList();
    }

    @Test
    void noTwoNamesShareAFolderAndNoneLeavesIt() {
        assertThat(Stream.of("As built", "+10%", "-10%", "+10$", "../up", "\u6c34", "\u706b")
                        .map(name -> new Alternative(name, List.of()).folderName()))
                .doesNotHaveDuplicates()
                .allMatch(folder -> folder.matches("alternative_[a-z0-9_+-]+"))
                .startsWith("alternative_as_built");
        assertThat(Alternatives.objection("as_Built", List.of(new Alternative("As built", List.of()))))
                .isPresent();
    }
}
