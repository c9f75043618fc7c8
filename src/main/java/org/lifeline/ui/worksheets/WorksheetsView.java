package org.lifeline.ui.worksheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.StudyReview;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** The Worksheets page: a tab for each sheet, the tools, the table editor and the bar about the active cell. */
public final class WorksheetsView extends BorderPane {
    private final Document document;
    private final Messages messages;
    private final List<SheetView> editors = new ArrayList<>();
    private final List<ToggleButton> tabs = new ArrayList<>();
    private final ObjectProperty<SheetName> showing = new SimpleObjectProperty<>(SheetName.COMPONENT_LIST);
    private final BooleanExpression hidden;
    private final SheetActions actions;
    private final TextField find = Nodes.named(new TextField(), "find");
    private final TextField filter = Nodes.named(new TextField(), "filter");
    private final Label count = Nodes.named(Nodes.whole(Nodes.label("", "muted")), "row-count");
    private final BooleanProperty sorted = new SimpleBooleanProperty();
    private final CellBar cellBar = new CellBar();
    private final ObjectProperty<Optional<ActiveCurve>> activeCurve = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<String>> typedCurve;
    private Selection shared = Selection.NONE;
    private boolean following;

    public WorksheetsView(Document document, Services services) {
        this.document = document;
        messages = services.messages();
        hidden = visibleProperty().not().or(document.closedProperty());
        actions = new SheetActions(document, this::current, hidden);
        StackPane stack = new StackPane();
        ContextMenu menu = new ContextMenu(actions.contextItems().toArray(MenuItem[]::new));
        for (SheetName sheet : SheetName.values()) {
            SheetView editor = new SheetView(sheet, document, services);
            editor.state().onChange(this::describe);
            editor.state().onChange(() -> shareSelection(editor.state()));
            editor.grid().setContextMenu(menu);
            editors.add(editor);
            stack.getChildren().add(Nodes.shownWhen(showing.isEqualTo(sheet), editor));
            tabs.add(tab(sheet));
        }
        typedCurve = editors.get(SheetName.COMP_TYPE_DMG_ALGO.ordinal()).typing();
        typedCurve.addListener((changed, before, after) -> shareCurve());
        editors.get(SheetName.COMP_TYPE_DMG_ALGO.ordinal()).state().onChange(this::shareCurve);
        showing.addListener((changed, before, after) -> shareCurve());
        setTop(new VBox(Nodes.styled(new HBox(tabs.toArray(Node[]::new)), "sheet-tabs", "worksheet-tabs"), tools()));
        setCenter(stack);
        setBottom(cellBar);
        setMinSize(0, 0);

        document.studyProperty()
                .addListener((changed, before, after) -> editors.forEach(editor -> editor.state()
                        .show(document.contents()
                                .sheets()
                                .table(editor.state().table().name()))));
        document.reviewProperty()
                .addListener((changed, before, after) ->
                        mark(after.map(StudyReview::problems).orElse(List.of())));
        document.openingProperty().addListener((changed, before, after) -> startAfresh());
        visibleProperty().addListener((changed, before, visible) -> {
            if (visible) {
                followSelection();
            }
            focusGrid();
        });
        show(showing.get());
    }

    /** The active row while the damage curves are the sheet in front, whether or not this page is. */
    public ObservableValue<Optional<ActiveCurve>> activeCurve() {
        return activeCurve;
    }

    public List<MenuItem> editItems() {
        List<MenuItem> items = new ArrayList<>(actions.cellItems());
        items.add(new SeparatorMenuItem());
        items.add(new Action("find", "Find", find::requestFocus)
                .shortcut("Shortcut+F")
                .disabledWhen(hidden)
                .menuItem());
        items.add(new Action("find-next", "Find Next", this::findNext)
                .shortcut("F3")
                .disabledWhen(hidden)
                .menuItem());
        items.add(new Action("filter", "Filter Rows", filter::requestFocus)
                .shortcut("Shortcut+Shift+L")
                .disabledWhen(hidden)
                .menuItem());
        items.addAll(actions.sortItems());
        return items;
    }

