package org.lifeline.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;

/** Makes workbooks with plain POI, so that tests of the reader do not rest on our own writer. */
public final class Workbooks {
    private Workbooks() {}

    public static <W extends Workbook> W fill(W workbook, Worksheets sheets) {
        for (Table table : sheets.tables()) {
            if (table.isMissing()) {
                continue;
            }
            Sheet sheet = workbook.createSheet(table.name().tabName());
            fill(sheet.createRow(0), table.headers());
            for (int index = 0; index < table.rows().size(); index++) {
                fill(
                        sheet.createRow(index + 1),
                        table.rows().get(index).cells().stream()
                                .map(SheetCell::text)
                                .toList());
            }
        }
        return workbook;
    }

    private static void fill(Row row, List<String> texts) {
        for (int column = 0; column < texts.size(); column++) {
            if (texts.get(column).matches("-?(0|[1-9][0-9]*)(\\.[0-9]+)?")) {
                row.createCell(column).setCellValue(Double.parseDouble(texts.get(column)));
            } else if (!texts.get(column).isEmpty()) {
                row.createCell(column).setCellValue(texts.get(column));
            }
        }
    }

    public static Path save(Workbook workbook, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (workbook;
                OutputStream out = Files.newOutputStream(file)) {
            workbook.write(out);
        }
        return file;
    }

    /** A project folder with this model and this JSON config. */
    public static Path project(Path root, Worksheets sheets, String config) throws IOException {
        save(fill(new XSSFWorkbook(), sheets), root.resolve("input/model.xlsx"));
        Files.writeString(root.resolve("input/config.json"), config);
        return root;
    }
}
