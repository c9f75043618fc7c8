package org.lifeline.testing;

import java.util.List;
import org.lifeline.model.sheet.Column;
import org.lifeline.ui.document.Selection;

/** For the controllers that edit the worksheets. */
public abstract class EditingControllerTest extends ControllerTest {
    /** A column of the open document, as typed. */
    protected final List<String> values(Column column) {
        return document.contents().sheets().table(column.sheet()).entries().stream()
                .map(row -> row.typed(column))
                .toList();
    }

    protected final Selection selection() {
        return document.selectionProperty().get();
    }

    protected final void select(String... ids) {
        document.selectionProperty().set(Selection.of(List.of(ids)));
    }

    protected final String status() {
        return messages.statusProperty().get();
    }
}