    public List<MenuItem> viewItems() {
        IntConsumer turn =
                by -> show(SheetName.values()[Math.floorMod(showing.get().ordinal() + by, tabs.size())]);
        return List.of(
                new Action("next-sheet", "Next Sheet", () -> turn.accept(1))
                        .shortcut("Shortcut+Page Down")
                        .disabledWhen(hidden)
                        .menuItem(),
                new Action("previous-sheet", "Previous Sheet", () -> turn.accept(-1))
                        .shortcut("Shortcut+Page Up")
                        .disabledWhen(hidden)
                        .menuItem());
    }

    /** Goes to a problem's cell or, if it is there already, to the next cell with the same problem. */
    public void reveal(Problem problem) {
        show(Objects.requireNonNull(problem.sheet()));
        SheetModel state = current().state();
        List<Integer> indices = problem.places().stream()
                .filter(place -> place.row() > 0)
                .map(place -> place.row() - state.table().rowNumber(0))
                .toList();
        int position = state.positionOf(problem).orElse(0);
        int here = state.selection().column() == position
                ? indices.indexOf(state.order().indexAt(state.selection().row()))
                : -1;
        current().controller().goTo(indices.isEmpty() ? 0 : indices.get((here + 1) % indices.size()), position);
    }

    /** The shared selection follows the sheet's only when the user moves that, and not as the sheet is merely redrawn. */
    private void shareSelection(SheetModel state) {
        Selection things = state.selectedThings();
        if (!hidden.get() && !following && state.equals(current().state()) && !things.equals(shared)) {
            shared = things;
            editors.forEach(editor -> editor.state().forgetShared());
            document.selectionProperty().set(things);
        }
    }

    private void shareCurve() {
        SheetModel state = current().state();
        int index = state.order().indexAt(state.selection().row());
        int position = state.selection().column();
        activeCurve.set(
                showing.get() != SheetName.COMP_TYPE_DMG_ALGO
                        ? Optional.empty()
                        : Optional.of(new ActiveCurve(
                                typedCurve
                                        .getValue()
                                        .map(text -> CellEdits.apply(
                                                state.table(),
                                                List.of(new CellEdits.Change(
                                                        index,
                                                        position,
                                                        CellEdits.normalise(
                                                                text,
                                                                state.column(position),
                                                                Locale.getDefault(Locale.Category.FORMAT))))))
                                        .orElse(state.table()),
                                index)));
    }

    private void followSelection() {
        Selection things = document.selectionProperty().get();
        if (things.equals(shared) || things.equals(Selection.NONE)) {
            return;
        }
        following = true;
        editors.forEach(editor -> editor.state().follow(things));
        show(things.components().isEmpty() ? SheetName.COMPONENT_CONNECTIONS : SheetName.COMPONENT_LIST);
        current().controller().select(current().state().selection());
        shared = current().state().selectedThings();
        following = false;
    }

    private SheetView current() {
        return editors.get(showing.get().ordinal());
    }

    private void show(SheetName sheet) {
        document.commitTyping();
        showing.set(sheet);
        IntStream.range(0, tabs.size()).forEach(index -> tabs.get(index).setSelected(index == sheet.ordinal()));
        if (getScene() != null) {
            getScene().getRoot().layout();
        }
        describe();
        shareSelection(current().state());
        focusGrid();
    }

    private void focusGrid() {
        if (!hidden.get()) {
            current().grid().requestFocus();
        }
    }

    private void startAfresh() {
        shared = Selection.NONE;
        for (SheetView editor : editors) {
            editor.state().arrange(RowOrder.UNSORTED, false, "");
            editor.state().select(CellSelection.cell(0, 0));
            editor.grid().scrollTo(0);
            editor.grid().scrollToColumnIndex(0);
            editor.grid().fitColumns(false);
        }
        show(SheetName.COMPONENT_LIST);
    }

