package org.lifeline.format.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** Reads and writes the values that a workbook stores with its formulas. */
final class SavedValues {
    /** XlsxWriter and openpyxl claim to be Excel, but with this version of its calculation engine. */
    private static final long LIBRARY_CALC_ID = 124_519;

    private final boolean awaitsRecalculation;
    private final boolean zeroMeansNone;

    SavedValues(XSSFWorkbook workbook) {
        CTCalcPr calculation = Objects.requireNonNullElseGet(
                workbook.getCTWorkbook().getCalcPr(), () -> CTCalcPr.Factory.newInstance());
        awaitsRecalculation = calculation.getFullCalcOnLoad();
        boolean fromPoi = "Apache POI"
                .equals(workbook.getProperties().getExtendedProperties().getApplication());
        boolean declaredReal = calculation.isSetCalcId() && calculation.getCalcId() == 0;
        zeroMeansNone = !declaredReal
                && (awaitsRecalculation || fromPoi)
                && (calculation.getCalcId() == LIBRARY_CALC_ID
                        || formulaCells(workbook).stream()
                                .noneMatch(cell -> stored(cell) instanceof NumberEval number && !isZero(number)));
    }

    static List<XSSFCell> formulaCells(XSSFWorkbook workbook) {
        List<XSSFCell> cells = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.FORMULA) {
                cells.add((XSSFCell) cell);
            }
        })));
        return cells;
    }

    /** Null if the program that wrote the formula did not calculate it. */
    @Nullable
    ValueEval of(XSSFCell formula) {
        ValueEval value = stored(formula);
        return value instanceof BlankEval || hasPlaceholder(formula) ? null : value;
    }

    /** True if the formula was saved with a 0 that only stands in for its value. */
    boolean hasPlaceholder(XSSFCell formula) {
        return zeroMeansNone && stored(formula) instanceof NumberEval number && isZero(number);
    }

    /** True if the value was saved here as one in doubt, and no spreadsheet program has saved the file since. */
    boolean isMarkedDoubtful(XSSFCell formula) {
        XSSFCell first = formula.isPartOfArrayFormulaGroup()
                ? CellWriter.at(
                        formula.getSheet(),
                        formula.getArrayFormulaRange().getFirstRow(),
                        formula.getArrayFormulaRange().getFirstColumn())
                : formula;
        return awaitsRecalculation
                && first.getCTCell().isSetF()
                && first.getCTCell().getF().getCa();
    }

    /** What any cell stores. It is blank for a formula with no value. */
    static ValueEval stored(XSSFCell cell) {
        CTCell xml = cell.getCTCell();
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (type == CellType.STRING) {
            return xml.isSetV() || xml.isSetIs() ? new StringEval(cell.getStringCellValue()) : BlankEval.instance;
        }
        if (!xml.isSetV() || xml.getV().isBlank()) {
            return BlankEval.instance;
        }
        return switch (type) {
            case NUMERIC -> new NumberEval(cell.getNumericCellValue());
            case BOOLEAN -> BoolEval.valueOf(cell.getBooleanCellValue());
            // POI lacks the newer errors, such as #SPILL!.
            default ->
                Arrays.stream(FormulaError.values())
                        .filter(error ->
                                error.getCode() >= 0 && error.getString().equals(xml.getV()))
                        .findFirst()
                        .map(error -> ErrorEval.valueOf(error.getCode()))
                        .orElse(ErrorEval.VALUE_INVALID);
        };
    }

    /** Stores a formula's value, or none. A doubtful one gets the format's own "calculate this cell" mark. */
    static void store(XSSFCell formula, @Nullable ValueEval value, boolean doubtful) {
        CTCell xml = formula.getCTCell();
        if (xml.isSetF() && xml.getF().getCa() != doubtful) {
            xml.getF().setCa(doubtful);
        }
        if (xml.isSetIs()) {
            xml.unsetIs();
        }
        if (value instanceof NumberEval number) {
            put(xml, STCellType.N, Double.toString(number.getNumberValue()));
        } else if (value instanceof StringEval text) {
            put(xml, STCellType.STR, CellWriter.escaped(text.getStringValue()));
        } else if (value instanceof BoolEval truth) {
            put(xml, STCellType.B, truth.getBooleanValue() ? "1" : "0");
        } else if (value instanceof ErrorEval error) {
            put(xml, STCellType.E, error.getErrorString());
        } else {
            put(xml, STCellType.N, "");
            xml.unsetV();
        }
    }

    /** Says that the workbook's zeros are results. The same setting makes Excel recalculate it on opening. */
    static void declareCalculated(XSSFWorkbook workbook) {
        CTWorkbook xml = workbook.getCTWorkbook();
        (xml.isSetCalcPr() ? xml.getCalcPr() : xml.addNewCalcPr()).setCalcId(0);
    }

    private static void put(CTCell xml, STCellType.Enum type, String text) {
        xml.setT(type);
        xml.setV(text);
    }

    private static boolean isZero(NumberEval number) {
        return number.getNumberValue() == 0;
    }
}
