package org.lifeline.ui.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lifeline.model.sheet.SheetName.COMPONENT_CONNECTIONS;
import static org.lifeline.model.sheet.SheetName.COMPONENT_LIST;
import static org.lifeline.model.sheet.SheetName.COMP_TYPE_DMG_ALGO;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.topology.Topology;
import org.lifeline.model.value.SizeLimits;
import org.lifeline.testing.EditingControllerTest;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class WorksheetsControllerTest extends EditingControllerTest {
    private WorksheetsController page;
    private Path project;

    @BeforeEach
    void openWaterworks() throws Exception {
        page = new WorksheetsController(document, services);
        page.model().visible.set(true);
        project = open(Plant.waterworks(), "{}");
    }

    private SheetController at(SheetName sheet, int row, int column) {
        return over(sheet, CellSelection.cell(row, column));
    }

    private SheetController over(SheetName sheet, CellSelection block) {
        page.show(sheet);
        page.current().select(block);
        return page.current();
    }

    private CellDescription activeCell() {
        return CellDescription.of(page.current().model());
    }

    @Test
    void aBlockFromExcelAddsRowsKeepsItsDecimalCommasAndUndoesInOneStep() {
        at(COMPONENT_CONNECTIONS, 5, 0).paste("007\tb\t1,30\r\nc\td\t0,5\r\ne\tf\t\r\n");
        assertThat(values(Column.ORIGIN)).endsWith("board", "007", "c", "e");
        assertThat(values(Column.LINK_CAPACITY)).endsWith("1.3", "0.5", "");
        assertThat(status()).isEqualTo("Pasted 3 rows");
        document.undo();
        assertThat(values(Column.ORIGIN)).hasSize(6).endsWith("tank");
        assertThat(document.unsavedProperty().get()).isFalse();
        document.redo();
        assertThat(values(Column.ORIGIN)).hasSize(8);
    }

    @Test
    void anEmptyOrOversizedClipboardIsRefused() {
        page.current().paste("");
        assertThat(status()).isEqualTo("The clipboard holds no text");
        page.current().paste("x\n".repeat(SizeLimits.SHEET_ROWS + 1));
        assertThat(messages.last()).contains("Nothing was pasted", "past the limit");
        assertThat(document.unsavedProperty().get()).isFalse();
    }

    @Test
    void aBlockIsCutFilledDownAndCleared() {
        assertThat(over(COMPONENT_CONNECTIONS, new CellSelection(1, 1, 2, 2)).cut())
                .isEqualTo("pump_2\t1\ntank\t0.6\n");
        assertThat(values(Column.DESTINATION)).startsWith("pump_1", "", "", "tank");
        over(COMPONENT_CONNECTIONS, new CellSelection(0, 1, 2, 1)).fillDown();
        assertThat(values(Column.DESTINATION)).startsWith("pump_1", "pump_1", "pump_1", "tank");
        at(COMPONENT_CONNECTIONS, 1, 1).clear();
        assertThat(values(Column.DESTINATION)).startsWith("pump_1", "", "pump_1");
        at(SheetName.SUPPLY_SETUP, 0, 0).selectAll();
        assertThat(page.current().copy()).isEqualTo("well\t100\t1\twater\n");
    }

    @Test
    void rowsAreInsertedDuplicatedMovedAndSortedForGood() {
        SheetController sheet = at(COMPONENT_LIST, 1, 0);
        sheet.duplicateRows();
        sheet.moveRows(1);
        sheet.enter(sheet.model().activeIndex(), 0, "spare");
        at(COMPONENT_LIST, 4, 0).insertRows();
        sheet.enter(sheet.model().activeIndex(), 0, "valve");
        assertThat(values(Column.COMPONENT_ID))
                .containsExactly("well", "pump_1", "pump_2", "spare", "valve", "board", "tank", "town");
        sheet.cycleSort(0);
        sheet.moveRows(1);
        assertThat(status()).isEqualTo("Clear the sort and the filter to move rows");
        sheet.keepOrder();
        assertThat(values(Column.COMPONENT_ID)).isSorted();
    }

    @Test
    void sortingAndFilteringALongSheetChangeOnlyWhatIsShown() {
        SheetController sheet = at(COMPONENT_CONNECTIONS, 0, 0);
        sheet.paste(IntStream.range(0, 20_000)
                .mapToObj(row -> "n" + row + "\tm" + row + "\n")
                .collect(Collectors.joining()));
        sheet.cycleSort(0);
        sheet.cycleSort(0);
        assertThat(activeCell().content()).isEqualTo("n19999");
        sheet.filter("n1234");
        assertThat(sheet.model().rowCount()).isEqualTo("11 of 20,000 rows");
        assertThat(values(Column.ORIGIN)).startsWith("n0", "n1");
        sheet.showAll();
        assertThat(sheet.model().rowCount()).isEqualTo("20,000 rows");
        assertThat(sheet.model().cell(0, 0).text()).isEqualTo("n0");
    }

    @Test
    void deletingAComponentOffersItsLinks() {
        at(COMPONENT_LIST, 2, 0).deleteRows();
        messages.answer("Delete with Links");
        assertThat(values(Column.ORIGIN)).containsExactly("well", "pump_1", "board", "tank");
        at(COMPONENT_LIST, 0, 0).deleteRows();
        messages.answer("Keep the Links");
        assertThat(values(Column.COMPONENT_ID)).containsExactly("pump_1", "board", "tank", "town");
        assertThat(values(Column.ORIGIN)).startsWith("well");
    }

    @Test
    void renamingATypeReachesEverySheetUnlessTheNameIsTaken() {
        at(COMPONENT_LIST, 1, 1).rename();
        messages.enter("Tank");
        assertThat(messages.last()).contains("Nothing was renamed", "There is already");
        page.current().rename();
        messages.enter("Motor");
        assertThat(values(Column.DEFINED_TYPE)).containsExactly("Motor");
        assertThat(values(Column.CURVE_TYPE)).startsWith("Motor", "Motor", "Tank");
    }

    @Test
    void findGoesOnIntoTheOtherSheets() {
        page.findNext("seal");
        assertThat(page.model().showing.get()).isEqualTo(SheetName.DAMAGE_STATE_DEF);
        assertThat(activeCell().content()).isEqualTo("The seal leaks.");
        page.findNext("walrus");
        assertThat(status()).isEqualTo("No cell in view holds \"walrus\"");
        page.turn(1);
        assertThat(page.model().showing.get()).isEqualTo(SheetName.SYSTEM_META);
    }

    @Test
    void aProblemLeadsToItsCellEvenThroughAFilter() {
        at(COMPONENT_CONNECTIONS, 0, 0).enter(5, 1, "towns");
        page.current().filter("well");
        page.show(COMPONENT_LIST);
        settle();
        page.reveal(page.model().problems.get().get(0));
        assertThat(activeCell().place()).isEqualTo("Row 7 (tank), destination");
        assertThat(activeCell().advice()).contains("Did you mean \"town\"?");
    }

    @Test
    void aFormulasCellShowsItAndFollowsItsInputs() throws Exception {
        XSSFWorkbook workbook = Workbooks.fill(new XSSFWorkbook(), Plant.waterworks());
        workbook.getSheet("component_list").getRow(5).getCell(3).setCellFormula("1-SUM(D2:D5)");
        Workbooks.save(workbook, project.resolve("input/model.xlsx"));
        open(project);
        at(COMPONENT_LIST, 4, 3).enter(3, 3, "0.25");
        settle();
        assertThat(activeCell().content()).contains("=1-SUM(D2:D5)", "0.35");
        assertThat(document.job().orElseThrow().facility().components().get(3).costFraction())
                .isEqualTo(0.35);
        assertThat(document.contents().sheets().hasFormulas()).isTrue();
    }

    @Test
    void theSelectionIsSharedWithTheOtherPagesBothWays() {
        at(COMPONENT_LIST, 4, 1);
        assertThat(selection().components()).containsExactly("tank");
        at(COMPONENT_CONNECTIONS, 5, 0);
        assertThat(selection().links()).containsExactly(new Topology.Link("tank", "town"));
        page.model().visible.set(false);
        select("board");
        page.model().visible.set(true);
        assertThat(page.model().showing.get()).isEqualTo(COMPONENT_LIST);
        assertThat(activeCell().content()).isEqualTo("Switchboard");
    }

    @Test
    void theActiveCurveHoldsWhatIsBeingTypedAndTheDocumentDoesNot() {
        at(COMP_TYPE_DMG_ALGO, 0, 5).model().typing.set(Optional.of("0,15"));
        assertThat(page.model()
                        .visibleCurve()
                        .getValue()
                        .orElseThrow()
                        .table()
                        .cell(0, 5)
                        .text())
                .isEqualTo("0.15");
        assertThat(values(Column.MEDIAN)).startsWith("0.3");
        page.model().visible.set(false);
        assertThat(page.model().visibleCurve().getValue()).isEmpty();
        assertThat(page.model().activeCurve().getValue()).isPresent();
    }
}
