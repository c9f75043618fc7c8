package org.lifeline.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.event.EventType;
import javafx.scene.control.Button;
import javafx.scene.control.TableCell;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.ui.control.Nodes;

/** Drives the worksheets as a user does. */
abstract class EditingTest extends WindowTest {
    void showSheet(SheetName sheet) {
        interact(lookup("#" + sheet.tabName() + "-tab").queryAs(ToggleButton.class)::fire);
    }

    /** Types text; a tab or a line break in it presses Tab or Enter. */
    void keys(String text) {
        interact(() -> text.chars().forEach(key -> {
            if (key == '\t' || key == '\n') {
                send(KeyEvent.KEY_PRESSED, "", key == '\t' ? KeyCode.TAB : KeyCode.ENTER);
            } else {
                send(KeyEvent.KEY_TYPED, Character.toString(key), KeyCode.UNDEFINED);
            }
        }));
    }

    void keys(KeyCode... codes) {
        interact(() -> Arrays.stream(codes).forEach(code -> send(KeyEvent.KEY_PRESSED, "", code)));
    }

    /** Straight to the node that has the focus, since the robot waits for several frames after each key. */
    private void send(EventType<KeyEvent> type, String character, KeyCode code) {
        stage.getScene().getFocusOwner().fireEvent(new KeyEvent(type, character, "", code, false, false, false, false));
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    void paste(String text) {
        interact(() -> Nodes.copyText(text));
        shortcut(KeyCode.V);
    }

    /** The node that shows a cell of the sheet in view, by its place from 0. */
    TableCell<?, ?> cell(SheetName sheet, int place, int position) {
        return cells(sheet, position).stream()
                .filter(cell -> cell.getIndex() == place)
                .findFirst()
                .orElseThrow();
    }

    /** A column's cells that are in view, from the top. Position -1 is the row numbers. */
    List<TableCell<?, ?>> cells(SheetName sheet, int position) {
        interact(() -> stage.getScene().getRoot().layout());
        return lookup("#" + sheet.tabName() + " .table-cell").queryAll().stream()
                .<TableCell<?, ?>>map(TableCell.class::cast)
                .filter(cell -> cell.getParent().isVisible()
                        && cell.getIndex() >= 0
                        && cell.getIndex() < cell.getTableView().getItems().size()
                        && cell.getTableView().getColumns().indexOf(cell.getTableColumn()) == position + 1)
                .sorted(Comparator.comparingInt(TableCell::getIndex))
                .toList();
    }

    List<String> values(Column column) {
        return document().contents().sheets().table(column.sheet()).entries().stream()
                .map(row -> row.typed(column))
                .toList();
    }

    void awaitChecks() {
        await(() -> !document().checkingProperty().get());
    }

    /** Presses a button of the dialog that is about to show. */
    void answer(String label) {
        Callable<Optional<Button>> button = () -> lookup(".dialog-pane .button").queryAllAs(Button.class).stream()
                .filter(each -> each.getText().equals(label))
                .findFirst();
        await(() -> button.call().isPresent());
        interact(() -> {
            button.call().orElseThrow().fire();
            return null;
        });
        interact(stage::requestFocus);
    }

    void save() {
        shortcut(KeyCode.S);
        await(() -> !document().unsavedProperty().get() && text("#status").startsWith("Saved"));
    }
}
