package org.lifeline.ui.worksheets;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;

/** One sheet's grid and cell editor, with the keys and the mouse of a spreadsheet. */
final class SheetView extends StackPane {
    private final SheetController controller;
    private final SheetModel model;
    private final SheetGrid grid;
    private final CellEditor editor;

    /** The column at which a run of Tabs began, which Enter returns to; -1 outside such a run. */
    private int tabbedFrom = -1;

    private boolean dragging;

    SheetView(SheetController controller, ReadOnlyDoubleProperty zoom) {
        this.controller = controller;
        model = controller.model();
        setId(model.table().name().tabName());
        setMinSize(0, 0);
        grid = new SheetGrid(model, zoom, controller::cycleSort);
        editor = new CellEditor(this, grid, this::navigate);
        getChildren().add(grid);
        getChildren().addAll(editor.nodes());
        model.typing.bind(editor.typing());
        model.requests.listen(this::carryOut);
        grid.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        grid.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        grid.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        grid.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        grid.addEventFilter(ScrollEvent.ANY, scroll -> editor.commit());
    }

    SheetGrid grid() {
        return grid;
    }

    void commitTyping() {
        editor.commit();
    }

    private void carryOut(SheetModel.ViewRequest request) {
        switch (request) {
            case FOCUS -> {
                getScene().getRoot().layout();
                grid.requestFocus();
            }
            case SCROLL_TO_SELECTION ->
                grid.reveal(model.selection().farRow(), model.selection().farColumn());
            case SCROLL_TO_TOP -> grid.scrollTo(0);
            case WIDEN_COLUMNS -> grid.fitColumns(true);
            case RESET -> {
                grid.scrollTo(0);
                grid.scrollToColumnIndex(0);
                grid.fitColumns(false);
            }
        }
    }

    /** Opens the active cell with its text in it, and its list if it has one. */
    private void editCell() {
        begin(Optional.empty());
    }

    private void begin(Optional<String> firstCharacter) {
        CellSelection at = model.selection();
        int index = model.activeIndex();
        String original = model.cell(at.row(), at.column()).text();
        grid.reveal(at.row(), at.column());
        Bounds cell = grid.nodeOf(at.row(), at.column())
                .map(node -> sceneToLocal(node.localToScene(node.getLayoutBounds())))
                .orElse(new BoundingBox(0, 0, 8 * grid.getFixedCellSize(), grid.getFixedCellSize()));
        // A text field holds no line breaks, so they are shown as a sign and put back afterwards.
        String editable = original.replace('\n', '\u21b5');
        editor.begin(
                new CellEditor.Session(
                        editable,
                        firstCharacter.isPresent(),
                        controller.completions(),
                        text -> controller.enter(index, at.column(), text.replace('\u21b5', '\n'))),
                firstCharacter.orElse(editable),
                cell);
    }

    private void typed(KeyEvent key) {
        // AltGr arrives as Ctrl and Alt together.
        boolean command = key.isMetaDown()
                || (key.isControlDown() != key.isAltDown()
                        && !(key.isAltDown()
                                && System.getProperty("os.name", "").startsWith("Mac")));
        String character = key.getCharacter();
        if (!command
                && !character.isEmpty()
                && !Character.isISOControl(character.charAt(0))
                && !(character.equals(" ") && key.isShiftDown())) {
            begin(Optional.of(character));
            key.consume();
        }
    }

    private void press(KeyEvent key) {
        CellSelection at = model.selection();
        int lastColumn = model.headers().size() - 1;
        if (key.getCode() == KeyCode.F2 || (key.isAltDown() && !key.isShiftDown() && key.getCode() == KeyCode.DOWN)) {
            editCell();
        } else if ((key.getCode() == KeyCode.DELETE && !key.isShortcutDown()) || key.getCode() == KeyCode.BACK_SPACE) {
            controller.clear();
        } else if (key.getCode() == KeyCode.SPACE && key.isShiftDown()) {
            model.select(new CellSelection(at.row(), 0, at.farRow(), lastColumn));
        } else if (key.getCode() == KeyCode.SPACE && key.isShortcutDown()) {
            model.select(new CellSelection(0, at.column(), model.order().size() - 1, at.farColumn()));
        } else if (key.getCode() == KeyCode.A && key.isShortcutDown() && !key.isAltDown()) {
            controller.selectAll();
        } else if (key.isAltDown() || !navigate(key)) {
            passOn(key);
            return;
        }
        key.consume();
    }

