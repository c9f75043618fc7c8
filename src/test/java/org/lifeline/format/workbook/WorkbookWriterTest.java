package org.lifeline.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;
import org.lifeline.testing.RandomEdits;
import org.lifeline.testing.Workbooks;

class WorkbookWriterTest {
    private static final SheetName COMPONENTS = SheetName.COMPONENT_LIST;

    /** The waterworks as a colleague keeps it, with formulas, a comment, a format, a name, a drop-down and a sheet of their own. */
    private static SourceWorkbook colleagues(Workbook workbook) throws IOException, InputException {
        Sheet list = Workbooks.fill(workbook, Plant.waterworks()).getSheet("component_list");
        list.getRow(0).createCell(10).setCellValue("price");
        for (int row = 1; row <= 6; row++) {
            list.getRow(row)
                    .createCell(10)
                    .setCellValue(1000 * list.getRow(row).getCell(3).getNumericCellValue());
            list.getRow(row).getCell(3).setCellFormula("K" + (row + 1) + "/SUM($K$2:$K$7)");
        }
        Cell tank = list.getRow(5).getCell(0);
        CellUtil.setCellStyleProperty(tank, CellPropertyType.ALIGNMENT, HorizontalAlignment.CENTER);
        Comment comment = list.createDrawingPatriarch()
                .createCellComment(list.createDrawingPatriarch().createAnchor(0, 0, 0, 0, 0, 5, 2, 8));
        comment.setString(workbook.getCreationHelper().createRichTextString("Relined in 2019"));
        tank.setCellComment(comment);
        Name name = workbook.createName();
        name.setNameName("tank_price");
        name.setRefersToFormula("component_list!$K$6");
        DataValidationHelper helper = list.getDataValidationHelper();
        list.addValidationData(helper.createValidation(
                helper.createExplicitListConstraint(new String[] {"in", "hall", "hill", "out"}),
                new CellRangeAddressList(1, 6, 5, 5)));
        Row summary = workbook.createSheet("summary").createRow(0);
        summary.createCell(0).setCellFormula("component_list!K6*2");
        summary.createCell(1).setCellFormula("SUM(component_list!K3:K4)");
        summary.createCell(2).setCellFormula("tank_price");
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        InputFile file = new InputFile(Path.of("model.xlsx"), bytes.toByteArray());
        return WorkbookReader.open(file, new ArrayList<>());
    }

    private static Worksheets edited(SourceWorkbook source, Edit... edits) {
        DocumentContents contents = new DocumentContents(source.asRead(), Config.EMPTY);
        for (Edit edit : edits) {
            contents = edit.change().apply(contents);
        }
        return contents.sheets();
    }

    private static XSSFWorkbook saved(Worksheets sheets, SourceWorkbook source) throws IOException, InputException {
        return new XSSFWorkbook(
                new ByteArrayInputStream(WorkbookWriter.write(sheets, Optional.ofNullable(source), "model.xlsx")
                        .bytes()));
    }

