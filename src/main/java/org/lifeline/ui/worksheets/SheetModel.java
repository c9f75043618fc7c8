package org.lifeline.ui.worksheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.alternative.SheetDifference;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.topology.Topology;
import org.lifeline.model.value.Names;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.Signal;

/**
 * The state of one sheet: its table, the order of its rows, the selection and its cells' problems. A row's <i>place</i> is
 * where it is shown, and its <i>index</i> is where it is in the table. A column's <i>position</i> is the same in both.
 */
final class SheetModel {
    /** What the controller can ask of the grid. */
    enum ViewRequest {
        FOCUS,
        SCROLL_TO_SELECTION,
        SCROLL_TO_TOP,
        WIDEN_COLUMNS,
        RESET
    }

    private record Address(int index, int position) {}

    final Signal<ViewRequest> requests = new Signal<>();

    /** What is being typed into the active cell; empty between edits. */
    final ObjectProperty<Optional<String>> typing = new SimpleObjectProperty<>(Optional.empty());

    private final RowOrder order = new RowOrder();
    private final Map<Address, Problem> marks = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Table table;
    private Table base;
    /** Worked out when a cell is first drawn. */
    private @Nullable SheetDifference difference;

    private List<String> headers = List.of();
    private List<Optional<Column>> columns = List.of();
    private CellSelection selection = CellSelection.cell(0, 0);
    private Set<Integer> sharedRows = Set.of();
    private boolean appending;
    private boolean differs;

    SheetModel(SheetName sheet) {
        table = Table.missing(sheet);
        base = table;
        show(table, table);
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    Table table() {
        return table;
    }

    RowOrder order() {
        return order;
    }

    /** The table's headers, then those of the columns that it could have. */
    List<String> headers() {
        return headers;
    }

    Optional<Column> column(int position) {
        return columns.get(position);
    }

    CellSelection selection() {
        return selection;
    }

    SheetCell cell(int place, int position) {
        return table.cell(order.indexAt(place), position);
    }

    Optional<Problem> problem(int place, int position) {
        return Optional.ofNullable(marks.get(new Address(order.indexAt(place), position)));
    }

    /** In words, if the active alternative changes the cell or adds its row. */
    Optional<String> change(int place, int position) {
        if (!differs) {
            return Optional.empty();
        }
        if (difference == null) {
            difference = new SheetDifference(base, table);
        }
        int index = order.indexAt(place);
        return difference.isAdded(index)
                ? Optional.of("This alternative adds the row.")
                : difference
                        .baseText(index, position)
                        .map(text -> "This alternative changes the cell. The base has "
                                + (text.isEmpty() ? "nothing here" : Names.quote(text)) + ".");
    }

    /** The index of the row that holds the active cell. */
    int activeIndex() {
        return order.indexAt(selection.row());
    }

    /** Such as "11 of 20,000 rows". */
    String rowCount() {
        int all = table.rows().size();
        return (order.size() < all ? String.format(Locale.ROOT, "%,d of ", order.size()) : "")
                + Names.count(all, "row");
    }

    /** The table's rows that the selection touches. */
    SortedSet<Integer> selectedIndices() {
        return IntStream.rangeClosed(selection.top(), Math.min(selection.bottom(), order.size() - 1))
                .mapToObj(order::indexAt)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** What the selected rows stand for on the diagram. */
    Selection selectedOnDiagram() {
        SortedSet<Integer> indices = selectedIndices();
        return new Selection(Topology.componentsIn(table, indices), Topology.linksIn(table, indices));
    }

    /** Follows a selection that was made elsewhere: marks its rows, and goes to the first. */
    void follow(Selection shared) {
        sharedRows = table.entries().stream()
                .filter(row -> shared.isNamedBy(row))
                .map(RowView::index)
                .collect(Collectors.toSet());
        int[] places = IntStream.range(0, order.size())
                .filter(place -> sharedRows.contains(order.indexAt(place)))
                .toArray();
        if (places.length > 0) {
            int last = places[places.length - 1];
            selection = new CellSelection(
                    places[0],
                    selection.column(),
                    last - places[0] == places.length - 1 ? last : places[0],
                    selection.column());
        }
        select(selection);
    }

    /** True if the row is in a selection that was made elsewhere, which need not be one block. */
    boolean isShared(int place) {
        return sharedRows.contains(order.indexAt(place));
    }

    void forgetShared() {
        sharedRows = Set.of();
    }

    /** @param base the same table, unless an alternative changes it */
    void show(Table shown, Table base) {
        table = shown;
        this.base = base;
        differs = !base.equals(shown);
        difference = null;
        headers = shown.offeredHeaders();
        columns = IntStream.range(0, headers.size())
                .mapToObj(shown.withHeaders(headers)::columnAt)
                .toList();
        order.follow(shown, appending);
        select(selection);
    }

    /** Runs an edit whose new rows, if any, go at the end and are to stay in view there. */
    void whileAppending(Runnable edit) {
        appending = true;
        edit.run();
        appending = false;
    }

    void arrange(int sortedBy, boolean descending, String filter) {
        int active = activeIndex();
        order.arrange(table, sortedBy, descending, filter);
        select(CellSelection.cell(order.placeOf(active).orElse(0), selection.column()));
    }

    void select(CellSelection block) {
        selection = block.within(order.size(), headers.size() - 1);
        listeners.forEach(Runnable::run);
    }

    /** Errors come first in the list, so they win a cell that also has a warning. */
    void mark(List<Problem> problems) {
        marks.clear();
        for (Problem problem : problems) {
            if (problem.sheet() == table.name()) {
                positionOf(problem)
                        .ifPresent(position -> problem.places()
                                .forEach(place -> marks.putIfAbsent(
                                        new Address(place.row() - table.rowNumber(0), position), problem)));
            }
        }
        select(selection);
    }

    OptionalInt positionOf(Problem problem) {
        String header = Objects.requireNonNullElse(problem.column(), "");
        Optional<Column> column = table.name().column(header);
        return IntStream.range(0, columns.size())
                .filter(position -> column.isPresent()
                        ? columns.get(position).equals(column)
                        : !header.isEmpty() && Names.tidy(headers.get(position)).equals(header))
                .findFirst();
    }
}
