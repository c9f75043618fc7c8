package org.lifeline.format.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;

/**
 * The totals rows and notes on a model's sheets, which are no part of the model but go back into a saved workbook. Those
 * under a table are cut off it, and stay under it as it grows. One among its rows is read as a blank row.
 */
public final class LeftOutRows {
    private final Worksheets whole;
    private final Worksheets model;
    private final List<Problem> notes = new ArrayList<>();

    /** @param declaredTotals the rows, from 0, that Excel's own tables have as their totals rows */
    LeftOutRows(Worksheets whole, Map<SheetName, Set<Integer>> declaredTotals, String file) {
        this.whole = whole;
        RowClassifier classifier = new RowClassifier(whole);
        model = new Worksheets(whole.tables().stream()
                .map(table -> without(
                        table, classifier.classify(table, declaredTotals.getOrDefault(table.name(), Set.of())), file))
                .toList());
    }

    private Table without(Table table, RowClassifier.Found found, String file) {
        List<SheetRow> rows = new ArrayList<>(table.rows());
        int end = rows.size();
        for (Map.Entry<Integer, RowClassifier.Kind> entry : found.leftOut().entrySet()) {
            int index = entry.getKey();
            notes.add(note(table, index, entry.getValue(), file));
            rows.set(index, new SheetRow(rows.get(index).origin(), List.of()));
            end = index > found.lastRealRow() ? Math.min(end, index) : end;
        }
        while (end > 0 && table.rows().get(end - 1).cells().isEmpty()) {
            end--;
        }
        return table.withRows(rows.subList(0, end));
    }

    private static Problem note(Table table, int index, RowClassifier.Kind kind, String file) {
        String text = table.rows().get(index).cells().stream()
                .map(cell -> Names.tidy(cell.text()))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(", "));
        return Problem.inFile(
                        file,
                        "Row " + table.rowNumber(index) + " of " + table.name().tabName() + ", " + Names.quote(text)
                                + ", is taken for " + (kind == RowClassifier.Kind.TOTALS ? "a totals row" : "a note")
                                + ". It is left out of the model, and kept in the workbook.",
                        "If it belongs to the model, fill in its other columns in Excel.")
                .asNote();
    }

    Worksheets whole() {
        return whole;
    }

    Worksheets model() {
        return model;
    }

    /** One for each row that is left out. */
    public List<Problem> notes() {
        return List.copyOf(notes);
    }

    /** An edited table with these rows back in it. */
    Table restoredTo(Table edited) {
        List<SheetRow> all = whole.table(edited.name()).rows();
        List<SheetRow> read = model.table(edited.name()).rows();
        List<SheetRow> rows = new ArrayList<>(edited.rows());
        rows.replaceAll(row -> {
            int index = row.origin() - edited.headerRow();
            return index >= 0 && index < read.size() && row.cells().isEmpty() && row.equals(read.get(index))
                    ? all.get(index)
                    : row;
        });
        Set<Integer> present = rows.stream().map(SheetRow::origin).collect(Collectors.toSet());
        all.stream()
                .skip(read.size())
                .filter(row -> !present.contains(row.origin()))
                .forEach(rows::add);
        return edited.withRows(rows);
    }

    /** Takes these rows out of unsaved work that was kept by a release which read them as part of the model. */
    public Worksheets removedFrom(Worksheets recovered) {
        return new Worksheets(recovered.tables().stream().map(this::removedFrom).toList());
    }

    private Table removedFrom(Table table) {
        List<SheetRow> all = whole.table(table.name()).rows();
        List<SheetRow> read = model.table(table.name()).rows();
        List<SheetRow> rows = new ArrayList<>();
        for (SheetRow row : table.rows()) {
            int index = row.origin() - table.headerRow();
            if (index < 0 || index >= all.size() || !row.hasSameEntries(all.get(index))) {
                rows.add(row);
            } else if (index < read.size()) {
                rows.add(read.get(index).cells().isEmpty() ? read.get(index) : row);
            }
        }
        return table.withRows(rows);
    }
}
