package org.lifeline.model.paste;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * A block of text on its way into a table.
 *
 * @param rows how many rows it fills
 * @param first the lowest position that it fills
 * @param last the highest
 * @param unusedHeaders those of its headers that became new columns, which the model does not use
 */
public record Paste(Edit edit, int rows, int first, int last, List<String> unusedHeaders) {

    /**
     * Where a block lands.
     *
     * @param indexOfRow the table's row for each row of the block, which may lie beyond its end
     * @param rows the height of the selection, which a smaller block is repeated to fill if it fits evenly
     */
    public record Target(SheetName sheet, IntUnaryOperator indexOfRow, int position, int rows, int columns) {}

    /**
     * A block with a header goes under the columns that it names. Rows and columns are added as needed, so nothing is cut off.
     *
     * @throws InputException if a value could land in the wrong column, or be read as the wrong number
     */
    public static Paste of(DocumentContents contents, List<List<String>> block, Target target, Locale locale)
            throws InputException {
        Table table = contents.sheets().table(target.sheet());
        PastedHeader names = new PastedHeader(contents, table);
        int headerRow = names.find(block, target.position());
        boolean named = headerRow >= 0;
        List<String> header = named ? block.get(headerRow) : List.of();
        List<List<String>> body = block.subList(headerRow + 1, block.size());
        int width = block.stream().mapToInt(List::size).max().orElseThrow();
        boolean repeats = !named && target.rows() % body.size() == 0 && target.columns() % width == 0;
        int rows = repeats ? target.rows() : body.size();
        int[] positions = named
                ? names.positions(header, width)
                : IntStream.range(0, repeats ? target.columns() : width)
                        .map(column -> target.position() + column)
                        .toArray();
        int last = Arrays.stream(positions).max().orElseThrow();
        List<String> headers = new ArrayList<>(names.headers());
        headers.addAll(Collections.nCopies(Math.max(0, last + 1 - headers.size()), ""));
        Table wide = table.withHeaders(headers);
        Locale marks = PastedNumbers.localeOf(
                IntStream.range(0, positions.length)
                        .filter(column -> wide.columnAt(positions[column])
                                .filter(Column::isNumeric)
                                .isPresent())
                        .boxed()
                        .flatMap(column -> body.stream().map(row -> field(row, column % width)))
                        .toList(),
                locale);
        IntUnaryOperator indexOfRow = named ? matchingKeys(wide, body, positions, target) : target.indexOfRow();
        List<CellEdits.Change> changes = new ArrayList<>();
        for (int column = 0; column < positions.length; column++) {
            Optional<Column> meaning = wide.columnAt(positions[column]);
            boolean percent = PastedHeader.unit(field(header, column)).equals("%")
                    && meaning.filter(Column::isNumeric).isPresent();
            for (int row = 0; row < rows; row++) {
                String typed = field(body.get(row % body.size()), column % width);
                String text = CellEdits.normalise(typed, meaning, marks);
                if (percent && !typed.contains("%") && Numbers.parse(text).isPresent()) {
                    text = CellEdits.normalise(text + "%", meaning, marks);
                }
                changes.add(new CellEdits.Change(indexOfRow.applyAsInt(row), positions[column], text));
            }
        }
        boolean widens = headers.size() > table.offeredHeaders().size();
        Edit edit = Edit.ofSheets(
                "Paste",
                sheets -> sheets.change(
                        table.name(), old -> CellEdits.apply(widens ? old.withHeaders(headers) : old, changes)));
        return new Paste(
                edit,
                rows,
                Arrays.stream(positions).min().orElseThrow(),
                last,
                names.added().stream().filter(text -> !text.isEmpty()).toList());
    }

    /** A block that names the rows it covers, but in another order, would give each another row's remaining cells. */
    private static IntUnaryOperator matchingKeys(Table table, List<List<String>> body, int[] positions, Target target) {
        List<Integer> keys = IntStream.range(0, positions.length)
                .filter(column ->
                        table.columnAt(positions[column]).filter(Column::isKey).isPresent())
                .boxed()
                .toList();
        Map<String, Integer> covered = new HashMap<>();
        for (int row = 0; row < body.size(); row++) {
            int index = target.indexOfRow().applyAsInt(row);
            covered.put(key(keys, column -> table.cell(index, positions[column]).text()), index);
        }
        int[] matched = new int[body.size()];
        for (int row = 0; row < body.size(); row++) {
            List<String> cells = body.get(row);
            Integer index = covered.remove(key(keys, column -> field(cells, column)));
            if (index == null) {
                return target.indexOfRow();
            }
            matched[row] = index;
        }
        return row -> matched[row];
    }

    private static String key(List<Integer> columns, IntFunction<String> cell) {
        return columns.stream().map(cell::apply).map(Names::tidy).collect(Collectors.joining("\t"));
    }

    static InputException refusal(String fault, String remedy) {
        return new InputException("The clipboard", fault, remedy);
    }

    static String field(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
