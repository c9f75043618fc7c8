package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class WorksheetsTest extends EditingTest {
    private static final SheetName COMPONENTS = SheetName.COMPONENT_LIST;
    private static final SheetName LINKS = SheetName.COMPONENT_CONNECTIONS;

    @BeforeEach
    void openWaterworks() throws IOException {
        open(Plant.waterworks(), "{}");
    }

    @Test
    void anEditIsKeptWhenTheFocusLeavesByMouseArrowPageSaveOrRun() throws Exception {
        clickOn(cell(COMPONENTS, 0, 5))
                .write("a")
                .clickOn(cell(COMPONENTS, 1, 5))
                .write("b")
                .type(KeyCode.RIGHT, KeyCode.LEFT, KeyCode.DOWN)
                .write("c")
                .clickOn("#filter");
        clickOn(cell(COMPONENTS, 3, 5)).write("d").clickOn("#scenario-page").clickOn("#worksheets-page");
        clickOn(cell(COMPONENTS, 4, 5)).write("e");
        save();
        assertThat(Study.open(Project.locate(chosen, Optional.empty()))
                        .sheets()
                        .table(COMPONENTS)
                        .entries())
                .extracting(row -> row.typed(Column.NODE_CLUSTER))
                .containsExactly("a", "b", "c", "d", "e", "out");
        clickOn(cell(COMPONENTS, 4, 3)).write("0,4");
        assertThat(run().facility().components().get(3).costFraction()).isEqualTo(0.4);
    }

    @Test
    void enterReturnsToWhereTheTabsBeganAndEscapeDropsTheEdit() {
        showSheet(LINKS);
        push(KeyCode.SHORTCUT, KeyCode.DOWN).type(KeyCode.DOWN);
        keys("x\ty\t1,30\nz\tq");
        type(KeyCode.ESCAPE);
        assertThat(values(Column.ORIGIN)).endsWith("tank", "x", "z");
        assertThat(values(Column.DESTINATION)).endsWith("y", "");
        assertThat(values(Column.LINK_CAPACITY)).endsWith("1.3", "");
    }

    @Test
    void fixedValuesCompleteByThemselvesAndIdsWhenPicked() {
        clickOn(cell(COMPONENTS, 1, 4));
        keys("j\n");
        push(KeyCode.ALT, KeyCode.DOWN);
        assertThat(lookup("#component_list .completions").queryListView().getItems())
                .containsExactly("supply", "transshipment", "junction", "dependency", "sink");
        type(KeyCode.DOWN, KeyCode.ENTER);
        assertThat(values(Column.NODE_TYPE)).startsWith("supply", "junction", "supply");
        showSheet(LINKS);
        keys("pu\npu");
        type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER);
        assertThat(values(Column.ORIGIN)).startsWith("pu", "pump_2");
    }

    @Test
    void aBlockFromExcelAddsRowsKeepsItsDecimalCommasAndUndoesInOneStep() {
        showSheet(LINKS);
        clickOn(cell(LINKS, 5, 0));
        paste("007\tb\t1,30\r\nc\td\t0,5\r\ne\tf\t\r\n");
        assertThat(values(Column.ORIGIN)).endsWith("board", "007", "c", "e");
        assertThat(values(Column.LINK_CAPACITY)).endsWith("1.3", "0.5", "");
        assertThat(lookup("#undo").queryButton().getAccessibleText()).isEqualTo("Undo: Paste");
        shortcut(KeyCode.Z);
        assertThat(values(Column.ORIGIN)).hasSize(6).endsWith("tank");
        assertThat(document().unsavedProperty().get()).isFalse();
        shortcut(KeyCode.Y);
        assertThat(values(Column.ORIGIN)).hasSize(8);
    }

    @Test
    void aBlockIsCopiedWithTheLocalesDecimalMarkCutAndFilledDown() {
        Locale.setDefault(Locale.GERMANY);
        showSheet(LINKS);
        drag(cell(LINKS, 1, 1)).dropTo(cell(LINKS, 2, 2));
        shortcut(KeyCode.X);
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo("pump_2\t1\ntank\t0,6\n"));
        assertThat(values(Column.DESTINATION)).startsWith("pump_1", "", "", "tank");
        clickOn(cell(LINKS, 0, 1)).push(KeyCode.SHIFT, KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.DOWN);
        shortcut(KeyCode.D);
        assertThat(values(Column.DESTINATION)).startsWith("pump_1", "pump_1", "pump_1", "tank");
    }

    @Test
    void undoWhileTypingBelongsToTheTextAndAfterwardsToTheDocument() {
        clickOn(cell(COMPONENTS, 0, 5));
        keys("first\n");
        type(KeyCode.F2).write("way");
        shortcut(KeyCode.Z);
        assertThat(lookup("#component_list .cell-editor")
                        .queryTextInputControl()
                        .getText())
                .isEqualTo("hall");
        shortcut(KeyCode.Z);
        assertThat(values(Column.NODE_CLUSTER)).startsWith("first", "hall");
        shortcut(KeyCode.Z);
        assertThat(values(Column.NODE_CLUSTER)).startsWith("in", "hall");
    }

    @Test
    void recycledCellsShowAndEditTheirOwnRowAfterScrollingSortingAndFiltering() {
        showSheet(LINKS);
        paste(IntStream.range(0, 20_000)
                .mapToObj(row -> "n" + row + "\tm" + row + "\n")
                .collect(Collectors.joining()));
        Runnable cellsMatchTheirRowNumbers = () -> assertThat(cells(LINKS, 0))
                .hasSizeGreaterThan(5)
                .filteredOn(cell -> !cell.getText().equals("New row"))
                .allSatisfy(cell -> assertThat(cell.getText())
                        .isEqualTo("n"
                                + (Integer.parseInt(
                                                cell(LINKS, cell.getIndex(), -1).getText())
                                        - 2)));
        type(KeyCode.PAGE_DOWN, 3);
        cellsMatchTheirRowNumbers.run();
        clickOn("origin").clickOn("origin");
        assertThat(cell(LINKS, 0, 0).getText()).isEqualTo("n19999");
        cellsMatchTheirRowNumbers.run();
        clickOn(cell(LINKS, 1, 1)).write("typed").moveTo(cell(LINKS, 5, 0)).scroll(20, VerticalDirection.DOWN);
        cellsMatchTheirRowNumbers.run();
        assertThat(values(Column.DESTINATION)).endsWith("m19997", "typed", "m19999");
        clickOn("#filter").write("n1234");
        assertThat(text("#row-count")).isEqualTo("11 of 20,000 rows");
        cellsMatchTheirRowNumbers.run();
        assertThat(values(Column.ORIGIN)).startsWith("n0", "n1");
    }

    @Test
    void rowsAreInsertedDuplicatedMovedAndSortedForGood() {
        clickOn(cell(COMPONENTS, 1, -1)).clickOn("#duplicate-rows");
        push(KeyCode.ALT, KeyCode.PAGE_DOWN);
        keys("spare\n");
        shortcut(KeyCode.I);
        keys("valve\n");
        assertThat(values(Column.COMPONENT_ID))
                .containsExactly("well", "pump_1", "pump_2", "spare", "valve", "board", "tank", "town");
        clickOn("component_id").clickOn("#keep-order");
        assertThat(values(Column.COMPONENT_ID)).isSorted();
    }

    @Test
    void deletingAComponentOffersItsLinksAndRenamingATypeReachesEverySheet() {
        clickOn(cell(COMPONENTS, 2, 0)).clickOn("#delete-rows");
        answer("Delete with Links");
        await(() -> values(Column.ORIGIN).equals(List.of("well", "pump_1", "board", "tank")));
        clickOn(cell(COMPONENTS, 1, 1)).clickOn("#rename");
        interact(() -> lookup("#answer").queryTextInputControl().setText("Motor"));
        answer("OK");
        await(() -> values(Column.DEFINED_TYPE).equals(List.of("Motor")));
        assertThat(values(Column.CURVE_TYPE)).startsWith("Motor", "Motor", "Tank");
    }

    @Test
    void findGoesOnIntoTheOtherSheets() {
        shortcut(KeyCode.F);
        keys("seal\n");
        assertThat(isShowing("#damage_state_def")).isTrue();
        assertThat(text("#cell-content")).isEqualTo("The seal leaks.");
    }

    @Test
    void aBadCellIsMarkedExplainedFoundFromItsProblemAndFixedUndoably() {
        showSheet(LINKS);
        clickOn(cell(LINKS, 5, 1));
        keys("towns\n");
        awaitChecks();
        assertThat(cell(LINKS, 5, 1).getPseudoClassStates()).contains(PseudoClass.getPseudoClass("error"));
        clickOn("#scenario-page").clickOn("#problems .strong");
        assertThat(text("#cell-place")).isEqualTo("Row 7 (tank), destination");
        assertThat(text("#cell-advice")).contains("Did you mean \"town\"?");
        clickOn("Use town");
        awaitChecks();
        assertThat(text("#summary")).contains("no problems");
        clickOn("#undo");
        assertThat(values(Column.DESTINATION)).endsWith("towns");
    }

    @Test
    void aFormulasCellShowsItAndFollowsItsInputs() throws IOException {
        XSSFWorkbook workbook = Workbooks.fill(new XSSFWorkbook(), Plant.waterworks());
        workbook.getSheet("component_list").getRow(5).getCell(3).setCellFormula("1-SUM(D2:D5)");
        Workbooks.save(workbook, chosen.resolve("input/model.xlsx"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.R);
        await(() -> document().contents().sheets().hasFormulas());
        clickOn(cell(COMPONENTS, 3, 3));
        keys("0.25\n");
        awaitChecks();
        assertThat(text("#cell-content")).contains("=1-SUM(D2:D5)", "0.35");
        type(KeyCode.F2, KeyCode.ENTER);
        assertThat(run().facility().components().get(3).costFraction()).isEqualTo(0.35);
        assertThat(document().contents().sheets().hasFormulas()).isTrue();
    }

    @Test
    void theInspectorDrawsACurveAsItIsTyped() {
        showSheet(SheetName.COMP_TYPE_DMG_ALGO);
        clickOn(cell(SheetName.COMP_TYPE_DMG_ALGO, 0, 5)).write("0.15");
        await(() -> series("#type-chart", "DS1 Slight").get(24).y() > 0.499);
        assertThat(series("#type-chart", "DS1 Slight").get(24).x()).isCloseTo(0.15, within(1e-9));
        assertThat(values(Column.MEDIAN)).startsWith("0.3");
        type(KeyCode.ESCAPE);
        await(() -> series("#type-chart", "DS1 Slight").get(24).y() < 0.05);
    }
}
