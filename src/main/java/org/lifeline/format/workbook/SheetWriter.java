package org.lifeline.format.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;

/** Brings one sheet of a workbook into line with its table, touching only what differs. */
final class SheetWriter {
    private final XSSFSheet sheet;
    private final Table before;
    private final Table after;
    private final FormulaMover formulas;
    private final int sheetIndex;
    private final Map<Integer, RowSnapshot> snapshots = new HashMap<>();
    private final List<Boolean> numeric;

    /** Takes its snapshots at once: make every sheet's writer before any of them writes. */
    SheetWriter(XSSFSheet sheet, Table before, Table after, FormulaMover formulas) {
        this.sheet = sheet;
        this.before = before;
        this.after = after;
        this.formulas = formulas;
        sheetIndex = sheet.getWorkbook().getSheetIndex(sheet);
        numeric = IntStream.range(0, after.headers().size())
                .mapToObj(position ->
                        after.columnAt(position).filter(Column::isNumeric).isPresent())
                .toList();
        for (int index = 0; index < after.rows().size(); index++) {
            SheetRow row = after.rows().get(index);
            if (row.sourceRow() != SheetRow.NEW && (row.origin() != place(index) || row.hasFormulas())) {
                snapshots.computeIfAbsent(row.sourceRow(), source -> RowSnapshot.of(sheet.getRow(source)));
            }
        }
    }

    void write(RowMap map) {
        writeHeaders();
        if (!map.changesNothing()) {
            RowFeatureMover.follow(sheet, map);
        }
        List<CellRangeAddress> merged = keepMergedRegionsThatStillHold();
        for (int index = 0; index < Math.max(after.rows().size(), before.rows().size()); index++) {
            if (sheet.getRow(place(index)) == null && isEmpty(index)) {
                // POI's time to insert a row grows with the rows before it.
                continue;
            }
            XSSFRow row = (XSSFRow) CellUtil.getRow(place(index), sheet);
            if (index >= after.rows().size()) {
                RowSnapshot.EMPTY.putInto(row, false);
                continue;
            }
            SheetRow content = after.rows().get(index);
            RowSnapshot source = snapshots.getOrDefault(content.sourceRow(), RowSnapshot.EMPTY);
            if (content.sourceRow() == SheetRow.NEW) {
                formatNewRow(row, index);
            } else if (content.origin() != place(index)) {
                source.putInto(row, true);
            }
            writeCells(
                    row,
                    content,
                    source,
                    merged.stream()
                            .filter(region ->
                                    region.getFirstRow() < row.getRowNum() && region.containsRow(row.getRowNum()))
                            .toList());
        }
    }

    /** True for a row that is where it was read, and holds nothing. */
    private boolean isEmpty(int index) {
        return index < after.rows().size()
                && after.rows().get(index).origin() == place(index)
                && after.rows().get(index).cells().isEmpty();
    }

    private int place(int index) {
        return after.headerRow() + index;
    }

    private void writeHeaders() {
        for (int position = 0; position < after.headers().size(); position++) {
            String header = after.headers().get(position);
            if (position < before.headers().size()
                    && header.equals(before.headers().get(position))) {
                continue;
            }
            XSSFCell cell = CellWriter.at(sheet, place(-1), position);
            if (position >= before.headers().size() && position > 0) {
                cell.setCellStyle(CellWriter.at(sheet, place(-1), position - 1).getCellStyle());
            }
            CellWriter.write(cell, header, false);
        }
    }

    /** A new row looks like the one above it, unless it falls on an empty row that someone has formatted for it. */
    private void formatNewRow(XSSFRow row, int index) {
        if (index >= before.rows().size()
                && (index == 0 || before.rows().isEmpty() || row.getPhysicalNumberOfCells() > 0)) {
            return;
        }
        RowSnapshot.of(sheet.getRow(index == 0 ? row.getRowNum() : row.getRowNum() - 1))
                .putInto(row, false);
    }

    private void writeCells(XSSFRow row, SheetRow content, RowSnapshot source, List<CellRangeAddress> covering) {
        for (int position = 0; position < Math.max(content.cells().size(), row.getLastCellNum()); position++) {
            int column = position;
            SheetCell wanted = content.cell(position);
            SheetCell.Formula formula = wanted.formula();
            RowSnapshot.Saved saved = formula == null ? null : source.cells().get(formula.sourceColumn());
            if (formula != null && saved != null && saved.formula() != null) {
                String text = formulas.rewrite(saved.formula(), sheetIndex, content.sourceRow(), row.getRowNum());
                XSSFCell cell = CellWriter.at(sheet, row.getRowNum(), position);
                boolean inPlace = content.origin() == row.getRowNum()
                        && formula.sourceColumn() == position
                        && text.equals(saved.formula());
                if (!inPlace || cell.getCellType() != CellType.FORMULA) {
                    saved.putFormula(cell, text);
                }
            } else if ((row.getCell(position) != null || !wanted.text().isEmpty())
                    && covering.stream().noneMatch(region -> region.getFirstColumn() == column)) {
                CellWriter.write(
                        CellWriter.at(sheet, row.getRowNum(), position),
                        wanted.text(),
                        position < numeric.size() && numeric.get(position));
            }
        }
    }

    /** A merged region shows one value, so it is split once its cells differ. */
    private List<CellRangeAddress> keepMergedRegionsThatStillHold() {
        List<CellRangeAddress> regions = sheet.getMergedRegions();
        sheet.removeMergedRegions(IntStream.range(0, regions.size())
                .filter(i -> !holds(regions.get(i)))
                .boxed()
                .toList());
        return sheet.getMergedRegions().stream()
                .filter(region -> region.getFirstRow() >= place(0))
                .toList();
    }

    private boolean holds(CellRangeAddress region) {
        int first = region.getFirstRow() - place(0);
        int last = Math.min(region.getLastRow() - place(0), after.rows().size() - 1);
        String shown = after.cell(first, region.getFirstColumn()).text();
        return first < 0
                || IntStream.rangeClosed(first, last)
                        .allMatch(index -> after.cell(index, region.getFirstColumn())
                                        .text()
                                        .equals(shown)
                                && IntStream.rangeClosed(region.getFirstColumn() + 1, region.getLastColumn())
                                        .allMatch(position -> isAsRead(index, position)));
    }

    private boolean isAsRead(int index, int position) {
        return after.cell(index, position)
                .text()
                .equals(before.cell(after.rows().get(index).sourceRow() - place(0), position)
                        .text());
    }
}
