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
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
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
    static final int LONGEST_TEXT = 32_767;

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
        List<String> losses = new ArrayList<>();
        try (XSSFWorkbook workbook =
                source.isPresent() ? source.get().content().loadForSaving(losses) : newWorkbook()) {
            WorkbookWriter writer = new WorkbookWriter(workbook, file);
            if (source.isPresent()) {
                writer.storeResults(writer.applyEdits(sheets, source.get()), sheets);
            } else {
                writer.apply(sheets, new Worksheets(List.of()), (before, after) -> new RowMap(before, after, 0));
            }
            if (workbook.isMacroEnabled() && !file.toLowerCase(Locale.ROOT).endsWith(".xlsm")) {
                throw new InputException(
                        file, "The workbook holds macros, which an .xlsx file cannot.", "Save it as .xlsm.");
            }
            writer.notes.addAll(losses);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return new Written(bytes.toByteArray(), writer.notes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The worksheets with each formula's text and value as a save would leave them. */
    public static CalculatedSheets recalculate(Worksheets sheets, SourceWorkbook source) throws InputException {
        if (!sheets.hasFormulas()) {
            return new CalculatedSheets(sheets, List.of(), List.of());
        }
        if (sheets.hasSameEntries(source.asRead())) {
            return source.unedited();
        }
        try (XSSFWorkbook workbook = source.content().loadCells()) {
            WorkbookWriter writer = new WorkbookWriter(workbook, source.file().name());
            FormulaValues values = writer.applyEdits(sheets, source);
            Map<SheetName, Sheet> tabs = WorkbookReader.sheetsOf(workbook, writer.file);
            Worksheets calculated = new Worksheets(sheets.tables().stream()
                    .map(table -> table.isMissing()
                            ? table
                            : recalculated(table, Objects.requireNonNull(tabs.get(table.name())), values))
                    .toList());
            FormulaWarnings doubts = new FormulaWarnings(values, calculated, tabs, writer.file);
            List<Problem> warnings = new ArrayList<>(doubts.problems());
            writer.notes.forEach(
                    note -> warnings.add(Problem.inFile(writer.file, note, "Check the values, or undo the move.")
                            .asWarning()));
            doubts.staleNote(List.of()).ifPresent(writer.notes::add);
            return new CalculatedSheets(calculated, warnings, writer.notes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Table recalculated(Table table, Sheet written, FormulaValues values) {
        return WorkbookReader.fillingMergedCells(
                table.withRows(IntStream.range(0, table.rows().size())
                        .mapToObj(index -> recalculated(
                                table.rows().get(index), written.getRow(table.headerRow() + index), values))
                        .toList()),
                written);
    }

    private static SheetRow recalculated(SheetRow row, Row written, FormulaValues values) {
        SheetRow fresh = row;
        for (int position = 0; position < row.cells().size(); position++) {
            SheetCell.Formula formula = row.cell(position).formula();
            if (formula != null) {
                SheetCell cell = CellReader.read(written.getCell(position), values);
                SheetCell.Formula now = cell.formula();
                fresh = fresh.with(
                        position,
                        new SheetCell(
                                cell.text(),
                                now == null ? null : new SheetCell.Formula(now.text(), formula.sourceColumn())));
            }
        }
        return fresh;
    }

    private static XSSFWorkbook newWorkbook() {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.getProperties().getCoreProperties().setCreator("Lifeline Workbench");
        return workbook;
    }

    /** Puts the edited model into the workbook that it was read from, and gives the formulas' values then. */
    private FormulaValues applyEdits(Worksheets sheets, SourceWorkbook source) throws InputException {
        boolean edited = !sheets.hasSameEntries(source.asRead());
        Map<CellKey, FormulaResult> asOpened = edited ? source.formulasAsOpened(workbook) : Map.of();
        Worksheets whole = new Worksheets(
                sheets.tables().stream().map(source.leftOut()::restoredTo).toList());
        Map<Integer, Table> tables = new HashMap<>();
        apply(
                        whole,
                        source.leftOut().whole(),
                        (before, after) -> new RowMap(
                                before,
                                after,
                                after.rows().size()
                                        - sheets.table(after.name()).rows().size()))
                .forEach((name, tab) -> tables.put(workbook.getSheetIndex(tab), whole.table(name)));
        return new FormulaValues(workbook, key -> asOpened.get(origin(key, tables.get(key.sheet()))));
    }

    /** Where the formula that is now in a cell stood when the workbook was opened. */
    private static CellKey origin(CellKey key, @Nullable Table table) {
        if (table == null) {
            return key;
        }
        int index = key.row() - table.headerRow();
        SheetCell.Formula formula = table.cell(index, key.column()).formula();
        return formula == null
                ? key
                : new CellKey(key.sheet(), table.rows().get(index).sourceRow(), formula.sourceColumn());
    }

    private Map<SheetName, Sheet> apply(Worksheets sheets, Worksheets asRead, BiFunction<Table, Table, RowMap> rowMaps)
            throws InputException {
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
            RowMap map = rowMaps.apply(before, table);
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
            SheetStyler design = new SheetStyler(workbook, sheets);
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
            RowFeatureMover.followListSources(workbook.getSheetAt(index), formulas);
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
    private void storeResults(FormulaValues values, Worksheets sheets) throws InputException {
        Map<CellKey, FormulaResult> results = values.all();
        new FormulaWarnings(values, sheets, WorkbookReader.sheetsOf(workbook, file), file)
                .staleNote(results.keySet())
                .ifPresent(notes::add);
        results.forEach((key, result) -> SavedValues.store(
                Objects.requireNonNull(values.cell(key)),
                result.value(),
                result.status() == FormulaResult.Status.STALE || result.status() == FormulaResult.Status.UNCONFIRMED));
        DefinedNames.removeParserLeftovers(workbook);
        if (!results.isEmpty()) {
            SavedValues.declareCalculated(workbook);
            workbook.setForceFormulaRecalculation(true);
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