    private static Edit set(int index, int position, String text) {
        return CellEdits.set("Set", COMPONENTS, List.of(new CellEdits.Change(index, position, text)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everythingFollowsItsRow(boolean xlsx) throws Exception {
        SourceWorkbook source = colleagues(WorkbookFactory.create(xlsx));
        XSSFWorkbook workbook =
                saved(edited(source, RowEdits.insert(COMPONENTS, 0, 2), RowEdits.move(COMPONENTS, 6, 6, 1)), source);
        XSSFSheet list = workbook.getSheet("component_list");
        XSSFRow tank = list.getRow(8);
        assertThat(tank.getCell(0).getStringCellValue()).isEqualTo("tank");
        assertThat(tank.getCell(0).getCellStyle().getAlignment()).isEqualTo(HorizontalAlignment.CENTER);
        assertThat(list.getCellComments()).containsOnlyKeys(new CellAddress("A9"));
        assertThat(tank.getCell(0).getCellComment().getString().getString()).isEqualTo("Relined in 2019");
        assertThat(tank.getCell(3).getCellFormula()).isEqualTo("K9/SUM($K$2:$K$9)");
        assertThat(tank.getCell(3).getNumericCellValue()).isEqualTo(0.5);
        assertThat(list.getRow(5).getCell(0).getCellStyle().getAlignment()).isEqualTo(HorizontalAlignment.GENERAL);
        assertThat(list.getDataValidations()
                        .get(0)
                        .getRegions()
                        .getCellRangeAddress(0)
                        .formatAsString())
                .isEqualTo("F2:F9");
        assertThat(workbook.getSheet("summary").getRow(0).cellIterator())
                .toIterable()
                .extracting(Cell::getCellFormula, Cell::getNumericCellValue)
                .containsExactly(
                        tuple("component_list!K9*2", 1000.0),
                        tuple("SUM(component_list!K5:K6)", 400.0),
                        tuple("tank_price", 500.0));
    }

    @Test
    void aFormulaFollowsItsInputsUntilItIsOvertyped() throws Exception {
        SourceWorkbook source = colleagues(new XSSFWorkbook());
        Worksheets sheets = WorkbookWriter.recalculate(edited(source, set(4, 10, "1500"), set(1, 3, "0.2")), source)
                .sheets();
        assertThat(sheets.table(COMPONENTS).cell(4, 3))
                .isEqualTo(new SheetCell("0.75", new SheetCell.Formula("K6/SUM($K$2:$K$7)", 3)));
        XSSFSheet list = saved(sheets, source).getSheet("component_list");
        assertThat(list.getRow(2).getCell(3).getCellType()).isEqualTo(CellType.NUMERIC);
        assertThat(list.getRow(3).getCell(3).getNumericCellValue()).isEqualTo(0.1);
    }

    @Test
    void aDuplicateGetsItsOwnFormulaAndADeletedRowLeavesAnErrorNotAWrongNumber() throws Exception {
        SourceWorkbook source = colleagues(new XSSFWorkbook());
        XSSFWorkbook workbook = saved(
                edited(
                        source,
                        RowEdits.duplicate(COMPONENTS, new TreeSet<>(Set.of(5))),
                        RowEdits.delete(COMPONENTS, Set.of(1, 4))),
                source);
        XSSFSheet list = workbook.getSheet("component_list");
        assertThat(list.getRow(5).getCell(3).getCellFormula()).isEqualTo("K6/SUM($K$2:$K$6)");
        assertThat(list.getRow(6).cellIterator()).toIterable().allMatch(cell -> cell.getCellType() == CellType.BLANK);
        assertThat(list.getCellComments()).isEmpty();
        assertThat(workbook.getSheet("summary").getRow(0).getCell(0).getErrorCellString())
                .isEqualTo("#REF!");
        assertThat(workbook.getSheet("summary").getRow(0).getCell(1).getNumericCellValue())
                .isEqualTo(200);
    }

    @Test
    void aRowThatIsMovedAwayLeavesARangeAndTakesNoStrangersIntoIt() throws Exception {
        SourceWorkbook source = colleagues(new XSSFWorkbook());
        Cell pumps = saved(edited(source, RowEdits.reorder(COMPONENTS, List.of(0, 1, 3, 4, 5, 2))), source)
                .getSheet("summary")
                .getRow(0)
                .getCell(1);
        assertThat(pumps.getNumericCellValue()).isEqualTo(200);
        pumps = saved(edited(source, RowEdits.move(COMPONENTS, 1, 1, 1)), source)
                .getSheet("summary")
                .getRow(0)
                .getCell(1);
        assertThat(pumps.getNumericCellValue()).isEqualTo(400);
    }

    @Test
    void aRangeThatNowHoldsOtherRowsIsPointedOut() throws Exception {
        SourceWorkbook source = colleagues(new XSSFWorkbook());
        Worksheets regrouped = edited(source, RowEdits.reorder(COMPONENTS, List.of(0, 1, 3, 4, 5, 2)));
        assertThat(WorkbookWriter.recalculate(regrouped, source).warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("=SUM(component_list!K3:K4) on summary");
        assertThat(WorkbookWriter.write(regrouped, Optional.of(source), "model.xlsx")
                        .notes())
                .hasSize(1);
        assertThat(WorkbookWriter.write(
                                edited(source, RowEdits.insert(COMPONENTS, 2, 1), RowEdits.move(COMPONENTS, 5, 5, 1)),
                                Optional.of(source),
                                "model.xlsx")
                        .notes())
                .isEmpty();
    }

    @Test
    void aCommentWithNoAnchorMovesToo() throws Exception {
        XSSFWorkbook workbook = new XSSFWorkbook(
                new ByteArrayInputStream(colleagues(new XSSFWorkbook()).file().bytes()));
        workbook.getSheet("component_list")
                .getVMLDrawing(false)
                .findCommentShape(5, 0)
                .getClientDataArray(0)
                .removeAnchor(0);
        InputFile file = new InputFile(Path.of("model.xlsx"), ((FileContent) workbook::write).bytes());
        SourceWorkbook source = WorkbookReader.open(file, new ArrayList<>());
        assertThat(saved(edited(source, RowEdits.insert(COMPONENTS, 0, 1)), source)
                        .getSheet("component_list")
                        .getCellComments())
                .containsOnlyKeys(new CellAddress("A7"));
    }

    @Test
    void aNewWorkbookIsFormattedAndItsTextStaysText() throws Exception {
        XSSFSheet list = saved(
                        Plant.set(
                                Plant.set(Plant.waterworks(), Column.COMPONENT_ID, 2, "=1+1"),
                                Column.COMPONENT_ID,
                                3,
                                "007"),
                        null)
                .getSheet("component_list");
        assertThat(list.getRow(0).getCell(0).getCellStyle().getFont().getBold()).isTrue();
        assertThat(list.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
        assertThat(list.getDataValidations())
                .anyMatch(rule -> rule.getValidationConstraint().getFormula1().contains("transshipment"));
        assertThat(List.of(list.getRow(1).getCell(0), list.getRow(2).getCell(0)))
                .extracting(Cell::getStringCellValue)
                .containsExactly("=1+1", "007");
        assertThat(list.getRow(1).getCell(0).getCellType()).isEqualTo(CellType.STRING);
        assertThat(list.getRow(2).getCell(3).getNumericCellValue()).isEqualTo(0.2);
    }

    @Test
    void aMergedCellIsSplitOnceItsRowsDiffer() throws Exception {
        XSSFWorkbook workbook = Workbooks.fill(new XSSFWorkbook(), Plant.waterworks());
        workbook.getSheet("component_list").getRow(3).getCell(5).setBlank();
        workbook.getSheet("component_list").getRow(4).getCell(5).setBlank();
        workbook.getSheet("component_list").addMergedRegion(CellRangeAddress.valueOf("F3:F5"));
        InputFile file = new InputFile(Path.of("model.xlsx"), ((FileContent) workbook::write).bytes());
        SourceWorkbook source = WorkbookReader.open(file, new ArrayList<>());
        assertThat(saved(edited(source, RowEdits.insert(COMPONENTS, 0, 1)), source)
                        .getSheet("component_list")
                        .getMergedRegions())
                .containsExactly(CellRangeAddress.valueOf("F4:F6"));
        XSSFSheet split = saved(edited(source, set(2, 5, "yard")), source).getSheet("component_list");
        assertThat(split.getMergedRegions()).isEmpty();
        assertThat(IntStream.of(2, 3, 4)
                        .mapToObj(row -> split.getRow(row).getCell(5).getStringCellValue()))
                .containsExactly("hall", "yard", "hall");
    }

    @Property(seed = "1", tries = 60)
    void savingAndOpeningGivesBackWhatWasSaved(@ForAll long seed, @ForAll boolean fromWorkbook) throws Exception {
        SourceWorkbook source = colleagues(new XSSFWorkbook());
        Random random = new Random(seed);
        DocumentContents contents =
                new DocumentContents(fromWorkbook ? source.asRead() : Plant.waterworks(), Config.EMPTY);
        for (int step = 0; step < 30; step++) {
            contents = RandomEdits.next(random, contents.sheets()).change().apply(contents);
        }
        byte[] bytes = WorkbookWriter.write(
                        contents.sheets(), Optional.of(source).filter(kept -> fromWorkbook), "model.xlsx")
                .bytes();
        Worksheets reopened = WorkbookReader.read(new InputFile(Path.of("model.xlsx"), bytes), new ArrayList<>());
        Worksheets shown = fromWorkbook
                ? WorkbookWriter.recalculate(contents.sheets(), source).sheets()
                : contents.sheets();
        for (SheetName sheet : SheetName.values()) {
            assertThat(cells(reopened.table(sheet))).isEqualTo(cells(shown.table(sheet)));
        }
    }

    /** Every cell that holds something, by its address. */
    private static Map<String, Object> cells(Table table) {
        Map<String, Object> cells = new TreeMap<>();
        IntStream.range(0, table.headers().size())
                .filter(position -> !table.headers().get(position).isEmpty())
                .forEach(position ->
                        cells.put("header " + position, table.headers().get(position)));
        for (int index = 0; index < table.rows().size(); index++) {
            for (int position = 0; position < table.headers().size(); position++) {
                if (!table.cell(index, position).equals(SheetCell.EMPTY)) {
                    cells.put(index + " " + position, table.cell(index, position));
                }
            }
        }
        return cells;
    }
}
