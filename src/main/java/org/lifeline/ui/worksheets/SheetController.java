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
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.CellEdits.Change;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.paste.Paste;
import org.lifeline.model.paste.TabSeparated;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.SizeLimits;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Messages;

/** Turns what the user does to the selected cells and rows of one sheet into edits of the document. */
final class SheetController {
    private final SheetModel state;
    private final Document document;
    private final Messages messages;
    private final SheetGrid grid;
    private final SheetName sheet;

    SheetController(SheetModel state, Document document, Messages messages, SheetGrid grid) {
        this.state = state;
        this.document = document;
        this.messages = messages;
        this.grid = grid;
        sheet = state.table().name();
    }

    void select(CellSelection block) {
        state.select(block);
        grid.reveal(state.selection().farRow(), state.selection().farColumn());
    }

    void selectAll() {
        state.select(new CellSelection(
                0,
                0,
                state.order().size() - 1,
                Math.max(0, state.table().headers().size() - 1)));
    }

    /** Selects a cell of the table, lifting the filter if that hides it. */
    void goTo(int index, int position) {
        if (state.order().placeOf(index).isEmpty()) {
            filter("");
        }
        select(CellSelection.cell(state.order().placeOf(index).orElse(0), position));
        grid.requestFocus();
    }

    void enter(int index, int position, String typed) {
        String text = CellEdits.normalise(typed, state.column(position), Locale.getDefault(Locale.Category.FORMAT));
        String header = state.headers().get(position);
        state.whileAppending(() -> document.apply(CellEdits.type(
                "Edit " + (header.isBlank() ? "cell" : Names.brief(header)),
                sheet,
                List.of(new Change(index, position, text)))));
        grid.fitColumns(true);
    }

    void clear() {
        document.apply(CellEdits.set("Clear cells", sheet, changes(state.selection(), position -> "")));
    }

    /** Numbers get the decimal mark of the user's locale, or their Excel would take 1.5 for a date. */
    void copy() {
        CellSelection at = state.selection();
        char mark = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
        Nodes.copyText(TabSeparated.format(IntStream.rangeClosed(at.top(), at.bottom())
                .mapToObj(place -> IntStream.rangeClosed(at.left(), at.right())
                        .mapToObj(position -> {
                            String text = state.cell(place, position).text();
                            OptionalDouble number = state.column(position)
                                            .filter(Column::isNumeric)
                                            .isPresent()
                                    ? Numbers.parse(text)
                                    : OptionalDouble.empty();
                            return number.isPresent()
                                    ? Numbers.exact(number.getAsDouble()).replace('.', mark)
                                    : text;
                        })
                        .toList())
                .toList()));
    }

    void cut() {
        copy();
        document.apply(CellEdits.set("Cut", sheet, changes(state.selection(), position -> "")));
    }

    void paste() {
        List<List<String>> block = TabSeparated.parse(Nodes.pastedText());
        CellSelection at = state.selection();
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
                        sheet, row -> state.order().indexAt(at.top() + row), at.left(), at.height(), at.width()),
                Locale.getDefault(Locale.Category.FORMAT));
        state.whileAppending(() -> document.apply(paste.edit()));
        state.select(
                new CellSelection(at.top(), paste.first(), at.top() + Math.max(0, paste.rows() - 1), paste.last()));
        grid.fitColumns(true);
        messages.status("Pasted " + Names.count(paste.rows(), "row")
                + (paste.unusedHeaders().isEmpty()
                        ? ""
                        : ". Added as your own columns, which the model does not use: "
                                + Names.brief(String.join(", ", paste.unusedHeaders()))));
    }

    /** Copies the block's top row down through it, or the row above into a block that is one row high. */
    void fillDown() {
        CellSelection at = state.selection();
        int source = at.height() == 1 ? at.top() - 1 : at.top();
        if (source >= 0) {
            List<Change> changes = changes(
                    new CellSelection(source + 1, at.left(), at.bottom(), at.right()),
                    position -> state.cell(source, position).text());
            state.whileAppending(() -> document.apply(CellEdits.set("Fill down", sheet, changes)));
        }
    }

    void insertRows() {
        int count = state.selection().height();
        int index = state.order().indexAt(state.selection().top());
        changeRows(RowEdits.insert(sheet, index, count), index, count);
    }

    void duplicateRows() {
        SortedSet<Integer> indices = state.selectedIndices();
        if (!indices.isEmpty()) {
            changeRows(RowEdits.duplicate(sheet, indices), indices.last() + 1, indices.size());
        }
    }

    void moveRows(int direction) {
        SortedSet<Integer> indices = state.selectedIndices();
        if (!state.order().isPlain()) {
            messages.status("Clear the sort and the filter to move rows");
        } else if (!indices.isEmpty()
                && indices.first() + direction >= 0
                && indices.last() + direction < state.order().size()) {
            changeRows(
                    RowEdits.move(sheet, indices.first(), indices.last(), direction),
                    indices.first() + direction,
                    indices.size());
        }
    }

    void deleteRows() {
        SortedSet<Integer> indices = state.selectedIndices();
        Consumer<Edit> delete = edit -> {
            document.apply(edit);
            select(CellSelection.cell(state.selection().top(), state.selection().column()));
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
        CellSelection at = state.selection();
        Optional<RenameEdits.Name> found = state.column(at.column())
                .flatMap(column ->
                        RenameEdits.nameAt(state.table(), state.order().indexAt(at.row()), column));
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
        state.arrange(position, descending, state.order().filter());
        grid.scrollTo(0);
        state.select(CellSelection.cell(0, state.selection().column()));
    }

    void filter(String text) {
        state.arrange(state.order().sortedBy(), state.order().isDescending(), text);
        select(state.selection());
    }

    void showAll() {
        state.arrange(RowOrder.UNSORTED, false, "");
        select(state.selection());
    }

    /** Makes the order of the sort the order of the sheet. */
    void keepOrder() {
        document.apply(RowEdits.reorder(
                sheet,
                Arrays.stream(state.order().sorted(state.table())).boxed().toList()));
        sort(RowOrder.UNSORTED, false);
    }

    /** A new row has no place in a sorted or filtered view, so the view goes back to the sheet's own order. */
    private void changeRows(Edit edit, int first, int count) {
        CellSelection at = state.selection();
        state.arrange(RowOrder.UNSORTED, false, "");
        document.apply(edit);
        select(new CellSelection(first, at.column(), first + count - 1, at.farColumn()));
    }

    private List<Change> changes(CellSelection block, IntFunction<String> textAt) {
        return IntStream.rangeClosed(block.top(), block.bottom())
                .boxed()
                .flatMap(place -> IntStream.rangeClosed(block.left(), block.right())
                        .mapToObj(
                                position -> new Change(state.order().indexAt(place), position, textAt.apply(position))))
                .toList();
    }
}
