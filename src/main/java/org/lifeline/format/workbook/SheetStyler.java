package org.lifeline.format.workbook;

import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;

/** The look of a sheet that is made here: a frozen header, fitting widths, help on each header, and drop-downs. */
final class SheetStyler {
    private static final int ROWS_WITH_LISTS = 2000;
    private static final int WIDEST = 60;
    private static final int LONGEST_PROMPT = 255;
    private static final int ROWS_MEASURED = 500;

    private final XSSFWorkbook workbook;
    private final Worksheets sheets;
    private final XSSFCellStyle header;
    private final XSSFCellStyle text;

    SheetStyler(XSSFWorkbook workbook, Worksheets sheets) {
        this.workbook = workbook;
        this.sheets = sheets;
        XSSFFont font = workbook.createFont();
        font.setBold(true);
        font.setColor(IndexedColors.WHITE.getIndex());
        header = workbook.createCellStyle();
        header.setFont(font);
        header.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex("14508f")));
        header.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        text = workbook.createCellStyle();
        text.setDataFormat(workbook.createDataFormat().getFormat("@"));
    }

    /** Formats the sheet and writes its header. */
    void apply(XSSFSheet sheet, Table table) {
        int first = table.headerRow();
        int last = Math.min(
                workbook.getSpreadsheetVersion().getLastRowIndex(),
                first + table.rows().size() + ROWS_WITH_LISTS);
        sheet.createFreezePane(0, first);
        for (int position = 0; position < table.headers().size(); position++) {
            int at = position;
            XSSFCell cell = CellWriter.at(sheet, first - 1, position);
            cell.setCellStyle(header);
            CellWriter.write(cell, table.headers().get(position), false);
            int longest = table.rows().stream()
                    .limit(ROWS_MEASURED)
                    .mapToInt(row -> row.cell(at).text().length())
                    .max()
                    .orElse(0);
            sheet.setColumnWidth(
                    position,
                    256
                            * Math.min(
                                    WIDEST,
                                    3
                                            + Math.max(
                                                    longest,
                                                    table.headers()
                                                            .get(position)
                                                            .length())));
            table.columnAt(position).ifPresent(column -> {
                if (RenameEdits.of(column).isPresent()) {
                    // Otherwise Excel would turn a typed 007 into 7.
                    sheet.setDefaultColumnStyle(at, text);
                }
                explain(sheet, column, new CellRangeAddressList(first - 1, first - 1, at, at));
                list(sheet.getDataValidationHelper(), column)
                        .ifPresent(list -> offer(sheet, list, new CellRangeAddressList(first, last, at, at)));
            });
        }
    }

    private static void explain(XSSFSheet sheet, Column column, CellRangeAddressList cell) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation help = helper.createValidation(helper.createCustomConstraint("TRUE"), cell);
        help.createPromptBox(
                column.header(),
                column.help()
                        .substring(0, Math.min(LONGEST_PROMPT, column.help().length())));
        help.setShowPromptBox(true);
        sheet.addValidationData(help);
    }

    private Optional<DataValidationConstraint> list(DataValidationHelper helper, Column column) {
        if (!column.type().choices().isEmpty()) {
            return Optional.of(
                    helper.createExplicitListConstraint(column.type().choices().toArray(String[]::new)));
        }
        Column source = RenameEdits.of(column).orElse(null) == RenameEdits.COMPONENT ? Column.COMPONENT_ID : column;
        Table components = sheets.table(SheetName.COMPONENT_LIST);
        if (source == column || components.position(source) < 0) {
            return Optional.empty();
        }
        String letter = CellReference.convertNumToColString(components.position(source));
        String tab = IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .filter(name -> SheetName.named(name).orElse(null) == SheetName.COMPONENT_LIST)
                .findFirst()
                .orElseThrow();
        return Optional.of(helper.createFormulaListConstraint("'" + tab + "'!$" + letter + "$" + components.rowNumber(0)
                + ":$" + letter + "$" + components.rowNumber(components.rows().size() + ROWS_WITH_LISTS)));
    }

    /** Excel only warns of another value, since other spellings are valid too. */
    private static void offer(XSSFSheet sheet, DataValidationConstraint list, CellRangeAddressList cells) {
        DataValidation validation = sheet.getDataValidationHelper().createValidation(list, cells);
        validation.setErrorStyle(DataValidation.ErrorStyle.WARNING);
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }
}
