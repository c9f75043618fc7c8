package org.lifeline.ui.control;

import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.textfield.TextFields;

/** Text fields for finding and filtering, with a button that clears them. */
public final class SearchFields {
    private SearchFields() {}

    /** @param escaped run on Escape, to give the focus back to what is being searched */
    public static TextField create(String id, String prompt, Runnable escaped) {
        TextField field = Nodes.named(TextFields.createClearableTextField(), id);
        field.getStylesheets().add(Appearance.stylesheet("search-field"));
        field.setPromptText(prompt);
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                escaped.run();
            }
        });
        return field;
    }
}
