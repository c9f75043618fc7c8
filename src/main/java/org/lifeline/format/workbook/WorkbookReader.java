package org.lifeline.format.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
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

/** Reads the seven worksheets from an {@code .xlsx} or {@code .xls} workbook, finding sheets and headers by name. */
public final class WorkbookReader {
    static final int MAX_TITLE_ROWS = 100;

    private final CellReader cells;

    private WorkbookReader(Workbook workbook) {
        cells = new CellReader(workbook);
    }

    public static Worksheets read(InputFile file, List<Problem> warnings) throws InputException {
        try (Workbook workbook = WorkbookFile.open(file)) {
            if (sheetsOf(workbook, file.name()).isEmpty()) {
                throw new InputException(
                        file.name(),
                        "This workbook is not a model: it has none of the seven sheets, such as component_list.",
                        "Choose a model, or name its sheets as the manual says.");
            }
            return read(workbook, file.name(), warnings);
        } catch (IOException failure) {
            throw FileFailures.reading(file.path(), failure);
        }
    }

    static Worksheets read(Workbook workbook, String file, List<Problem> warnings) throws InputException {
        WorkbookReader reader = new WorkbookReader(workbook);
        Map<SheetName, Sheet> sheets = sheetsOf(workbook, file);
        List<Table> tables = new ArrayList<>();
        sheets.forEach((name, sheet) -> tables.add(reader.table(name, sheet)));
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
        List<Cell> trusted = reader.cells.takenOnTrust();
        if (!trusted.isEmpty()) {
            warnings.add(Problem.inFile(
                            file,
                            Names.count(trusted.size(), "formula") + " cannot be worked out here, starting with "
                                    + new CellReference(trusted.get(0)).formatAsString()
                                    + ". The values saved with them are used.",
                            "Make sure that Excel calculated the workbook before it was saved.")
                    .asWarning());
        }
        return new Worksheets(tables);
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
        sheet.getMergedRegions().stream()
                .filter(region -> region.getFirstRow() > header)
                .forEach(region -> fillDown(region, rows));
        List<SheetRow> body = rows.subList(header, rows.size());
        int width = body.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<String> headers = IntStream.range(0, width)
                .mapToObj(position -> rows.get(header).cell(position).text())
                .toList();
        return new Table(name, header + 1, headers, body.subList(1, body.size()));
    }

    private SheetRow row(Row row) {
        List<SheetCell> read = new ArrayList<>();
        for (Cell cell : row) {
            SheetCell content = cells.read(cell);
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
    private static void fillDown(CellRangeAddress region, List<SheetRow> rows) {
        for (int index = region.getFirstRow() + 1; index <= Math.min(region.getLastRow(), rows.size() - 1); index++) {
            SheetCell top = rows.get(region.getFirstRow()).cell(region.getFirstColumn());
            rows.set(index, rows.get(index).with(region.getFirstColumn(), SheetCell.of(top.text())));
        }
    }
}
