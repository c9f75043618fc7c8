package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.analysis.Results;
import org.lifeline.figure.ChartId;
import org.lifeline.figure.style.ExportChoices;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.study.export.ChartCatalogue;
import org.lifeline.study.export.ReportExport;
import org.lifeline.study.export.StyledCharts;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.EarlyReading;
import org.lifeline.ui.service.Preferences;

class WindowControllerTest extends ShellTest {
    @Test
    void aModelWithAnErrorOpensButCannotRun() throws Exception {
        open(Plant.swapHeaders(Plant.waterworks(), Column.BETA, Column.LOCATION), "{}");
        assertThat(document.reviewProperty().get().orElseThrow().tally()).isEqualTo("1 error");
        assertThat(document.mayRun()).isFalse();
        window.runs.run();
        settle();
        assertThat(messages.last()).contains("look swapped");
        assertThat(document.outcomeProperty().get()).isEmpty();
    }

    @Test
    void cancellingALongRunKeepsTheEarlierResults() throws Exception {
        Path project = open(Plant.waterworks(), "{}");
        Results earlier = run();
        assertThat(document.staleProperty().get()).isFalse();
        Files.writeString(project.resolve("input/config.json"), ENDLESS);
        window.files.reload();
        settle();
        assertThat(document.staleProperty().get()).isTrue();

        window.runs.run();
        assertThat(window.model.activity.get()).isEqualTo("Simulating");
        window.runs.cancel();
        settle();
        assertThat(window.model.status.get()).isEqualTo("Run cancelled");
        assertThat(document.outcomeProperty().get().orElseThrow().run().results())
                .isSameAs(earlier);
    }

    @Test
    void aFileThatCannotBeOpenedGetsAMessageAndTheOpenModelStays() throws Exception {
        open(Plant.waterworks(), "{}");
        chosen = Files.writeString(home.resolve("model_bad.xlsx"), "not a workbook");
        window.files.chooseModel();
        settle();
        assertThat(messages.last()).contains("model_bad.xlsx", "not an Excel workbook");
        assertThat(window.model.title.get()).isEqualTo("Waterworks");
    }

    @Test
    void aDamagedStudyFileGetsAMessageAndTheModelOpens() throws Exception {
        Path project = Workbooks.project(home.resolve("plant"), Plant.waterworks(), "{}");
        Files.writeString(project.resolve("input/study.json"), "{\"format\": 1,,");
        window.files.open(project);
        settle();
        assertThat(messages.last()).contains("study.json: line 1", "left as it is");
        assertThat(document.job()).isPresent();
    }

    @Test
    void exportedResultsEqualTheCommandLines() throws Exception {
        Path project = open(Plant.waterworks(), "{}");
        run();
        Command.run("-d", project, "-s").succeeded();
        chosen = home.resolve("exported");
        Document.Outcome ran = document.outcomeProperty().get().orElseThrow();
        window.runs.exportAll(
                new StyledCharts(
                        new ChartCatalogue(document.studyProperty().get().orElseThrow(), ran.run(), document::events),
                        ran.contents()
                                .with(
                                        ExportChoices.SECTION,
                                        ExportChoices.USUAL
                                                .withFiles(true, false)
                                                .choosing(ChartId.ALL, false))),
                chosen);
        settle();
        assertThat(window.model.status.get()).startsWith("Results are in");
        assertThat(chosen.resolve("system_response.csv"))
                .hasSameBinaryContentAs(project.resolve("output/system_response.csv"));
    }

    @Test
    void aReportOfUnsavedEditsSaysSo() throws Exception {
        open(Plant.waterworks(), "{\"FOCAL_HAZARD_SCENARIOS\": [0.8], \"RESTORATION_STREAMS\": [1]}");
        document.apply(Edit.ofSetting(Setting.RANDOM_SEED, List.of("5")));
        chosen = home.resolve("report.html");
        window.runs.write(window.runs.report(), ReportExport.Request.in(document.contents()), chosen);
        settle();
        assertThat(window.model.status.get()).startsWith("Wrote");
        assertThat(Files.readString(chosen)).contains("unsaved changes", "<td>5</td>");
    }

    @Test
    void recentModelsTheThemeAndTheZoomAreRemembered() throws Exception {
        Path project = Workbooks.project(home.resolve("plant"), Plant.waterworks(), "{}");
        window.files.open(new EarlyReading(project));
        services.preferences().darkProperty().set(true);
        window.zoomBy(1);
        window.resetZoom();
        window.zoomBy(2);
        settle();
        Preferences kept = Preferences.load(home);
        assertThat(kept.darkProperty().get()).isTrue();
        assertThat(kept.zoomProperty().get()).isEqualTo(1.2);
        assertThat(kept.recent()).containsExactly(project.resolve("input/model.xlsx"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dark=true\nrecent.0=\\u12", "dark=true\nrecent.0=a\\u0000b"})
    void damagedPreferencesAreStartedAfresh(String text) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve(".lifeline")).resolve("preferences.properties"), text);
        assertThat(Preferences.load(home).darkProperty().get()).isFalse();
    }

    @Test
    void undoAndRedoTakeTheUnsavedMarkAwayAndBringItBack() throws Exception {
        open(Plant.waterworks(), "{}");
        document.apply(rename("well", "spring"));
        window.undo();
        assertThat(window.model.title.get()).isEqualTo("Waterworks");
        window.redo();
        assertThat(window.model.title.get()).isEqualTo("Waterworks \u2022");
    }

    @Test
    void aboutGivesTheVersionAndTheLicence() {
        window.showAbout();
        assertThat(messages.last()).containsPattern("Version [0-9]").contains("Apache License 2.0");
    }

    @Test
    void aFaultThatRepeatsGivesOneMessageAndKeepsTheEdits() throws Exception {
        open(Plant.waterworks(), "{}");
        document.apply(Edit.ofSetting(Setting.RANDOM_SEED, List.of("7")));
        UncaughtErrorHandler handler = new UncaughtErrorHandler(services);
        IntStream.range(0, 3)
                .forEach(turn -> handler.uncaughtException(Thread.currentThread(), new IllegalStateException("odd")));
        settle();
        assertThat(messages.shown()).hasSize(1);
        assertThat(messages.last())
                .contains("You can go on", "last-failure.txt")
                .doesNotContain("\tat ");
        assertThat(home.resolve(".lifeline/last-failure.txt")).content().contains("odd", "\tat ");
        assertThat(document.contents().texts(Setting.RANDOM_SEED)).containsExactly("7");
    }
}
