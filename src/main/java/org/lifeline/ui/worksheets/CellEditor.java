package org.lifeline.ui.worksheets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.edit.CellCompletions;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Nodes;

/**
 * The text field that lies over the cell being typed into, with its list of completions.
 *
 * <p>The list is not ControlsFX's auto-completion, whose pop-up takes Enter, Tab and Escape for itself and always selects
 * its first suggestion. Here one press must both end the edit and move on, and a new name must not become an old one.
 */
final class CellEditor {
    private static final int CHOICES_IN_VIEW = 8;
    private static final int MOST_CHOICES = 200;

    /**
     * What is being edited.
     *
     * @param replacing true if typing began the edit, so that the arrow keys leave the cell rather than move the caret
     * @param commit takes the text, if it changed
     */
    record Session(String original, boolean replacing, CellCompletions completions, Consumer<String> commit) {}

    private final TextField field = Nodes.styled(new TextField(), "cell-editor");
    private final ListView<String> choices = Nodes.styled(new ListView<String>(), "completions");
    private final Region host;
    private final Node grid;
    private @Nullable Session session;

    /** @param leave told the key that ended the edit, so that the selection moves as that key moves it */
    CellEditor(Region host, Node grid, Consumer<KeyEvent> leave) {
        this.host = host;
        this.grid = grid;
        for (Node node : nodes()) {
            node.setManaged(false);
            node.setVisible(false);
        }
        choices.setFocusTraversable(false);
        choices.setCellFactory(list -> new ChoiceCell());
        field.textProperty().addListener((changed, before, text) -> offer(text));
        field.focusedProperty().addListener((changed, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> press(key, leave));
    }

    /** What is being typed; empty between edits. */
    ObservableValue<Optional<String>> typing() {
        return Bindings.createObjectBinding(
                () -> field.isVisible() ? Optional.of(field.getText()) : Optional.empty(),
                field.textProperty(),
                field.visibleProperty());
    }

    List<Node> nodes() {
        return List.of(field, choices);
    }

    /** @param cell in the host's coordinates */
    void begin(Session started, String text, Bounds cell) {
        session = started;
        double width = Math.min(
                Math.max(cell.getWidth(), cell.getHeight() * Math.min(18, 4 + 0.3 * text.length())), host.getWidth());
        field.resizeRelocate(
                Math.max(0, Math.min(cell.getMinX(), host.getWidth() - width)),
                cell.getMinY(),
                width,
                cell.getHeight());
        field.setText(text);
        field.setVisible(true);
        field.requestFocus();
        field.end();
        choices.setFixedCellSize(cell.getHeight());
        offer(started.replacing() ? text : "");
    }

    void commit() {
        Session ended = end();
        if (ended != null && !field.getText().equals(ended.original())) {
            ended.commit().accept(field.getText());
        }
    }

    private @Nullable Session end() {
        Session ended = session;
        session = null;
        if (ended != null && field.getScene().getFocusOwner() == field) {
            grid.requestFocus();
        }
        field.setVisible(false);
        choices.setVisible(false);
        return ended;
    }

    private void press(KeyEvent key, Consumer<KeyEvent> leave) {
        KeyCode code = key.getCode();
        boolean vertical = code == KeyCode.UP || code == KeyCode.DOWN;
        boolean sideways = (code == KeyCode.LEFT || code == KeyCode.RIGHT) && session != null && session.replacing();
        if (code == KeyCode.ESCAPE
                || (code == KeyCode.Z && key.isShortcutDown() && !key.isShiftDown() && !field.isUndoable())) {
            end();
        } else if (vertical && choices.isVisible()) {
            int next = choices.getSelectionModel().getSelectedIndex() + (code == KeyCode.DOWN ? 1 : -1);
            choices.getSelectionModel()
                    .select(Math.max(0, Math.min(choices.getItems().size() - 1, next)));
            choices.scrollTo(Math.max(0, next - CHOICES_IN_VIEW + 2));
        } else if (code == KeyCode.ENTER || code == KeyCode.TAB || vertical || sideways) {
            accept(choices.isVisible() ? choices.getSelectionModel().getSelectedItem() : null);
            leave.accept(key);
        } else {
            return;
        }
        key.consume();
    }

    private void accept(@Nullable String choice) {
        if (choice != null) {
            field.setText(choice);
        }
        commit();
    }

    /** A fixed value completes by itself. A name does so only when it is picked, since pump_1 may be on its way to being new. */
    private void offer(String typed) {
        if (session == null) {
            return;
        }
        CellCompletions completions = session.completions();
        List<String> matches =
                completions.matching(typed).stream().limit(MOST_CHOICES).toList();
        choices.getItems().setAll(matches);
        choices.getSelectionModel().clearSelection();
        if (completions.fixed()
                && !typed.isBlank()
                && !matches.isEmpty()
                && Names.key(matches.get(0)).startsWith(Names.key(typed))) {
            choices.getSelectionModel().select(0);
        }
        choices.setVisible(!matches.isEmpty()
                && !matches.equals(List.of(typed))
                && (!typed.isEmpty() || field.getText().equals(session.original())));
        double rowHeight = choices.getFixedCellSize();
        double below = host.getHeight() - field.getLayoutY() - field.getHeight();
        double height = Math.min(
                Math.max(below, field.getLayoutY()), rowHeight * Math.min(CHOICES_IN_VIEW, matches.size()) + 2);
        double width = Math.max(
                field.getWidth(),
                rowHeight
                        * (1.5
                                + 0.3
                                        * Math.min(
                                                50,
                                                matches.stream()
                                                        .mapToInt(String::length)
                                                        .max()
                                                        .orElse(0))));
        choices.resizeRelocate(
                Math.max(0, Math.min(field.getLayoutX(), host.getWidth() - width)),
                height <= below ? field.getLayoutY() + field.getHeight() : field.getLayoutY() - height,
                width,
                height);
    }

    private final class ChoiceCell extends ListCell<String> {
        ChoiceCell() {
            setPrefWidth(0);
            // Taken before the list can take the focus, which would commit the half-typed text.
            addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
                accept(getItem());
                press.consume();
            });
        }

        @Override
        protected void updateItem(@Nullable String choice, boolean empty) {
            super.updateItem(choice, empty);
            setText(choice);
        }
    }
}
