package org.lifeline.format.workbook;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.lifeline.model.value.Numbers;

/** Puts text into cells so that it reads back the same: numbers as numbers, and nothing as a formula or a date. */
final class CellWriter {
    /** What Excel writes as {@code _xHHHH_}: characters that XML lacks, and text that looks like such an escape. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4}_)");

    private static final int EXCEL_DIGITS = 15;

    private CellWriter() {}

    /** Leaves the cell alone if it reads as this text already. */
    static void write(XSSFCell cell, String text, boolean numericColumn) {
        if (cell.getCellType() != CellType.FORMULA
                && CellReader.stored(cell, cell.getCellType()).equals(text)) {
            return;
        }
        clear(cell);
        OptionalDouble number = Numbers.parse(text);
        boolean plainNumber = number.isPresent()
                && text.length() <= EXCEL_DIGITS
                && Numbers.exact(number.getAsDouble()).equals(text)
                && !"@".equals(cell.getCellStyle().getDataFormatString());
        if (number.isPresent() && (numericColumn || plainNumber)) {
            cell.setCellValue(number.getAsDouble());
            if (!CellReader.stored(cell, CellType.NUMERIC).equals(Numbers.exact(number.getAsDouble()))) {
                CellUtil.setCellStyleProperty(cell, CellPropertyType.DATA_FORMAT, (short) 0);
            }
        } else if (!text.isEmpty()) {
            cell.setCellValue(escaped(text));
            if (text.startsWith("=")) {
                // So that it stays text when someone edits the cell in Excel.
                CellUtil.setCellStyleProperty(cell, CellPropertyType.QUOTE_PREFIXED, true);
            }
        }
    }

    static String escaped(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    /** Empties a cell, and keeps its format. */
    static void clear(XSSFCell cell) {
        if (cell.isPartOfArrayFormulaGroup()) {
            // The sheet's record of the array must go too; its cells are written again by whoever calls this.
            cell.getSheet().removeArrayFormula(cell);
        }
        cell.setBlank();
    }

    static XSSFCell at(XSSFSheet sheet, int row, int column) {
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    }
}
