package org.lifeline.ui.worksheets;

import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.model.edit.CellCompletions;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.CellEdits.Change;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.paste.Paste;
import org.lifeline.model.paste.TabSeparated;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.SizeLimits;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.worksheets.SheetModel.ViewRequest;

/** Turns what the user does to the selected cells and rows of one sheet into edits of the document. */
final class SheetController {
    private final SheetModel model;
    private final Document document;
    private final Messages messages;
    private final SheetName sheet;

    SheetController(SheetName sheet, Document document, Messages messages) {
        this.sheet = sheet;
        this.document = document;
        this.messages = messages;
        model = new SheetModel(sheet);
        document.studyProperty()
                .addListener((changed, before, after) -> model.show(
                        document.contents().sheets().table(sheet),
                        document.contents().base().sheets().table(sheet)));
    }

    SheetModel model() {
        return model;
    }

    /** Selects a block, and scrolls to its far corner. */
    void select(CellSelection block) {
        model.select(block);
        model.requests.send(ViewRequest.SCROLL_TO_SELECTION);
    }

    void selectAll() {
        model.select(new CellSelection(
                0,
                0,
                model.order().size() - 1,
                Math.max(0, model.table().headers().size() - 1)));
    }

    /** Goes to a problem's cell or, if it is there already, to the next cell with the same problem. */
    void goTo(Problem problem) {
        List<Integer> indices = problem.places().stream()
                .filter(place -> place.row() > 0)
                .map(place -> place.row() - model.table().rowNumber(0))
                .toList();
        int position = model.positionOf(problem).orElse(0);
        int here = model.selection().column() == position ? indices.indexOf(model.activeIndex()) : -1;
        int index = indices.isEmpty() ? 0 : indices.get((here + 1) % indices.size());
        if (model.order().placeOf(index).isEmpty()) {
            filter("");
        }
        select(CellSelection.cell(model.order().placeOf(index).orElse(0), position));
    }

    /** What to offer while the active cell is typed. */
    CellCompletions completions() {
        return model.column(model.selection().column())
                .map(column -> CellCompletions.of(document.contents().sheets(), column, model.activeIndex()))
                .orElse(CellCompletions.NONE);
    }

    /** The table as it would be if what is being typed were entered. */
    Table tableAsTyped() {
        return model.typing
                .get()
                .map(typed -> CellEdits.apply(
                        model.table(),
                        typedInto(model.activeIndex(), model.selection().column(), typed)))
                .orElse(model.table());
    }

    void enter(int index, int position, String typed) {
        String header = model.headers().get(position);
        model.whileAppending(() -> document.apply(CellEdits.type(
                "Edit " + (header.isBlank() ? "cell" : Names.brief(header)),
                sheet,
                typedInto(index, position, typed))));
        model.requests.send(ViewRequest.WIDEN_COLUMNS);
    }

    void clear() {
        document.apply(CellEdits.set("Clear cells", sheet, changes(model.selection(), position -> "")));
    }

    /** The text for the clipboard. Numbers get the locale's decimal mark, or the user's Excel would take 1.5 for a date. */
    String copy() {
        CellSelection at = model.selection();
        char mark = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
        return TabSeparated.format(IntStream.rangeClosed(at.top(), at.bottom())
                .mapToObj(place -> IntStream.rangeClosed(at.left(), at.right())
                        .mapToObj(position -> {
                            String text = model.cell(place, position).text();
                            OptionalDouble number = model.column(position)
                                            .filter(Column::isNumeric)
                                            .isPresent()
                                    ? Numbers.parse(text)
                                    : OptionalDouble.empty();
                            return number.isPresent()
                                    ? Numbers.exact(number.getAsDouble()).replace('.', mark)
                                    : text;
                        })
                        .toList())
                .toList());
    }

    /** Empties the selected cells, and returns the text for the clipboard. */
    String cut() {
        String text = copy();
        document.apply(CellEdits.set("Cut", sheet, changes(model.selection(), position -> "")));
        return text;
    }

    void paste(String clipboard) {
        List<List<String>> block = TabSeparated.parse(clipboard);
        CellSelection at = model.selection();
        if (block.isEmpty()) {
            messages.status("The clipboard holds no text");
        } else if (at.top() + block.size() > SizeLimits.SHEET_ROWS) {
            messages.inform(
                    "Nothing was pasted",
                    "The sheet would be past the limit of " + Names.count(SizeLimits.SHEET_ROWS, "row") + ".");
        } else {
            try {
                paste(block, at);
            } catch (InputException ambiguous) {
                messages.failure("Nothing was pasted").accept(ambiguous);
            }
        }
    }

    private void paste(List<List<String>> block, CellSelection at) throws InputException {
        Paste paste = Paste.of(
                document.contents(),
                block,
                new Paste.Target(
                        sheet, row -> model.order().indexAt(at.top() + row), at.left(), at.height(), at.width()),
                Locale.getDefault(Locale.Category.FORMAT));
        model.whileAppending(() -> document.apply(paste.edit()));
        model.select(
                new CellSelection(at.top(), paste.first(), at.top() + Math.max(0, paste.rows() - 1), paste.last()));
        model.requests.send(ViewRequest.WIDEN_COLUMNS);
        messages.status("Pasted " + Names.count(paste.rows(), "row")
                + (paste.unusedHeaders().isEmpty()
                        ? ""
                        : ". Added as your own columns, which the model does not use: "
                                + Names.brief(String.join(", ", paste.unusedHeaders()))));
    }

