package org.lifeline.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.Facility;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class WorkbookReaderTest {
    private static final Facility CLEAN = Plant.facility(Plant.waterworks());

    private final List<Problem> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Worksheets read(Workbook workbook, Consumer<Workbook> change) throws IOException, InputException {
        change.accept(Workbooks.fill(workbook, Plant.waterworks()));
        return WorkbookReader.read(InputFile.read(Workbooks.save(workbook, folder.resolve("model.xlsx"))), warnings);
    }

    private static Cell cell(Workbook workbook, String address) {
        CellReference reference = new CellReference(address);
        return CellUtil.getCell(
                workbook.getSheet(reference.getSheetName()).getRow(reference.getRow()), reference.getCol());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsSheetsAndColumnsAsPeopleLeaveThem(boolean xlsx) throws Exception {
        Worksheets sheets = read(WorkbookFactory.create(xlsx), workbook -> {
            cell(workbook, "comp_type_dmg_algo!F1").setCellValue(" DS_Scale ");
            cell(workbook, "comp_type_dmg_algo!G1").setCellValue("damage_logstd");
            cell(workbook, "comp_type_dmg_algo!F2").setCellValue("0,30");
            cell(workbook, "comp_type_dmg_algo!K2").setCellValue("None");
            cell(workbook, "component_list!L1").setCellValue("Owner");
            cell(workbook, "component_list!A3").setCellValue(" pump_1\u00a0");
            cell(workbook, "system_meta!A1").setCellValue("name");
            Sheet components = workbook.getSheet("component_list");
            components.shiftRows(3, 6, 1);
            components.shiftRows(0, 7, 2);
            components.createRow(0).createCell(0).setCellValue("Components of the waterworks");
            workbook.setSheetName(workbook.getSheetIndex(components), "Component List ");
            workbook.createSheet("notes");
            workbook.setSheetOrder("notes", 0);
        });
        assertThat(Plant.facility(sheets)).isEqualTo(CLEAN);
        assertThat(sheets.table(SheetName.COMPONENT_LIST).entries())
                .extracting(RowView::number)
                .containsExactly(4, 5, 7, 8, 9, 10);
        assertThat(sheets.table(SheetName.SYSTEM_META).entries().get(0).typed(Column.META_PARAMETER))
                .isEqualTo("MODEL_NAME");
        assertThat(warnings).isEmpty();
    }

    @Test
    void formulasAreWorkedOutIfALibrarySavedThemWithZero() throws Exception {
        Worksheets sheets = read(new XSSFWorkbook(), workbook -> {
            workbook.createSheet("costs").createRow(0).createCell(0).setCellValue(5);
            cell(workbook, "component_list!D6").setCellFormula("costs!A1/10");
            cell(workbook, "component_list!D6").setCellValue(0);
            cell(workbook, "component_connections!B7").setCellFormula("\"to\"&\"wn\"");
        });
        assertThat(Plant.facility(sheets)).isEqualTo(CLEAN);
    }

    @Test
    void aFormulaThatCannotBeWorkedOutUsesItsSavedValueWithAWarningOrIsAnError() throws Exception {
        Worksheets sheets = read(new XSSFWorkbook(), workbook -> {
            cell(workbook, "component_list!D6").setCellFormula("MYMACRO(1)");
            cell(workbook, "comp_type_dmg_algo!K2").setCellFormula("MYMACRO(2)");
            cell(workbook, "comp_type_dmg_algo!G3").setBlank();
            cell(workbook, "comp_type_dmg_algo!G3").setCellFormula("1/0");
        });
        assertThat(warnings)
                .extracting(Problem::message)
                .satisfiesExactly(
                        saved -> assertThat(saved).contains("component_list!D6", "Its saved value, 0.5, is used"),
                        none -> assertThat(none).contains("comp_type_dmg_algo!K2", "has no saved value"));
        assertThat(ModelCheck.check(sheets, "model.xlsx").problems())
                .extracting(Problem::column, problem -> problem.places().get(0).value())
                .containsExactly(tuple("minimum", "#NAME?"), tuple("beta", "#DIV/0!"));
    }

    @Test
    void anXlsWithAConditionalFormatThatPoiRefusesStillOpens() throws Exception {
        HSSFWorkbook workbook = Workbooks.fill(new HSSFWorkbook(), Plant.waterworks());
        SheetConditionalFormatting formats = workbook.getSheetAt(1).getSheetConditionalFormatting();
        formats.addConditionalFormatting(
                new CellRangeAddress[] {CellRangeAddress.valueOf("A2:A7")},
                formats.createConditionalFormattingRule("TRUE"));
        byte[] bytes = Files.readAllBytes(Workbooks.save(workbook, folder.resolve("model.xls")));
        // The CF record's type becomes 0, as LibreOffice writes it for a rule that the format lacks.
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("\u00b1\u0001") + 4] = 0;
        assertThatThrownBy(() -> new HSSFWorkbook(new ByteArrayInputStream(bytes)))
                .hasStackTraceContaining("CFRuleRecord");
        assertThat(Plant.facility(WorkbookReader.read(new InputFile(Path.of("model.xls"), bytes), warnings)))
                .isEqualTo(CLEAN);
    }

    @Test
    void aNumberThatExcelTurnedIntoADateIsReported() throws Exception {
        Worksheets sheets = read(new XSSFWorkbook(), workbook -> {
            cell(workbook, "comp_type_dmg_algo!F5").setCellValue(LocalDate.of(2024, 5, 1));
            CellUtil.setCellStyleProperty(
                    cell(workbook, "comp_type_dmg_algo!F5"), CellPropertyType.DATA_FORMAT, (short) 16);
        });
        assertThat(ModelCheck.check(sheets, "model.xlsx").problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("2024-05-01", "not a number");
    }

    @Test
    void mergedCellsAndPaddedIdsReadAsTheyLook() throws Exception {
        Worksheets sheets = read(new XSSFWorkbook(), workbook -> {
            cell(workbook, "component_connections!C5").setBlank();
            workbook.getSheet("component_connections").addMergedRegion(CellRangeAddress.valueOf("C4:C5"));
            CellUtil.setCellStyleProperty(
                    cell(workbook, "component_list!J2"),
                    CellPropertyType.DATA_FORMAT,
                    workbook.createDataFormat().getFormat("000"));
        });
        assertThat(Plant.facility(sheets).connections()).isEqualTo(CLEAN.connections());
        assertThat(sheets.table(SheetName.COMPONENT_LIST).entries().get(0).typed(Column.SITE_ID))
                .isEqualTo("001");
    }
}
