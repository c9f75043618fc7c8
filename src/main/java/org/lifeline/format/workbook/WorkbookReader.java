package org.lifeline.format.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;

/** Reads the seven worksheets from an {@code .xlsx}, {@code .xls} or {@code .ods} workbook, finding sheets and headers by name. */
public final class WorkbookReader {
    static final int MAX_TITLE_ROWS = 100;

    private final FormulaValues formulas;

    private WorkbookReader(XSSFWorkbook workbook) {
        formulas = new FormulaValues(workbook);
    }

    /** The worksheets alone, with everything that there is to say about them. */
    public static Worksheets read(InputFile file, List<Problem> warnings) throws InputException {
        SourceWorkbook source = open(file, warnings);
        warnings.addAll(source.leftOut().notes());
        warnings.addAll(source.unedited().warnings());
        return source.asRead();
    }

    /** @param warnings takes those about the file; the result holds those about its formulas and rows */
    public static SourceWorkbook open(InputFile file, List<Problem> warnings) throws InputException {
        WorkbookFile content = new WorkbookFile(file, warnings);
        try (XSSFWorkbook workbook = content.loadCells()) {
            Map<SheetName, Sheet> sheets = sheetsOf(workbook, file.name());
            if (sheets.isEmpty()) {
                throw new InputException(
                        file.name(),
                        "This workbook is not a model: it has none of the seven sheets, such as component_list.",
                        "Choose a model, or name its sheets as the manual says.");
            }
            warnOfMisnamedSheets(workbook, sheets, file.name(), warnings);
            return new WorkbookReader(workbook).read(sheets, content);
        } catch (IOException failure) {
            throw FileFailures.reading(file.path(), failure);
        }
    }

    private SourceWorkbook read(Map<SheetName, Sheet> sheets, WorkbookFile content) {
        String file = content.original().name();
        List<Table> tables = new ArrayList<>();
        Map<SheetName, Set<Integer>> totals = new EnumMap<>(SheetName.class);
        sheets.forEach((name, sheet) -> {
            tables.add(table(name, sheet));
            totals.put(
                    name,
                    ((XSSFSheet) sheet)
                            .getTables().stream()
                                    .filter(table -> table.getTotalsRowCount() > 0)
                                    .map(XSSFTable::getEndRowIndex)
                                    .collect(Collectors.toSet()));
        });
        LeftOutRows leftOut = new LeftOutRows(new Worksheets(tables), totals, file);
        FormulaWarnings doubts = new FormulaWarnings(formulas, leftOut.model(), sheets, file);
        return new SourceWorkbook(
                content,
                new CalculatedSheets(
                        leftOut.model(),
                        doubts.problems(),
                        doubts.staleNote(List.of()).stream().toList()),
                leftOut);
    }

    private static void warnOfMisnamedSheets(
            Workbook workbook, Map<SheetName, Sheet> sheets, String file, List<Problem> warnings) {
        List<String> others = IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .filter(name -> SheetName.named(name).isEmpty())
                .toList();
        for (SheetName name : SheetName.values()) {
            if (!sheets.containsKey(name)) {
                Names.nearest(name.tabName(), others)
                        .forEach(other -> warnings.add(Problem.inFile(
                                        file,
                                        "The sheet " + Names.quote(other) + " is not read.",
                                        "If it is meant as " + name.tabName() + ", rename it.")
                                .asWarning()));
            }
        }
    }

    static Map<SheetName, Sheet> sheetsOf(Workbook workbook, String file) throws InputException {
        Map<SheetName, Sheet> sheets = new EnumMap<>(SheetName.class);
        for (Sheet sheet : workbook) {
            Optional<SheetName> name = SheetName.named(sheet.getSheetName());
            Sheet twin = name.isPresent() ? sheets.put(name.get(), sheet) : null;
            if (twin != null) {
                throw new InputException(
                        file,
                        "The sheets " + Names.quote(twin.getSheetName()) + " and " + Names.quote(sheet.getSheetName())
                                + " have the same name but for case or spacing.",
                        "Rename or delete one.");
            }
        }
        return sheets;
    }

    private Table table(SheetName name, Sheet sheet) {
        List<SheetRow> rows = new ArrayList<>();
        for (Row row : sheet) {
            SheetRow read = row(row);
            if (read.cells().isEmpty()) {
                continue;
            }
            while (rows.size() < row.getRowNum()) {
                rows.add(new SheetRow(rows.size(), List.of()));
            }
            rows.add(read);
        }
        int header = headerIndex(name, rows);
        if (header < 0) {
            return Table.missing(name);
        }
        List<SheetRow> body = rows.subList(header, rows.size());
        int width = body.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<String> headers = IntStream.range(0, width)
                .mapToObj(position -> rows.get(header).cell(position).text())
                .toList();
        return fillingMergedCells(new Table(name, header + 1, headers, body.subList(1, body.size())), sheet);
    }

    private SheetRow row(Row row) {
        List<SheetCell> read = new ArrayList<>();
        for (Cell cell : row) {
            SheetCell content = CellReader.read(cell, formulas);
            if (!content.equals(SheetCell.EMPTY)) {
                read.addAll(Collections.nCopies(Math.max(0, cell.getColumnIndex() - read.size()), SheetCell.EMPTY));
                read.add(content);
            }
        }
        return new SheetRow(row.getRowNum(), read);
    }

    /** The first of the top rows that names the most columns; failing that the first that holds anything, or -1. */
    private static int headerIndex(SheetName name, List<SheetRow> rows) {
        int best = -1;
        long most = -1;
        for (int index = 0; index < Math.min(rows.size(), MAX_TITLE_ROWS); index++) {
            List<SheetCell> row = rows.get(index).cells();
            long named = row.stream()
                    .flatMap(cell -> name.column(cell.text()).stream())
                    .distinct()
                    .count();
            if (named > most && !row.isEmpty()) {
                best = index;
                most = named;
            }
        }
        return best;
    }

    /** A cell merged over several rows shows its value in each of them. */
    static Table fillingMergedCells(Table table, Sheet sheet) {
        List<SheetRow> rows = new ArrayList<>(table.rows());
        for (CellRangeAddress region : sheet.getMergedRegions()) {
            int first = region.getFirstRow() - table.headerRow();
            int last = Math.min(region.getLastRow() - table.headerRow(), rows.size() - 1);
            SheetCell shown =
                    SheetCell.of(table.cell(first, region.getFirstColumn()).text());
            for (int index = first + 1; first >= 0 && index <= last; index++) {
                rows.set(index, rows.get(index).with(region.getFirstColumn(), shown));
            }
        }
        return table.withRows(rows);
    }
}
