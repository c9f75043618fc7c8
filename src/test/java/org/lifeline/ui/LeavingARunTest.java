package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class LeavingARunTest extends EditingTest {
    private void declined() {
        await(() -> isShowing("#message"));
        assertThat(text("#message")).contains("Cancel lets it go on");
        answer("Cancel");
        await(() -> !isShowing("#message"));
        assertThat(isShowing("#cancel")).isTrue();
        assertThat(document().studyProperty().get().orElseThrow().project().model())
                .startsWith(home.resolve("plant"));
        interact(stage::requestFocus);
    }

    @Test
    void everyWayOutOfAModelAsksBeforeItStopsTheRun() throws IOException {
        open(Plant.waterworks(), "{\"NUM_SAMPLES\": 2000000000}");
        clickOn("#run");
        await(() -> isShowing("#cancel"));
        chosen = Workbooks.project(home.resolve("other"), Plant.waterworks(), "{}");
        clickOn("#open");
        declined();
        shortcut(KeyCode.N);
        declined();
        shortcut(KeyCode.W);
        declined();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.R);
        declined();
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        declined();
        clickOn("#open");
        answer("Stop");
        await(() -> !isShowing("#cancel"));
        assertThat(document().studyProperty().get().orElseThrow().project().model())
                .startsWith(chosen);
    }

    @Test
    void aReportThatCannotBeWrittenIsRefusedBeforeItsRun() throws IOException {
        open(Plant.waterworks(), "{\"NUM_SAMPLES\": 2000000000}");
        chosen = Files.writeString(home.resolve("taken"), "").resolve("report.html");
        shortcut(KeyCode.P);
        await(() -> isShowing("#message"));
        assertThat(text("#message")).contains("taken is in the way");
    }
}
