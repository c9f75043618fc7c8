package org.lifeline.format.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.value.Numbers;

/** Gives a workbook's cells as the text that a person would take them for. */
final class CellReader {
    private static final Pattern PADDED = Pattern.compile("00+");

    private final FormulaEvaluator evaluator;
    private final List<Cell> takenOnTrust = new ArrayList<>();

    CellReader(Workbook workbook) {
        evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    }

    SheetCell read(@Nullable Cell cell) {
        if (cell == null) {
            return SheetCell.EMPTY;
        }
        return cell.getCellType() == CellType.FORMULA
                ? new SheetCell(formulaValue(cell), new SheetCell.Formula(formulaText(cell), cell.getColumnIndex()))
                : SheetCell.of(stored(cell, cell.getCellType()));
    }

    /** The formulas that could not be worked out here, so that the value saved with them was used. */
    List<Cell> takenOnTrust() {
        return takenOnTrust;
    }

    /** Worked out afresh, since some programs save a formula with no value, or with 0. */
    private String formulaValue(Cell cell) {
        Optional<CellValue> result = evaluate(evaluator, cell);
        if (result.isPresent()) {
            CellValue value = result.get();
            return switch (value.getCellType()) {
                case NUMERIC -> number(cell, Double.parseDouble(NumberToTextConverter.toText(value.getNumberValue())));
                case STRING -> value.getStringValue();
                case ERROR -> error(value.getErrorValue());
                default -> value.formatAsString();
            };
        }
        if (cell instanceof XSSFCell xml
                && Objects.requireNonNullElse(xml.getRawValue(), "").isEmpty()) {
            return FormulaError.NAME.getString();
        }
        takenOnTrust.add(cell);
        return stored(cell, cell.getCachedFormulaResultType());
    }

    /** Empty if the formula needs a function, a name or another workbook that is not known here. */
    static Optional<CellValue> evaluate(FormulaEvaluator evaluator, Cell cell) {
        try {
            return Optional.of(evaluator.evaluate(cell))
                    .filter(value -> value.getCellType() != CellType.ERROR
                            || value.getErrorValue() != FormulaError.NAME.getCode());
        } catch (RuntimeException | StackOverflowError unsupported) {
            return Optional.empty();
        }
    }

    static String formulaText(Cell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException unreadable) {
            return "?";
        }
    }

    static String stored(Cell cell, CellType type) {
        return switch (type) {
            case NUMERIC -> number(cell, cell.getNumericCellValue());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR ->
                cell instanceof XSSFCell xml
                        ? Objects.requireNonNullElse(xml.getRawValue(), "#VALUE!")
                        : error(cell.getErrorCellValue());
            default -> "";
        };
    }

    private static String error(byte code) {
        return FormulaError.isValidCode(code) && code >= 0
                ? FormulaError.forInt(code).getString()
                : FormulaError.REF.getString();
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
