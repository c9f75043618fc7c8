package org.lifeline.format.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.value.Names;

/** Copies an {@code .xls} workbook into the {@code .xlsx} format: cells, formulas, formats, names, comments and drop-downs. */
final class XlsUpgrade {
    private final HSSFWorkbook old;
    private final XSSFWorkbook fresh = new XSSFWorkbook();
    private final Map<Short, XSSFCellStyle> styles = new HashMap<>();
    private final List<String> losses;
    private long dropped;

    /** @param losses takes what the copy lacks */
    XlsUpgrade(HSSFWorkbook old, List<String> losses) {
        this.old = old;
        this.losses = losses;
    }

    /** All that the cells' values depend on. */
    XSSFWorkbook cells() {
        fresh.setCellFormulaValidation(false);
        SavedValues.declareCalculated(fresh);
        for (int index = 0; index < old.getNumberOfSheets(); index++) {
            fresh.createSheet(old.getSheetName(index));
            fresh.setSheetVisibility(index, old.getSheetVisibility(index));
        }
        for (HSSFName name : old.getAllNames()) {
            if (!name.isFunctionName()
                    && !name.isDeleted()
                    && name.getRefersToFormula() != null
                    && !name.getNameName().matches("Print_.*|_FilterDatabase")
                    && !DefinedNames.add(fresh, name.getNameName(), name.getSheetIndex(), name.getRefersToFormula())) {
                losses.add("The name " + Names.quote(name.getNameName()) + " is not carried over.");
            }
        }
        IntStream.range(0, old.getNumberOfSheets())
                .forEach(index -> copyCells(old.getSheetAt(index), fresh.getSheetAt(index)));
        return fresh;
    }

    XSSFWorkbook everything() {
        cells();
        IntStream.range(0, old.getNumberOfSheets())
                .forEach(index -> copyFeatures(old.getSheetAt(index), fresh.getSheetAt(index)));
        losses.add("Charts, pictures, macros and conditional formats of the .xls file are not carried over.");
        if (dropped > 0) {
            losses.add(XlsxNormaliser.emptyCellsLoss(dropped));
        }
        return fresh;
    }

    private void copyCells(HSSFSheet from, XSSFSheet to) {
        int width = 0;
        int empty = 0;
        for (Row row : from) {
            to.createRow(row.getRowNum()).setHeight(row.getHeight());
            if (row.getZeroHeight()) {
                to.getRow(row.getRowNum()).setZeroHeight(true);
            }
            for (Cell cell : row) {
                if (cell.getCellType() == CellType.BLANK && ++empty > XlsxNormaliser.EMPTY_CELLS_KEPT) {
                    dropped++;
                } else {
                    copy((HSSFCell) cell, CellWriter.at(to, cell.getRowIndex(), cell.getColumnIndex()));
                }
            }
            width = Math.max(width, row.getLastCellNum());
        }
        for (Row row : from) {
            row.forEach(cell -> copyFormula(cell, to));
        }
        IntStream.range(0, width).forEach(column -> to.setColumnWidth(column, from.getColumnWidth(column)));
        from.getMergedRegions().forEach(to::addMergedRegionUnsafe);
    }

    private void copyFormula(Cell from, XSSFSheet to) {
        if (from.getCellType() != CellType.FORMULA) {
            return;
        }
        XSSFCell cell = CellWriter.at(to, from.getRowIndex(), from.getColumnIndex());
        ValueEval value = SavedValues.stored(cell);
        if (!from.isPartOfArrayFormulaGroup()) {
            cell.getCTCell().addNewF().setStringValue(CellReader.formulaText(from));
        } else if (!cell.isPartOfArrayFormulaGroup()) {
            to.setArrayFormula(CellReader.formulaText(from), from.getArrayFormulaRange());
        }
        // Spreadsheet programs write a summary. Libraries that write none save each formula with 0 or an empty text.
        boolean placeholder = old.getSummaryInformation() == null
                && CellReader.text(cell, value).matches("0?");
        SavedValues.store(cell, placeholder ? null : value, false);
    }

    private static void copyFeatures(HSSFSheet from, XSSFSheet to) {
        RowFeatureMover.copyComments(from, to);
        if (from.getPaneInformation() != null && from.getPaneInformation().isFreezePane()) {
            to.createFreezePane(
                    from.getPaneInformation().getVerticalSplitPosition(),
                    from.getPaneInformation().getHorizontalSplitPosition());
        }
        DataValidationHelper helper = to.getDataValidationHelper();
        for (DataValidation validation : from.getDataValidations()) {
            DataValidationConstraint rule = validation.getValidationConstraint();
            if (rule.getValidationType() == DataValidationConstraint.ValidationType.LIST) {
                to.addValidationData(helper.createValidation(
                        rule.getExplicitListValues() == null
                                ? helper.createFormulaListConstraint(rule.getFormula1())
                                : helper.createExplicitListConstraint(rule.getExplicitListValues()),
                        validation.getRegions()));
            }
        }
    }

    private void copy(HSSFCell from, XSSFCell to) {
        to.setCellStyle(styles.computeIfAbsent(from.getCellStyle().getIndex(), index -> style(from.getCellStyle())));
        boolean formula = from.getCellType() == CellType.FORMULA;
        switch (formula ? from.getCachedFormulaResultType() : from.getCellType()) {
            case NUMERIC -> to.setCellValue(from.getNumericCellValue());
            case STRING -> to.setCellValue(from.getStringCellValue());
            case BOOLEAN -> to.setCellValue(from.getBooleanCellValue());
            case ERROR -> to.setCellErrorValue(from.getErrorCellValue());
            default -> {}
        }
    }

    private XSSFCellStyle style(HSSFCellStyle from) {
        XSSFCellStyle style = fresh.createCellStyle();
        HSSFFont oldFont = from.getFont(old);
        XSSFFont font = fresh.createFont();
        font.setFontName(oldFont.getFontName());
        font.setFontHeight(oldFont.getFontHeight());
        font.setBold(oldFont.getBold());
        font.setItalic(oldFont.getItalic());
        colour(oldFont.getHSSFColor(old)).ifPresent(font::setColor);
        style.setFont(font);
        style.setDataFormat(
                fresh.createDataFormat().getFormat(Objects.requireNonNullElse(from.getDataFormatString(), "General")));
        style.setAlignment(from.getAlignment());
        style.setVerticalAlignment(from.getVerticalAlignment());
        style.setWrapText(from.getWrapText());
        style.setBorderTop(from.getBorderTop());
        style.setBorderBottom(from.getBorderBottom());
        style.setBorderLeft(from.getBorderLeft());
        style.setBorderRight(from.getBorderRight());
        if (from.getFillPattern() != FillPatternType.NO_FILL) {
            style.setFillPattern(from.getFillPattern());
            colour(from.getFillForegroundColorColor()).ifPresent(style::setFillForegroundColor);
        }
        return style;
    }

    private static Optional<XSSFColor> colour(@Nullable HSSFColor colour) {
        return Optional.ofNullable(colour)
                .map(HSSFColor::getTriplet)
                .map(rgb -> new XSSFColor(new byte[] {(byte) rgb[0], (byte) rgb[1], (byte) rgb[2]}));
    }
}
