package org.lifeline.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lifeline.format.workbook.TestWorkbook.edited;
import static org.lifeline.format.workbook.TestWorkbook.save;
import static org.lifeline.format.workbook.TestWorkbook.text;
import static org.lifeline.format.workbook.TestWorkbook.typed;

import java.io.ByteArrayInputStream;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;

class LeftOutRowsTest {
    private final TestWorkbook book = new TestWorkbook();

    private SourceWorkbook with(String row) throws Exception {
        String[] parts = row.split("\\|", 2);
        return book.put(parts[0], (Object[]) parts[1].split("\\|", -1)).open();
    }

    private static XSSFSheet savedComponents(Worksheets sheets, SourceWorkbook source) throws Exception {
        return new XSSFWorkbook(new ByteArrayInputStream(save(sheets, source).bytes())).getSheet("component_list");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "component_list!A8|Total|||1",
                "component_list!C9|Grand total:|=SUM(D2:D7)",
                "component_list!D8|=SUM(D2:D7)",
                "component_list!A8|Whole plant|-|-|=SUBTOTAL(109,D2:D7)",
                "output_setup!A3|TOTAL||40|1",
                "component_list!A8|Costs are from the 2019 valuation",
                "component_list!A9|Checked by JS",
                "component_connections!A8|Source:|drawing 12",
                "comp_type_dmg_algo!B7|* from shake table tests",
                "system_meta!A6|Note: revised in May"
            })
    void aTotalOrANoteIsLeftOutAndNamed(String row) throws Exception {
        SourceWorkbook source = with(row);
        for (SheetName sheet : SheetName.values()) {
            assertThat(source.asRead().table(sheet).rows())
                    .hasSameSizeAs(Plant.waterworks().table(sheet).rows());
        }
        assertThat(source.unedited().warnings()).isEmpty();
        assertThat(source.leftOut().notes()).singleElement().matches(Problem::isNote);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "component_list!A8|Total|Pump|Pumps|0|transshipment",
                "component_list!A9|pump_3",
                "component_list!A8|spare pump in the east hall|||0.1",
                "component_list!D8|0.1",
                "component_connections!A9|tank",
                "component_connections!A8|tank|Total",
                "comp_type_dmg_algo!C7|Total loss|||2|0.4",
                "system_meta!A6|SYSTEM SUBCLASS"
            })
    void aRowThatMightBeRealStays(String row) throws Exception {
        assertThat(with(row).leftOut().notes()).isEmpty();
    }

    @Test
    void theRowsUnderATableStayUnderItAndItsSumTakesInNewRows() throws Exception {
        book.put("component_list!A8", "Anlage", "", "", "=SUBTOTAL(109,Parts[cost_fraction])")
                .put(
                        "component_list!A10",
                        "Note: shares of the insured value",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "=SUM(D2:D7)");
        XSSFTable table = book.poi
                .getSheet("component_list")
                .createTable(new AreaReference("A1:J8", SpreadsheetVersion.EXCEL2007));
        table.setName("Parts");
        table.setDisplayName("Parts");
        table.getCTTable().setTotalsRowCount(1);
        table.getCTTable().addNewAutoFilter().setRef("A1:J7");
        SourceWorkbook source = book.open();

        XSSFSheet grown = savedComponents(typed(source, Column.COST_FRACTION, 9, "0.25"), source);
        assertThat(grown.getRow(9).getCell(0).getStringCellValue()).isEqualTo("Anlage");
        assertThat(grown.getRow(9).getCell(3).getNumericCellValue()).isEqualTo(1.25);
        assertThat(grown.getRow(11).getCell(10).getCellFormula()).isEqualTo("SUM(D2:D9)");
        assertThat(grown.getTables().get(0).getCTTable().getRef()).isEqualTo("A1:J10");
        assertThat(grown.getTables().get(0).getCTTable().getAutoFilter().getRef())
                .isEqualTo("A1:J9");

        XSSFSheet shrunk =
                savedComponents(edited(source, RowEdits.delete(SheetName.COMPONENT_LIST, Set.of(4))), source);
        assertThat(shrunk.getRow(6).getCell(3).getNumericCellValue()).isEqualTo(0.5);
        assertThat(shrunk.getRow(8).getCell(0).getStringCellValue()).startsWith("Note");
    }

    @Test
    void aFormulaThatUsesTheTotalFollowsIt() throws Exception {
        SourceWorkbook source = book.put("component_list!A8", "Total", "", "", "=SUM(D2:D7)")
                .put("component_list!G3", "=D3/$D$8")
                .open();
        Worksheets after = WorkbookWriter.recalculate(typed(source, Column.COST_FRACTION, 8, "1"), source)
                .sheets();
        assertThat(text(after, Column.OPERATING_CAPACITY, 3)).isEqualTo("0.1");
    }

    @Test
    void aRealRowAfterATotalIsReadAndBothAreSaved() throws Exception {
        SourceWorkbook source = book.put("component_list!A8", "Subtotal", "", "", 1)
                .put("component_list!A9", "pump_3", "Pump", "Pumps", 0, "transshipment")
                .open();
        assertThat(source.asRead().table(SheetName.COMPONENT_LIST).entries())
                .extracting(row -> row.typed(Column.COMPONENT_ID))
                .endsWith("town", "pump_3");
        XSSFSheet saved = savedComponents(edited(source, RowEdits.insert(SheetName.COMPONENT_LIST, 0, 1)), source);
        assertThat(saved.getRow(8).getCell(0).getStringCellValue()).isEqualTo("Subtotal");
        assertThat(saved.getRow(9).getCell(0).getStringCellValue()).isEqualTo("pump_3");
    }

    @Test
    void workKeptByAReleaseThatReadTheTotalAsARowLosesOnlyThatRow() throws Exception {
        SourceWorkbook source = with("component_list!A8|Total|||1");
        assertThat(source.leftOut().removedFrom(source.leftOut().whole())).isEqualTo(source.asRead());
    }
}
