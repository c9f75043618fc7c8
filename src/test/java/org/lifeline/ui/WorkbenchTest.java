package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lifeline.analysis.Results;
import org.lifeline.model.sheet.Column;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.ui.service.Preferences;

class WorkbenchTest extends WindowTest {

    @Test
    void aSampleGoesFromTheWelcomePageToCharts() {
        assertThat(lookup("#run").queryButton().isDisabled()).isTrue();
        clickOn("#sample-0");
        await(() -> text("#summary").contains("41 components"));
        assertThat(stage.getTitle()).startsWith("Riverside substation");
        run();
        assertThat(isShowing("#fragility-chart")).isTrue();
        assertThat(chart("#fragility-chart").groups()).hasSize(3);
        assertThat(chart("#loss-chart").across().label()).isEqualTo("PGA (g)");
        assertThat(series("#output-chart", "Mean").get(0).y()).isEqualTo(100);
        assertThat(texts("#fits")).contains("DS1 Minor", "DS3 Complete", "Median (g)");
    }

    @Test
    void theChartNamesTheBasisThatIsChosen() throws IOException {
        open(Plant.waterworks(), "{}");
        run();
        assertThat(chart("#fragility-chart").title()).contains("economic loss");
        clickOn("#basis").type(KeyCode.DOWN, KeyCode.ENTER);
        await(() -> chart("#fragility-chart").title().contains("lost output"));
    }

    @Test
    void aModelWithAnErrorOpensListsItAndCannotRun() throws IOException {
        open(Plant.swapHeaders(Plant.waterworks(), Column.BETA, Column.LOCATION), "{}");
        assertThat(texts("#problems")).anyMatch(text -> text.contains("beta and location look swapped"));
        assertThat(text("#problem-tally")).isEqualTo("1 error");
        clickOn("#run");
        await(() -> isShowing("#message"));
        assertThat(text("#message")).contains("look swapped");
        assertThat(document().outcomeProperty().get()).isEmpty();
    }

    @Test
    void aLongRunShowsProgressAndCancellingItKeepsTheEarlierResults() throws IOException {
        open(Plant.waterworks(), "{}");
        Results earlier = run();
        assertThat(isShowing("#stale")).isFalse();
        Files.writeString(chosen.resolve("input/config.json"), "{\"NUM_SAMPLES\": 2000000000}");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.R);
        await(() -> document().staleProperty().get());
        clickOn("#results-page");
        assertThat(isShowing("#stale")).isTrue();
        push(KeyCode.F5);
        await(() -> isShowing("#cancel"));
        clickOn("#cancel");
        await(() -> text("#status").equals("Run cancelled"));
        assertThat(document().outcomeProperty().get().orElseThrow().run().results())
                .isSameAs(earlier);
    }

    @Test
    void aFileThatCannotBeOpenedGetsAMessageAndTheOpenModelStays() throws IOException {
        open(Plant.waterworks(), "{}");
        chosen = Files.writeString(home.resolve("model_bad.xlsx"), "not a workbook");
        clickOn("#open");
        await(() -> isShowing("#message"));
        assertThat(text("#message")).contains("model_bad.xlsx", "not an Excel workbook");
        assertThat(text("#title")).isEqualTo("Waterworks");
    }

    @Test
    void exportedResultsEqualTheCommandLines() throws IOException {
        open(Plant.waterworks(), "{}");
        run();
        Command.run("-d", chosen, "-s").succeeded();
        chosen = home.resolve("exported");
        clickOn("#export");
        await(() -> text("#status").startsWith("Results are in"));
        assertThat(chosen.resolve("system_response.csv"))
                .hasSameBinaryContentAs(home.resolve("plant/output/system_response.csv"));
    }

    @Test
    void recentModelsAndTheThemeAreRemembered() throws IOException {
        open(Plant.waterworks(), "{}");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.T).push(KeyCode.SHORTCUT, KeyCode.W);
        await(() -> Preferences.load(home).darkProperty().get());
        assertThat(Preferences.load(home).recent()).containsExactly(chosen.resolve("input/model.xlsx"));
        clickOn("#recent-0");
        await(() -> text("#title").equals("Waterworks"));
    }
}
