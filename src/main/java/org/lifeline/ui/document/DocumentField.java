package org.lifeline.ui.document;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** A text field for one value of the document. It commits on Enter, on leaving, and before a save or a run. */
public final class DocumentField extends TextField {
    private final Consumer<String> entered;

    /** The document's value. */
    private String shown = "";

    public DocumentField(Document document, Consumer<String> entered) {
        this.entered = entered;
        document.addEditor(this::commit);
        setOnAction(event -> commit());
        focusedProperty().addListener((changed, before, focused) -> commit());
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            boolean redo = key.isShortcutDown()
                    && (key.getCode() == KeyCode.Y || (key.getCode() == KeyCode.Z && key.isShiftDown()));
            if (key.getCode() == KeyCode.ESCAPE) {
                setText(shown);
            } else if (redo && !isRedoable()) {
                document.redo();
                key.consume();
            } else if (!redo && key.isShortcutDown() && key.getCode() == KeyCode.Z && !isUndoable()) {
                document.undo();
                key.consume();
            }
        });
    }

    /** A field that shows and edits one setting. */
    public static DocumentField of(Document document, Setting setting) {
        DocumentField field = new DocumentField(
                document,
                text -> document.apply(Edit.ofSetting(setting, setting.textsIn(new ConfigValue.Scalar(text, true)))));
        field.setPromptText(String.join("; ", setting.defaults()));
        field.setTooltip(Nodes.tooltip(setting.help() + "\n" + setting.name()));
        Observables.follow(
                () -> field.show(String.join("; ", document.contents().texts(setting))), document.studyProperty());
        return field;
    }

    /** Text that is being typed is left alone unless the value itself has changed. */
    public void show(String value) {
        String line = value.replaceAll("\\p{Cntrl}", " ");
        if (!line.equals(shown)) {
            shown = line;
            setText(line);
        }
    }

    /** Hands in what has been typed, if anything. */
    public void commit() {
        String typed = getText();
        if (!typed.equals(shown)) {
            // Filling the field anew also empties its own undo list, so the next Ctrl+Z is the document's.
            setText("");
            setText(shown);
            entered.accept(typed);
            end();
        }
    }
}
