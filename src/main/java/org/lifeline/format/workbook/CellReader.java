package org.lifeline.format.workbook;

import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.value.Numbers;

/** Gives a workbook's cells as the text that a person would take them for. */
final class CellReader {
    static final String UNREADABLE_FORMULA = "?";

    private static final Pattern PADDED = Pattern.compile("00+");

    private CellReader() {}

    static SheetCell read(Cell cell, FormulaValues formulas) {
        return cell.getCellType() == CellType.FORMULA
                ? new SheetCell(
                        text(cell, formulas.of(CellKey.of(cell)).value()),
                        new SheetCell.Formula(formulaText(cell), cell.getColumnIndex()))
                : SheetCell.of(stored(cell, cell.getCellType()));
    }

    /** A formula's value, to Excel's 15 digits. With no value it reads as an error, so that it never passes for a blank. */
    static String text(Cell cell, @Nullable ValueEval value) {
        if (value instanceof NumberEval result) {
            double exact = result.getNumberValue();
            return number(
                    cell, Double.isFinite(exact) ? Double.parseDouble(NumberToTextConverter.toText(exact)) : exact);
        }
        if (value instanceof StringValueEval text) {
            return text.getStringValue();
        }
        return value instanceof ErrorEval error ? error.getErrorString() : FormulaError.NAME.getString();
    }

    static String formulaText(Cell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException unreadable) {
            return UNREADABLE_FORMULA;
        }
    }

    static String stored(Cell cell, CellType type) {
        return switch (type) {
            // An empty value is no 0.
            case NUMERIC ->
                SavedValues.stored((XSSFCell) cell) instanceof NumberEval value
                        ? number(cell, value.getNumberValue())
                        : "";
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> Objects.requireNonNullElse(((XSSFCell) cell).getRawValue(), "#VALUE!");
            default -> "";
        };
    }

    private static String number(Cell cell, double value) {
        if (!Double.isFinite(value)) {
            return FormulaError.NUM.getString();
        }
        CellStyle style = cell.getCellStyle();
        String format = Objects.requireNonNullElse(style.getDataFormatString(), "");
        // Excel turns a typed 1.5 into the first of May in some locales. As a date it is reported; as 45413 it would
        // not be.
        if (DateUtil.isADateFormat(style.getDataFormat(), format) && DateUtil.isValidExcelDate(value) && value < 3e6) {
            return DateUtil.getLocalDateTime(value).toString().replace("T00:00", "");
        }
        String text = Numbers.exact(value);
        boolean padded = PADDED.matcher(format).matches() && value >= 0 && value == Math.rint(value);
        return padded ? "0".repeat(Math.max(0, format.length() - text.length())) + text : text;
    }
}
