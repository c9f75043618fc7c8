package org.lifeline.format.workbook;

import org.apache.poi.ss.usermodel.Cell;

/** A cell's place in a workbook. All three count from 0. */
record CellKey(int sheet, int row, int column) {
    static CellKey of(Cell cell) {
        return new CellKey(
                cell.getSheet().getWorkbook().getSheetIndex(cell.getSheet()),
                cell.getRowIndex(),
                cell.getColumnIndex());
    }
}
