package org.lifeline.format.workbook;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;

/** A row as it was in the workbook, taken before anything is overwritten, so that it can be put down elsewhere. */
record RowSnapshot(short height, boolean hidden, @Nullable XSSFCellStyle style, Map<Integer, Saved> cells) {
    static final RowSnapshot EMPTY = new RowSnapshot((short) -1, false, null, Map.of());

    /** A cell's format and stored value, and its formula with any sharing undone. */
    record Saved(CTCell xml, @Nullable String formula, boolean array) {
        static Saved of(XSSFCell cell) {
            boolean isFormula = cell.getCellType() == CellType.FORMULA;
            return new Saved(
                    (CTCell) cell.getCTCell().copy(),
                    isFormula ? cell.getCellFormula() : null,
                    cell.isPartOfArrayFormulaGroup());
        }

        void putFormat(XSSFCell target) {
            target.getCTCell().setS(xml.getS());
        }

        /** The stored value is copied as it is, which keeps rich text, dates and a formula's last result. */
        void putValue(XSSFCell target) {
            CellWriter.clear(target);
            CTCell into = target.getCTCell();
            if (xml.isSetT()) {
                into.setT(xml.getT());
            }
            if (xml.isSetV()) {
                into.setV(xml.getV());
            }
            if (xml.isSetIs()) {
                into.setIs(xml.getIs());
            }
        }

        void putFormula(XSSFCell target, String text) {
            putValue(target);
            if (array) {
                target.getSheet()
                        .setArrayFormula(
                                text,
                                new CellRangeAddress(
                                        target.getRowIndex(),
                                        target.getRowIndex(),
                                        target.getColumnIndex(),
                                        target.getColumnIndex()));
            } else {
                target.getCTCell().addNewF().setStringValue(text);
            }
        }
    }

    static RowSnapshot of(@Nullable XSSFRow row) {
        if (row == null) {
            return EMPTY;
        }
        Map<Integer, Saved> cells = new HashMap<>();
        row.forEach(cell -> cells.put(cell.getColumnIndex(), Saved.of((XSSFCell) cell)));
        return new RowSnapshot(
                row.getCTRow().isSetHt() ? row.getHeight() : -1, row.getZeroHeight(), row.getRowStyle(), cells);
    }

    /** Gives a row this one's formats and, if asked, its plain values. */
    void putInto(XSSFRow row, boolean withValues) {
        row.setHeight(height);
        row.setZeroHeight(hidden && withValues);
        row.setRowStyle(style);
        for (Cell old : row) {
            CellWriter.clear((XSSFCell) old);
            old.setCellStyle(null);
        }
        cells.forEach((column, saved) -> {
            XSSFCell cell = CellWriter.at(row.getSheet(), row.getRowNum(), column);
            saved.putFormat(cell);
            if (withValues && saved.formula() == null) {
                saved.putValue(cell);
            }
        });
    }
}