    /** Copies the block's top row down through it, or the row above into a block that is one row high. */
    void fillDown() {
        CellSelection at = model.selection();
        int source = at.height() == 1 ? at.top() - 1 : at.top();
        if (source >= 0) {
            List<Change> changes = changes(
                    new CellSelection(source + 1, at.left(), at.bottom(), at.right()),
                    position -> model.cell(source, position).text());
            model.whileAppending(() -> document.apply(CellEdits.set("Fill down", sheet, changes)));
        }
    }

    void insertRows() {
        int count = model.selection().height();
        int index = model.order().indexAt(model.selection().top());
        changeRows(RowEdits.insert(sheet, index, count), index, count);
    }

    void duplicateRows() {
        SortedSet<Integer> indices = model.selectedIndices();
        if (!indices.isEmpty()) {
            changeRows(RowEdits.duplicate(sheet, indices), indices.last() + 1, indices.size());
        }
    }

    void moveRows(int direction) {
        SortedSet<Integer> indices = model.selectedIndices();
        if (!model.order().isPlain()) {
            messages.status("Clear the sort and the filter to move rows");
        } else if (!indices.isEmpty()
                && indices.first() + direction >= 0
                && indices.last() + direction < model.order().size()) {
            changeRows(
                    RowEdits.move(sheet, indices.first(), indices.last(), direction),
                    indices.first() + direction,
                    indices.size());
        }
    }

    void deleteRows() {
        SortedSet<Integer> indices = model.selectedIndices();
        Consumer<Edit> delete = edit -> {
            document.apply(edit);
            select(CellSelection.cell(model.selection().top(), model.selection().column()));
        };
        Map<SheetName, Set<Integer>> links = sheet == SheetName.COMPONENT_LIST
                ? RowEdits.linksOf(document.contents().sheets(), indices)
                : Map.of();
        if (links.isEmpty()) {
            delete.accept(RowEdits.delete(sheet, indices));
            return;
        }
        String rows = links.entrySet().stream()
                .map(link -> Names.count(link.getValue().size(), "row") + " of "
                        + link.getKey().tabName())
                .collect(Collectors.joining(" and "));
        messages.ask(
                "Delete the links too?",
                "Without " + (indices.size() == 1 ? "this component, " : "these components, ") + rows
                        + " would name nothing.",
                new Messages.Choice("Delete with Links", () -> delete.accept(RowEdits.deleteWithLinks(indices))),
                new Messages.Choice("Keep the Links", () -> delete.accept(RowEdits.delete(sheet, indices))));
    }

    void rename() {
        CellSelection at = model.selection();
        Optional<RenameEdits.Name> found = model.column(at.column())
                .flatMap(column -> RenameEdits.nameAt(model.table(), model.activeIndex(), column));
        if (found.isEmpty()) {
            messages.status("Select a component's id, a type or a state to rename it");
            return;
        }
        RenameEdits.Name name = found.get();
        messages.askText("Rename the " + name.description() + " everywhere", name.text(), typed -> {
            String text = Names.tidy(typed);
            if (Names.isNoValue(text)) {
                messages.inform(
                        "Nothing was renamed", Names.quote(text) + " stands for no value. Choose another name.");
            } else if (!text.equals(name.text())
                    && name.isDefinedIn(document.contents().sheets())
                    && name.withText(text).isDefinedIn(document.contents().sheets())) {
                messages.inform(
                        "Nothing was renamed",
                        "There is already a " + name.withText(text).description() + ". Choose another name.");
            } else {
                document.apply(name.renameTo(text));
            }
        });
    }

    void sort(int position, boolean descending) {
        model.arrange(position, descending, model.order().filter());
        model.requests.send(ViewRequest.SCROLL_TO_TOP);
        model.select(CellSelection.cell(0, model.selection().column()));
    }

    /** Each click on a header goes on from ascending to descending to unsorted. */
    void cycleSort(int position) {
        boolean again = model.order().sortedBy() == position;
        sort(again && model.order().isDescending() ? RowOrder.UNSORTED : position, again);
    }

    void filter(String text) {
        model.arrange(model.order().sortedBy(), model.order().isDescending(), text);
        select(model.selection());
    }

    void showAll() {
        model.arrange(RowOrder.UNSORTED, false, "");
        select(model.selection());
    }

    /** Makes the order of the sort the order of the sheet. */
    void keepOrder() {
        document.apply(RowEdits.reorder(
                sheet,
                Arrays.stream(model.order().sorted(model.table())).boxed().toList()));
        sort(RowOrder.UNSORTED, false);
    }

    /** A new row has no place in a sorted or filtered view, so the view goes back to the sheet's own order. */
    private void changeRows(Edit edit, int first, int count) {
        CellSelection at = model.selection();
        model.arrange(RowOrder.UNSORTED, false, "");
        document.apply(edit);
        select(new CellSelection(first, at.column(), first + count - 1, at.farColumn()));
    }

    private List<Change> typedInto(int index, int position, String typed) {
        return List.of(new Change(
                index,
                position,
                CellEdits.normalise(typed, model.column(position), Locale.getDefault(Locale.Category.FORMAT))));
    }

    private List<Change> changes(CellSelection block, IntFunction<String> textAt) {
        return IntStream.rangeClosed(block.top(), block.bottom())
                .boxed()
                .flatMap(place -> IntStream.rangeClosed(block.left(), block.right())
                        .mapToObj(
                                position -> new Change(model.order().indexAt(place), position, textAt.apply(position))))
                .toList();
    }
}
