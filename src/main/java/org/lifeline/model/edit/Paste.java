package org.lifeline.model.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;

/**
 * A block of text on its way into a table.
 *
 * @param rows how many rows it fills
 * @param first the lowest position that it fills
 * @param last the highest
 */
public record Paste(Edit edit, int rows, int first, int last) {

    /**
     * Where a block lands.
     *
     * @param indexOfRow the table's row for each row of the block, which may lie beyond its end
     * @param rows the height of the selection, which a smaller block is repeated to fill if it fits evenly
     */
    public record Target(IntUnaryOperator indexOfRow, int position, int rows, int columns) {}

    /** A block whose first row is headers goes under those headers. Rows and columns are added as needed, so nothing is cut off. */
    public static Paste of(Table table, List<List<String>> block, Target target, Locale locale) {
        List<String> headers = new ArrayList<>(table.offeredHeaders());
        boolean named = isHeader(table.name(), block.get(0));
        List<List<String>> body = named ? block.subList(1, block.size()) : block;
        int width = block.stream().mapToInt(List::size).max().orElseThrow();
        boolean repeats = !named && target.rows() % body.size() == 0 && target.columns() % width == 0;
        int rows = repeats ? target.rows() : body.size();
        int[] positions = new int[repeats ? target.columns() : width];
        for (int column = 0; column < positions.length; column++) {
            positions[column] =
                    named ? positionOf(table.name(), field(block.get(0), column), headers) : target.position() + column;
            headers.addAll(Collections.nCopies(Math.max(0, positions[column] + 1 - headers.size()), ""));
        }
        Table wide = table.withHeaders(headers);
        List<CellEdits.Change> changes = new ArrayList<>();
        for (int column = 0; column < positions.length; column++) {
            Optional<Column> meaning = wide.columnAt(positions[column]);
            for (int row = 0; row < rows; row++) {
                String text = field(body.get(row % body.size()), column % width);
                changes.add(new CellEdits.Change(
                        target.indexOfRow().applyAsInt(row),
                        positions[column],
                        CellEdits.normalise(text, meaning, locale)));
            }
        }
        boolean widens = headers.size() > table.offeredHeaders().size();
        Edit edit = Edit.ofTable(
                "Paste", table.name(), old -> CellEdits.apply(widens ? old.withHeaders(headers) : old, changes));
        return new Paste(
                edit,
                rows,
                Arrays.stream(positions).min().orElseThrow(),
                Arrays.stream(positions).max().orElseThrow());
    }

    private static boolean isHeader(SheetName sheet, List<String> row) {
        long known = row.stream()
                .flatMap(text -> sheet.column(text).stream())
                .distinct()
                .count();
        return known >= 2 && 2 * known >= row.size();
    }

    private static int positionOf(SheetName sheet, String header, List<String> headers) {
        Optional<Column> column = sheet.column(header);
        for (int position = 0; position < headers.size() && !header.isBlank(); position++) {
            if (column.isPresent()
                    ? sheet.column(headers.get(position)).equals(column)
                    : headers.get(position).equals(header)) {
                return position;
            }
        }
        headers.add(header);
        return headers.size() - 1;
    }

    private static String field(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
