package org.lifeline.format.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

/** The waterworks in a workbook that a test changes cell by cell, with the saved values of its own choosing. */
final class TestWorkbook {
    final XSSFWorkbook poi = Workbooks.fill(new XSSFWorkbook(), Plant.waterworks());

    TestWorkbook() {
        poi.getProperties().getExtendedProperties().setApplication("Microsoft Excel");
        poi.setCellFormulaValidation(false);
    }

    XSSFCell cell(String address) {
        CellReference at = new CellReference(address);
        if (poi.getSheet(at.getSheetName()) == null) {
            poi.createSheet(at.getSheetName());
        }
        return CellWriter.at(poi.getSheet(at.getSheetName()), at.getRow(), at.getCol());
    }

    /** Fills cells to the right of an address. A text that begins with = is a formula with no saved value. */
    TestWorkbook put(String address, Object... values) {
        XSSFCell first = cell(address);
        for (int offset = 0; offset < values.length; offset++) {
            XSSFCell cell = CellWriter.at(first.getSheet(), first.getRowIndex(), first.getColumnIndex() + offset);
            String text = values[offset].toString();
            cell.setBlank();
            if (values[offset] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (text.startsWith("=")) {
                cell.getCTCell().addNewF().setStringValue(text.substring(1));
            } else if (!text.isEmpty()) {
                cell.setCellValue(text);
            }
        }
        return this;
    }

    TestWorkbook formula(String address, String formula, double saved) {
        put(address, formula).cell(address).getCTCell().setV(Double.toString(saved));
        return this;
    }

    byte[] bytes() throws IOException {
        return ((FileContent) poi::write).bytes();
    }

    SourceWorkbook open() throws IOException, InputException {
        return open(bytes());
    }

    static SourceWorkbook open(byte[] bytes) throws InputException {
        return WorkbookReader.open(new InputFile(Path.of("model.xlsx"), bytes), new ArrayList<>());
    }

    static Worksheets edited(SourceWorkbook source, Edit edit) {
        return edit.change()
                .apply(new DocumentContents(source.asRead(), Config.EMPTY))
                .sheets();
    }

    static Worksheets typed(SourceWorkbook source, Column column, int rowNumber, String text) {
        CellEdits.Change change = CellEdits.change(source.asRead().table(column.sheet()), rowNumber - 2, column, text);
        return edited(source, CellEdits.set("Type", column.sheet(), List.of(change)));
    }

    static WorkbookWriter.Written save(Worksheets sheets, SourceWorkbook source) throws InputException {
        return WorkbookWriter.write(sheets, Optional.of(source), "model.xlsx");
    }

    static String text(Worksheets sheets, Column column, int rowNumber) {
        return sheets.table(column.sheet())
                .cell(rowNumber - 2, sheets.table(column.sheet()).position(column))
                .text();
    }
}
