package org.lifeline.ui;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.lifeline.analysis.Results;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.testing.ControllerTest;

/** The window's controllers, joined as in the window but with no views. */
abstract class ShellTest extends ControllerTest {
    static final String ENDLESS = "{\"NUM_SAMPLES\": 2000000000}";

    WindowController window;

    @BeforeEach
    void startShell() {
        window = new WindowController(document, services);
    }

    @AfterEach
    void stopShell() {
        window.runs.cancel();
        window.watcher.stop();
    }

    Results run() {
        window.runs.run();
        settle();
        return document.outcomeProperty().get().orElseThrow().run().results();
    }

    /** Waits for a dialog with this text, and presses one of its buttons. */
    void answer(String text, String button) {
        await(() -> messages.last().contains(text));
        messages.shown().clear();
        messages.answer(button);
    }

    List<String> values(Column column) {
        return document.contents().sheets().table(column.sheet()).entries().stream()
                .map(row -> row.typed(column))
                .toList();
    }

    static Edit rename(String component, String name) {
        return new RenameEdits.Name(RenameEdits.COMPONENT, component, "").renameTo(name);
    }
}
