package org.lifeline.format.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcCell;

/** Writes the worksheets as an {@code .xlsx} workbook: into the one that they came from, or into a new, formatted one. */
public final class WorkbookWriter {
    private static final int LONGEST_TEXT = 32_767;

    /** A workbook's bytes, and what the user should know about it. */
    public record Written(byte[] bytes, List<String> notes) {}

    private final XSSFWorkbook workbook;
    private final String file;
    private final List<String> notes = new ArrayList<>();

    private WorkbookWriter(XSSFWorkbook workbook, String file) {
        this.workbook = workbook;
        this.file = file;
    }

    /** @param file the name of the file to be, for messages and to tell whether it may hold macros */
    public static Written write(Worksheets sheets, Optional<SourceWorkbook> source, String file) throws InputException {
        try (XSSFWorkbook workbook = open(source)) {
            WorkbookWriter writer = new WorkbookWriter(workbook, file);
            writer.apply(sheets, source.map(SourceWorkbook::asRead).orElse(new Worksheets(List.of())));
            writer.storeResults();
            if (workbook.isMacroEnabled() && !file.toLowerCase(Locale.ROOT).endsWith(".xlsm")) {
                throw new InputException(
                        file, "The workbook holds macros, which an .xlsx file cannot.", "Save it as .xlsm.");
            }
            if (source.isPresent() && !WorkbookFile.isZipped(source.get().file())) {
                writer.notes.add(
                        "Charts, pictures, macros and conditional formats of the .xls file are not carried over.");
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return new Written(bytes.toByteArray(), writer.notes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The worksheets with each formula's text and value as a save would leave them. */
    public static Worksheets recalculate(Worksheets sheets, SourceWorkbook source, List<Problem> warnings)
            throws InputException {
        if (!sheets.hasFormulas()) {
            return sheets;
        }
        if (sheets.hasSameEntries(source.asRead())) {
            return source.asRead();
        }
        try (XSSFWorkbook workbook = open(Optional.of(source))) {
            WorkbookWriter writer = new WorkbookWriter(workbook, source.file().name());
            Map<SheetName, Sheet> tabs = writer.apply(sheets, source.asRead());
            writer.notes.forEach(
                    note -> warnings.add(Problem.inFile(writer.file, note, "Check the values, or undo the move.")
                            .asWarning()));
            CellReader reader = new CellReader(workbook);
            return new Worksheets(sheets.tables().stream()
                    .map(table -> table.withRows(IntStream.range(0, table.rows().size())
                            .mapToObj(index -> recalculated(
                                    table.rows().get(index),
                                    Objects.requireNonNull(tabs.get(table.name()))
                                            .getRow(table.headerRow() + index),
                                    reader))
                            .toList()))
                    .toList());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static SheetRow recalculated(SheetRow row, Row written, CellReader reader) {
        SheetRow fresh = row;
        for (int position = 0; position < row.cells().size(); position++) {
            SheetCell.Formula formula = row.cell(position).formula();
            if (formula != null) {
                Cell cell = written.getCell(position);
                fresh = fresh.with(
                        position,
                        new SheetCell(
                                reader.read(cell).text(),
                                new SheetCell.Formula(CellReader.formulaText(cell), formula.sourceColumn())));
            }
        }
        return fresh;
    }

    private static XSSFWorkbook open(Optional<SourceWorkbook> source) throws InputException {
        if (source.isEmpty()) {
            XSSFWorkbook workbook = new XSSFWorkbook();
            workbook.getProperties().getCoreProperties().setCreator("Lifeline Workbench");
            return workbook;
        }
        Workbook workbook = WorkbookFile.open(source.get().file());
        return workbook instanceof HSSFWorkbook old ? XlsUpgrade.copy(old) : (XSSFWorkbook) workbook;
    }

    private Map<SheetName, Sheet> apply(Worksheets sheets, Worksheets asRead) throws InputException {
        requireRoom(sheets);
        workbook.setCellFormulaValidation(false);
        if (workbook.getCalculationChain() != null) {
            // Excel rebuilds it; a stale one makes it report the file as damaged.
            workbook.getCalculationChain().getCTCalcChain().setCArray(new CTCalcCell[0]);
        }
        Map<SheetName, Sheet> tabs = WorkbookReader.sheetsOf(workbook, file);
        List<Table> tables =
                sheets.tables().stream().filter(table -> !table.isMissing()).toList();
        tables.forEach(table -> tabs.computeIfAbsent(table.name(), name -> workbook.createSheet(name.tabName())));
        Function<Table, XSSFSheet> tabOf = table -> (XSSFSheet) Objects.requireNonNull(tabs.get(table.name()));
        Map<Integer, RowMap> changed = new HashMap<>();
        FormulaMover formulas = new FormulaMover(workbook, changed);
        List<Runnable> writes = new ArrayList<>();
        List<Table> added = tables.stream()
                .filter(table -> asRead.table(table.name()).isMissing())
                .toList();
        for (Table table : tables) {
            Table before = added.contains(table) ? table.withRows(List.of()) : asRead.table(table.name());
            RowMap map = new RowMap(before, table);
            if (!map.changesNothing() && !added.contains(table)) {
                requireNoArraysAcrossCells(tabOf.apply(table));
                changed.put(workbook.getSheetIndex(tabOf.apply(table)), map);
            }
            SheetWriter writer = new SheetWriter(tabOf.apply(table), before, table, formulas);
            writes.add(() -> writer.write(map));
        }
        if (!changed.isEmpty()) {
            followElsewhere(
                    formulas,
                    tables.stream()
                            .collect(Collectors.toMap(
                                    table -> workbook.getSheetIndex(tabOf.apply(table)), Table::headerRow)));
        }
        if (!added.isEmpty()) {
            SheetDesign design = new SheetDesign(workbook, sheets);
            added.forEach(table -> design.apply(tabOf.apply(table), table));
        }
        writes.forEach(Runnable::run);
        notes.addAll(formulas.notes());
        return tabs;
    }

    /** Rewrites the formulas outside the model's rows: on other sheets, in titles, in names and in drop-downs. */
    private void followElsewhere(FormulaMover formulas, Map<Integer, Integer> headerRows) {
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            Map<XSSFCell, String> rewritten = new LinkedHashMap<>();
            for (Row row : workbook.getSheetAt(index)) {
                if (row.getRowNum() >= headerRows.getOrDefault(index, Integer.MAX_VALUE)) {
                    break;
                }
                for (Cell cell : row) {
                    if (((XSSFCell) cell).getCTCell().isSetF()) {
                        rewritten.put((XSSFCell) cell, formulas.rewrite(CellReader.formulaText(cell), index, -1, -1));
                    }
                }
            }
            rewritten.entrySet().removeIf(entry -> entry.getValue().equals(CellReader.formulaText(entry.getKey())));
            rewritten.forEach((cell, text) -> {
                if (cell.isPartOfArrayFormulaGroup()) {
                    cell.getCTCell().getF().setStringValue(text);
                } else {
                    RowSnapshot.Saved.of(cell).putFormula(cell, text);
                }
            });
            SheetFeatures.followListSources(workbook.getSheetAt(index), formulas);
        }
        for (XSSFName name : workbook.getAllNames()) {
            String old = name.getRefersToFormula();
            String text = old == null ? null : formulas.rewrite(old, name.getSheetIndex());
            if (text != null && !text.equals(old)) {
                name.setRefersToFormula(text);
            }
        }
    }

    /** Stores each formula's value, since SIRA and pandas read that and never calculate. */
    private void storeResults() {
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    if (cell.getCellType() == CellType.FORMULA) {
                        // Excel works everything out again too, for the formulas that cannot be worked out here.
                        workbook.setForceFormulaRecalculation(true);
                        CellReader.evaluate(evaluator, cell).ifPresent(value -> evaluator.evaluateFormulaCell(cell));
                    }
                }
            }
        }
    }

    private void requireRoom(Worksheets sheets) throws InputException {
        for (Table table : sheets.tables()) {
            for (int index = 0; index < table.rows().size(); index++) {
                if (table.rows().get(index).cells().stream()
                        .anyMatch(cell -> cell.text().length() > LONGEST_TEXT)) {
                    throw InputException.pastLimit(
                            file,
                            "A cell in " + table.name().tabName() + ", row " + table.rowNumber(index) + ",",
                            LONGEST_TEXT,
                            "characters");
                }
            }
        }
    }

    private void requireNoArraysAcrossCells(XSSFSheet sheet) throws InputException {
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (cell.isPartOfArrayFormulaGroup()
                        && cell.getArrayFormulaRange().getNumberOfCells() > 1) {
                    throw new InputException(
                            file,
                            "The sheet " + sheet.getSheetName() + " has an array formula over "
                                    + cell.getArrayFormulaRange().formatAsString()
                                    + ", so its rows cannot be added to or moved.",
                            "Undo that, or replace the array formula in Excel.");
                }
            }
        }
    }
}