    /** The table view would swallow these keys, so the menu's shortcuts are given them first. */
    private void passOn(KeyEvent key) {
        if (key.getCode().isNavigationKey()) {
            getScene().getAccelerators().entrySet().stream()
                    .filter(entry -> entry.getKey().match(key))
                    .findFirst()
                    .ifPresent(entry -> entry.getValue().run());
            key.consume();
        }
    }

    /** Moves or stretches the selection; false if the key does neither. */
    private boolean navigate(KeyEvent key) {
        CellSelection at = model.selection();
        boolean stretch = key.isShiftDown() && key.getCode().isNavigationKey();
        boolean far = key.isShortcutDown();
        int row = stretch ? at.farRow() : at.row();
        int column = stretch ? at.farColumn() : at.column();
        int lastRow = model.order().size() - 1;
        int lastColumn = model.headers().size() - 1;
        int step = key.isShiftDown() ? -1 : 1;
        CellSelection to = switch (key.getCode()) {
            case UP -> CellSelection.cell(far ? 0 : row - 1, column);
            case DOWN -> CellSelection.cell(far ? Math.max(row, lastRow) : row + 1, column);
            case LEFT -> CellSelection.cell(row, far ? 0 : column - 1);
            case RIGHT -> CellSelection.cell(row, far ? lastColumn : column + 1);
            case HOME -> CellSelection.cell(far ? 0 : row, 0);
            case END -> CellSelection.cell(far ? lastRow : row, lastColumn);
            case PAGE_UP -> far ? null : CellSelection.cell(row - grid.rowsInView(), column);
            case PAGE_DOWN -> far ? null : CellSelection.cell(row + grid.rowsInView(), column);
            case ENTER -> CellSelection.cell(row + step, tabbedFrom < 0 ? column : tabbedFrom);
            case TAB ->
                far
                        ? null
                        : CellSelection.cell(
                                row + Math.floorDiv(column + step, lastColumn + 1),
                                Math.floorMod(column + step, lastColumn + 1));
            default -> null;
        };
        if (to == null) {
            return false;
        }
        tabbedFrom = key.getCode() != KeyCode.TAB || to.row() != row ? -1 : tabbedFrom < 0 ? column : tabbedFrom;
        controller.select(stretch ? at.reaching(to.row(), to.column()) : to);
        return true;
    }

    private void press(MouseEvent press) {
        editor.commit();
        grid.requestFocus();
        Optional<GridCell> hit = Stream.iterate(
                        press.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .filter(GridCell.class::isInstance)
                .map(GridCell.class::cast)
                .filter(GridCell::isInUse)
                .findFirst();
        dragging = hit.isPresent() && press.isPrimaryButtonDown();
        hit.ifPresent(cell -> {
            CellSelection at = model.selection();
            boolean wholeRow = cell.position() == GridCell.ROW_NUMBER;
            int row = cell.getIndex();
            boolean onArrow = cell.getGraphic() != null
                    && cell.getGraphic()
                            .getLayoutBounds()
                            .contains(cell.getGraphic().sceneToLocal(press.getSceneX(), press.getSceneY()));
            tabbedFrom = -1;
            press.consume();
            if (press.isSecondaryButtonDown() && at.contains(row, Math.max(0, cell.position()))) {
                return;
            }
            CellSelection from = press.isShiftDown() ? at : CellSelection.cell(row, cell.position());
            model.select(
                    wholeRow
                            ? new CellSelection(
                                    from.row(), 0, row, model.headers().size() - 1)
                            : from.reaching(row, cell.position()));
            if (!wholeRow && press.isPrimaryButtonDown() && (press.getClickCount() == 2 || onArrow)) {
                dragging = false;
                editCell();
            }
        });
    }

    /** Dragging beyond an edge scrolls, a cell at a time. */
    private void drag(MouseEvent drag) {
        if (!dragging) {
            return;
        }
        CellSelection at = model.selection();
        Point2D point = grid.sceneToLocal(drag.getSceneX(), drag.getSceneY());
        int down = point.getY() > grid.getHeight() ? 1 : point.getY() < grid.getFixedCellSize() ? -1 : 0;
        int across = point.getX() > grid.getWidth() - 4 ? 1 : point.getX() < 0 ? -1 : 0;
        if (down != 0 || across != 0) {
            controller.select(at.reaching(at.farRow() + down, at.farColumn() + across));
        } else {
            grid.nodeAt(drag.getSceneX(), drag.getSceneY())
                    .ifPresent(cell -> model.select(at.reaching(
                            cell.getIndex(),
                            cell.position() == GridCell.ROW_NUMBER && at.column() == 0
                                    ? at.farColumn()
                                    : cell.position())));
        }
        drag.consume();
    }
}