    private ToggleButton tab(SheetName sheet) {
        ToggleButton tab = Nodes.named(new ToggleButton(sheet.tabName()), sheet.tabName() + "-tab");
        tab.setMnemonicParsing(false);
        tab.setFocusTraversable(false);
        tab.setTooltip(new Tooltip(sheet.title()));
        tab.setOnAction(event -> show(sheet));
        return tab;
    }

    private HBox tools() {
        find.setPromptText("Find in all sheets");
        find.setOnAction(event -> findNext());
        filter.setPromptText("Filter rows");
        filter.setOnAction(event -> focusGrid());
        filter.textProperty().addListener((changed, before, text) -> {
            if (!text.equals(current().state().order().filter())) {
                current().controller().filter(text);
            }
        });
        Stream.of(find, filter)
                .forEach(field -> field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
                    if (key.getCode() == KeyCode.ESCAPE) {
                        focusGrid();
                    }
                }));
        HBox tools = Nodes.styled(
                Nodes.bar(
                        actions.insert.flatButton("Insert"),
                        actions.duplicate.flatButton("Duplicate"),
                        actions.delete.flatButton("Delete"),
                        actions.moveUp.flatButton(""),
                        actions.moveDown.flatButton(""),
                        new Separator(Orientation.VERTICAL),
                        actions.fillDown.flatButton("Fill down"),
                        actions.rename.flatButton("Rename"),
                        Nodes.spacer(),
                        Nodes.shownWhen(sorted, actions.keepOrder.button("Keep order")),
                        count,
                        filter,
                        find),
                "sheet-tools");
        // In a narrow window the buttons keep their icons and drop their words.
        for (Node node : tools.getChildren()) {
            if (node instanceof Button button && button.getGraphic() != null) {
                button.contentDisplayProperty()
                        .bind(widthProperty()
                                .map(width -> width.doubleValue()
                                                < 75 * button.getFont().getSize()
                                        ? ContentDisplay.GRAPHIC_ONLY
                                        : ContentDisplay.LEFT));
            }
        }
        return tools;
    }

    private void describe() {
        SheetModel state = current().state();
        int all = state.table().rows().size();
        count.setText((state.order().size() < all
                        ? String.format(Locale.ROOT, "%,d of ", state.order().size())
                        : "")
                + Names.count(all, "row"));
        sorted.set(state.order().sortedBy() != RowOrder.UNSORTED);
        if (!filter.getText().equals(state.order().filter())) {
            filter.setText(state.order().filter());
        }
        cellBar.show(state);
    }

    private void mark(List<Problem> problems) {
        for (SheetName sheet : SheetName.values()) {
            editors.get(sheet.ordinal()).state().mark(problems);
            tabs.get(sheet.ordinal())
                    .setGraphic(problems.stream()
                            .filter(problem -> problem.sheet() == sheet)
                            .findFirst()
                            .map(Nodes::severityIcon)
                            .orElse(null));
        }
    }

    /** Searches on from the active cell, through the other sheets, and round to it again. */
    private void findNext() {
        document.commitTyping();
        String text = find.getText();
        boolean typing = find.isFocused();
        for (int turn = 0; turn <= editors.size() && !text.isEmpty(); turn++) {
            SheetView editor = editors.get((showing.get().ordinal() + turn) % editors.size());
            SheetModel state = editor.state();
            int width = state.headers().size();
            int from = turn == 0
                    ? state.selection().row() * width + state.selection().column() + 1
                    : 0;
            OptionalInt hit = IntStream.range(from, state.order().size() * width)
                    .filter(cell -> RowOrder.holds(state.cell(cell / width, cell % width), text))
                    .findFirst();
            if (hit.isPresent()) {
                show(state.table().name());
                editor.controller().select(CellSelection.cell(hit.getAsInt() / width, hit.getAsInt() % width));
                if (typing) {
                    find.requestFocus();
                }
                messages.status("");
                return;
            }
        }
        messages.status(text.isEmpty() ? "Type what to find" : "No cell in view holds " + Names.quote(text));
    }
}
