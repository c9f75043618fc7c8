package org.lifeline.format.workbook;

import java.util.function.Function;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Shows POI's functions a workbook in which every cell is a plain value of our choosing, so that POI recalculates none. */
record ValuesOnlyWorkbook(EvaluationWorkbook real, Function<CellKey, ValueEval> values) implements EvaluationWorkbook {
    private record ValueSheet(int index, EvaluationSheet real, Function<CellKey, ValueEval> values)
            implements EvaluationSheet {
        @Override
        public EvaluationCell getCell(int row, int column) {
            CellKey key = new CellKey(index, row, column);
            return new ValueCell(this, key, values.apply(key));
        }

        @Override
        public void clearAllCachedResultValues() {}

        @Override
        public int getLastRowNum() {
            return real.getLastRowNum();
        }

        @Override
        public boolean isRowHidden(int row) {
            return real.isRowHidden(row);
        }
    }

    private record ValueCell(EvaluationSheet getSheet, CellKey key, ValueEval value) implements EvaluationCell {
        @Override
        public Object getIdentityKey() {
            return key;
        }

        @Override
        public int getRowIndex() {
            return key.row();
        }

        @Override
        public int getColumnIndex() {
            return key.column();
        }

        @Override
        public CellType getCellType() {
            if (value instanceof NumberEval) {
                return CellType.NUMERIC;
            }
            if (value instanceof StringEval) {
                return CellType.STRING;
            }
            if (value instanceof BoolEval) {
                return CellType.BOOLEAN;
            }
            return value instanceof ErrorEval ? CellType.ERROR : CellType.BLANK;
        }

        @Override
        public double getNumericCellValue() {
            return ((NumberEval) value).getNumberValue();
        }

        @Override
        public String getStringCellValue() {
            return ((StringEval) value).getStringValue();
        }

        @Override
        public boolean getBooleanCellValue() {
            return ((BoolEval) value).getBooleanValue();
        }

        @Override
        public int getErrorCellValue() {
            return ((ErrorEval) value).getErrorCode();
        }

        @Override
        public @Nullable CellRangeAddress getArrayFormulaRange() {
            return null;
        }

        @Override
        public boolean isPartOfArrayFormulaGroup() {
            return false;
        }

        @Override
        public CellType getCachedFormulaResultType() {
            return getCellType();
        }
    }

    @Override
    public EvaluationSheet getSheet(int index) {
        return new ValueSheet(index, real.getSheet(index), values);
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return ((ValueSheet) sheet).index();
    }

    @Override
    public int getSheetIndex(String name) {
        return real.getSheetIndex(name);
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        return new Ptg[0];
    }

    @Override
    public String getSheetName(int index) {
        return real.getSheetName(index);
    }

    @Override
    public ExternalSheet getExternalSheet(int index) {
        return real.getExternalSheet(index);
    }

    @Override
    public ExternalSheet getExternalSheet(String first, String last, int workbook) {
        return real.getExternalSheet(first, last, workbook);
    }

    @Override
    public int convertFromExternSheetIndex(int index) {
        return real.convertFromExternSheetIndex(index);
    }

    @Override
    public ExternalName getExternalName(int sheet, int name) {
        return real.getExternalName(sheet, name);
    }

    @Override
    public ExternalName getExternalName(String name, String sheet, int workbook) {
        return real.getExternalName(name, sheet, workbook);
    }

    @Override
    public EvaluationName getName(NamePtg token) {
        return real.getName(token);
    }

    @Override
    public EvaluationName getName(String name, int sheet) {
        return real.getName(name, sheet);
    }

    @Override
    public String resolveNameXText(NameXPtg token) {
        return real.resolveNameXText(token);
    }

    @Override
    public UDFFinder getUDFFinder() {
        return real.getUDFFinder();
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return real.getSpreadsheetVersion();
    }

    @Override
    public void clearAllCachedResultValues() {}
}
