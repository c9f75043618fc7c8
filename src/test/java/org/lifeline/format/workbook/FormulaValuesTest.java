package org.lifeline.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lifeline.format.workbook.TestWorkbook.edited;
import static org.lifeline.format.workbook.TestWorkbook.save;
import static org.lifeline.format.workbook.TestWorkbook.text;
import static org.lifeline.format.workbook.TestWorkbook.typed;
import static org.lifeline.model.sheet.Column.BETA;
import static org.lifeline.model.sheet.Column.MEDIAN;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.format.file.FileContent;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

/** The first curve's median, F2, is 0.3, and the formula under test is in the second's, F3. Expected values are by hand. */
class FormulaValuesTest {
    private static final String F3 = "comp_type_dmg_algo!F3";

    private final TestWorkbook book = new TestWorkbook()
            .put("t!A1", "Pump", 0.4, "Pump")
            .put("t!A2", "Tank", 0.9, "Valve")
            .put("t!A3", "Pump", 0.6)
            .put("t!A4", "Valve", -2);

    private static List<String> messages(CalculatedSheets calculated) {
        return calculated.warnings().stream().map(Problem::message).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "=SUMPRODUCT((t!A1:A4=\"Pump\")*t!B1:B4)/2|0.5|1",
                "=SUMPRODUCT(IF(t!A1:A4=\"Pump\",t!B1:B4,0))/2|0.5|1",
                "=SUMPRODUCT(--(t!A1:A4=\"Pump\"),t!B1:B4)/2|0.5|1",
                "=SUMPRODUCT(SUMIF(t!A1:A4,t!C1:C2,t!B1:B4))|-1|1",
                "=SUM(SUMIFS(t!B1:B4,t!A1:A4,{\"Pump\",\"Tank\"}))|1.9|1",
                "=SUMPRODUCT(ABS(t!B1:B4)*ROW(t!B1:B4))|12|1",
                "=LOOKUP(2,1/(t!A1:A4=\"Pump\"),t!B1:B4)|0.6|1",
                "=-t!B4^2|4|0",
                "=-(t!B4^2)|-4|0",
                "=2^-t!B4^3|64|0",
                "=IF(F2>1,NOSUCH(),VLOOKUP(\"Tank\",t!A1:B4,2,FALSE))|0.9|0",
                "=IFERROR(NOSUCH(1),0)|#NAME?|1",
                "=IFERROR(F3+1,0)|#NAME?|1"
            })
    void aFormulaWithNoSavedValueIsCalculatedAndOnlyABasicOneSilently(String formula, String value, int warnings)
            throws Exception {
        SourceWorkbook source = book.put(F3, formula).open();
        SourceWorkbook reopened =
                TestWorkbook.open(save(source.asRead(), source).bytes());
        for (SourceWorkbook each : List.of(source, reopened)) {
            assertThat(text(each.asRead(), MEDIAN, 3)).isEqualTo(value);
            assertThat(messages(each.unedited())).hasSize(warnings).allMatch(message -> message.contains(F3));
        }
    }

    @Test
    void theSavedValueIsTheTruthAndADifferenceIsNamed() throws Exception {
        SourceWorkbook source = book.formula(F3, "=2*F2", 0.75).open();
        Worksheets unrelated = typed(source, BETA, 2, "0.45");
        for (CalculatedSheets each : List.of(
                source.unedited(),
                WorkbookWriter.recalculate(unrelated, source),
                TestWorkbook.open(save(unrelated, source).bytes()).unedited())) {
            assertThat(text(each.sheets(), MEDIAN, 3)).isEqualTo("0.75");
            assertThat(messages(each)).singleElement().asString().contains(F3, "value 0.75", "gives 0.6");
            assertThat(each.saveNotes()).isEmpty();
        }
    }

    @Test
    void anEditIsFollowedThroughSheetsNamesAndSavedValuesThatCannotBeChecked() throws Exception {
        Name name = book.poi.createName();
        name.setNameName("scaled");
        name.setRefersToFormula("t!$E$2");
        SourceWorkbook source = book.formula("t!E1", "=NOSUCH(t!B1)", 2)
                .formula("t!E2", "=E1*comp_type_dmg_algo!F2", 0.6)
                .formula(F3, "=scaled+SUMPRODUCT((t!A1:A4=\"Pump\")*t!B1:B4)", 1.6)
                .open();
        CalculatedSheets after = WorkbookWriter.recalculate(typed(source, MEDIAN, 2, "0.4"), source);
        assertThat(text(after.sheets(), MEDIAN, 3)).isEqualTo("1.8");
        assertThat(messages(after)).singleElement().asString().contains("t!E1", "saved value, 2, is used");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=comp_type_dmg_algo!F2*7",
                "=NOSUCH(comp_type_dmg_algo!F:F)",
                "=NOSUCH(first)",
                "=NOSUCH(E9)",
                "=_xlfn.LET(_xlpm.x,'comp_type_dmg_algo'!$F$2,_xlpm.x*2)",
                "=NOSUCH(INDIRECT(\"comp_type_dmg_algo!F2\"))"
            })
    void aFormulaThatWasNotReproducedGoesStaleAndStaysSoUntilExcelSavesIt(String formula) throws Exception {
        Name name = book.poi.createName();
        name.setNameName("first");
        name.setRefersToFormula("comp_type_dmg_algo!$F$2");
        SourceWorkbook source = book.formula("t!E1", formula, 0.6)
                .formula("t!E9", "=first", 0.3)
                .formula(F3, "=t!E1", 0.6)
                .open();
        Worksheets sheets = typed(source, MEDIAN, 2, "0.4");
        WorkbookWriter.Written written = save(sheets, source);
        assertThat(written.notes()).singleElement().asString().contains("Stale", "t!E1 (0.6)", F3);
        for (CalculatedSheets each : List.of(
                WorkbookWriter.recalculate(sheets, source),
                TestWorkbook.open(written.bytes()).unedited())) {
            assertThat(text(each.sheets(), MEDIAN, 3)).isEqualTo("0.6");
            assertThat(messages(each)).hasSize(2).allMatch(message -> message.contains("is stale"));
            assertThat(each.saveNotes()).hasSize(1);
        }

        XSSFWorkbook saved = new XSSFWorkbook(new ByteArrayInputStream(written.bytes()));
        assertThat(saved.getForceFormulaRecalculation()).isTrue();
        assertThat(saved.getAllNames()).hasSize(1);
        saved.getCTWorkbook().unsetCalcPr();
        assertThat(messages(
                        TestWorkbook.open(((FileContent) saved::write).bytes()).unedited()))
                .noneMatch(message -> message.contains("is stale"));
    }

    @Test
    void aSavedValueMovesWithItsRowAndIsNotStaleForThat() throws Exception {
        SourceWorkbook source = book.formula(F3, "=NOSUCH(F2)", 0.75).open();
        Worksheets moved = edited(source, RowEdits.insert(SheetName.COMP_TYPE_DMG_ALGO, 0, 2));
        CalculatedSheets after = WorkbookWriter.recalculate(moved, source);
        assertThat(text(after.sheets(), MEDIAN, 5)).isEqualTo("0.75");
        assertThat(after.saveNotes()).isEmpty();
    }

    @Test
    void everyRowOfAMergedFormulaFollowsAnEdit() throws Exception {
        book.formula("comp_type_dmg_algo!G3", "=G2", 0.4).put("comp_type_dmg_algo!G4", "");
        book.poi.getSheet("comp_type_dmg_algo").addMergedRegion(CellRangeAddress.valueOf("G3:G4"));
        SourceWorkbook source = book.open();
        Worksheets after = WorkbookWriter.recalculate(typed(source, BETA, 2, "0.45"), source)
                .sheets();
        assertThat(text(after, BETA, 4)).isEqualTo("0.45");
        assertThat(text(TestWorkbook.open(save(after, source).bytes()).asRead(), BETA, 4))
                .isEqualTo("0.45");
    }

    @Test
    void aZeroIsAValueFromExcelButAPlaceholderFromXlsxWriter() throws Exception {
        book.formula(F3, "=2*F2", 0);
        assertThat(text(book.open().asRead(), MEDIAN, 3)).isEqualTo("0");

        book.poi.setForceFormulaRecalculation(true);
        book.poi.getCTWorkbook().getCalcPr().setCalcId(124_519);
        CalculatedSheets read =
                book.formula("comp_type_dmg_algo!F4", "=NOSUCH()", 0).open().unedited();
        assertThat(text(read.sheets(), MEDIAN, 3)).isEqualTo("0.6");
        assertThat(text(read.sheets(), MEDIAN, 4)).isEqualTo("#NAME?");
        assertThat(messages(read).get(0)).contains(F3, "saved with 0", "gives 0.6");
    }

    @Test
    void aLongChainIsFollowedAndACircleIsNot() throws Exception {
        for (int row = 1; row < 3000; row++) {
            book.put("chain!A" + row, "=A" + (row + 1) + "+1");
        }
        SourceWorkbook source = book.put("chain!A3000", "=comp_type_dmg_algo!F2*10")
                .put(F3, "=chain!A1")
                .formula("comp_type_dmg_algo!F4", "=F2+F4/2", 0.6)
                .open();
        assertThat(text(source.asRead(), MEDIAN, 3)).isEqualTo("3002");
        CalculatedSheets after = WorkbookWriter.recalculate(typed(source, MEDIAN, 2, "0.5"), source);
        assertThat(text(after.sheets(), MEDIAN, 3)).isEqualTo("3004");
        assertThat(messages(after)).singleElement().asString().contains("F4", "is stale");
    }

    @Test
    void anArrayFormulaOfAnXlsFileStaysOne() throws Exception {
        HSSFWorkbook old = Workbooks.fill(new HSSFWorkbook(), Plant.waterworks());
        old.getSheet("comp_type_dmg_algo")
                .setArrayFormula("SUM(G2:G3*I2:I3)", CellRangeAddress.valueOf("F3"))
                .getTopLeftCell()
                .setCellValue(0.44);
        SourceWorkbook source = TestWorkbook.open(((FileContent) old::write).bytes());
        SourceWorkbook reopened =
                TestWorkbook.open(save(typed(source, BETA, 3, "0.5"), source).bytes());
        assertThat(text(reopened.asRead(), MEDIAN, 3)).isEqualTo("0.54");
        assertThat(reopened.unedited().warnings()).isEmpty();
    }
}
