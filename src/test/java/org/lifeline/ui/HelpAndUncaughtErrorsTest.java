package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.study.project.FailureLog;
import org.lifeline.testing.Plant;
import org.lifeline.ui.help.ManualPage;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.Preferences;

class HelpAndUncaughtErrorsTest extends WindowTest {
    private String manual() {
        return lookup("#manual .text").queryAllAs(javafx.scene.text.Text.class).stream()
                .map(javafx.scene.text.Text::getText)
                .collect(Collectors.joining());
    }

    @Test
    void helpOpensThePageInViewAndFollowsLinks() throws IOException {
        open(Plant.waterworks(), "{}");
        clickOn("#risk-page").type(KeyCode.F1);
        await(() -> manual().contains("D-Stability"));
        ListView<ManualPage> pages = lookup("#manual-pages").queryListView();
        assertThat(pages.getSelectionModel().getSelectedItem()).isEqualTo(ManualPage.RISK);
        interact(() -> pages.getSelectionModel().select(ManualPage.WINDOW));
        await(() -> manual().contains("After a crash"));
        Node link = lookup("#manual .link")
                .lookup((javafx.scene.text.Text text) -> text.getText().equals("Curves"))
                .query();
        interact(() -> link.getOnMouseClicked().handle(null));
        assertThat(pages.getSelectionModel().getSelectedItem()).isEqualTo(ManualPage.CURVES);
    }

    @Test
    void aFaultThatRepeatsGivesOneMessageAndKeepsTheEdits() throws IOException {
        open(Plant.waterworks(), "{}");
        interact(() -> document().apply(Edit.ofSetting(Setting.RANDOM_SEED, List.of("7"))));
        IntStream.range(0, 3)
                .forEach(turn -> workbench
                        .errorHandler()
                        .uncaughtException(Thread.currentThread(), new IllegalStateException("odd")));
        await(() -> isShowing("#message"));
        assertThat(lookup("#message").queryAll()).hasSize(1);
        assertThat(text("#message"))
                .contains("You can go on", "last-failure.txt")
                .doesNotContain("\tat ");
        assertThat(home.resolve(".lifeline/last-failure.txt")).content().contains("odd", "\tat ");
        assertThat(document().contents().texts(Setting.RANDOM_SEED)).containsExactly("7");
    }

    @Test
    void theWindowsSizeIsRemembered() {
        Preferences preferences = Preferences.load(home);
        try (BackgroundTasks saving =
                new BackgroundTasks(Platform::runLater, new FailureLog(home.resolve(".lifeline")))) {
            interact(() -> {
                preferences.keepSaved(saving, failure -> {});
                Stage first = new Stage();
                first.setScene(new Scene(new VBox()));
                WindowPlacement.show(first, preferences);
                first.setWidth(1001);
                first.setHeight(602);
                first.hide();
            });
        }
        assertThat(Preferences.load(home).windowProperty().get())
                .isEqualTo(new Preferences.WindowSize(1001, 602, false));
    }
}
