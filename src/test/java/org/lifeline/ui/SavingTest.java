package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.analysis.Results;
import org.lifeline.engine.Progress;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.study.project.FailureLog;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.RecoverySlot;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.run.JobRunner;
import org.lifeline.testing.ChildProcess;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Reference;
import org.lifeline.testing.Workbooks;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.Preferences;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class SavingTest extends EditingTest {
    private static List<Object> numbers(Results results) {
        return results.events().stream()
                .<Object>map(event -> List.of(event.loss(), event.output()))
                .toList();
    }

    @Test
    void aPlantIsBuiltFromNothingRunSavedAndReopenedToTheSameResults() throws IOException {
        shortcut(KeyCode.N);
        keys("in\tInlet\t\t0\tsu\npump\tPump\tPumps\t1\ttr\nout\tOutlet\t\t0\tsi\n");
        shortcut(KeyCode.PAGE_DOWN);
        paste("in\tpump\npump\tout\n");
        shortcut(KeyCode.PAGE_DOWN);
        keys("in\t\t1\twater\n");
        shortcut(KeyCode.PAGE_DOWN);
        keys("out\t\t5\t1\n");
        shortcut(KeyCode.PAGE_DOWN);
        paste(
                "component_type\tdamage_state\tdamage_function\tmedian\tbeta\tdamage_ratio\tfunctionality\r\nPump\tFailure\tlognormal\t0,50\t0,4\t0,8\t0\r\n");
        clickOn("#scenario-page");
        clickOn("#HAZARD_NUM_SAMPLES").write("4000");
        Results first = run();
        assertThat(first.events().get(50).loss().mean()).isCloseTo(0.4, within(0.025));
        assertThat(first.events().get(50).output().mean()).isCloseTo(0.5, within(0.03));

        chosen = home.resolve("new/model_pump.xlsx");
        save();
        assertThat(document().staleProperty().get()).isFalse();
        shortcut(KeyCode.W);
        clickOn("#recent-0");
        await(() -> document().reviewProperty().get().isPresent());
        assertThat(numbers(run())).isEqualTo(numbers(first));
    }

    @Test
    void closingAsksAndCancellingOrAFailedSaveLosesNothing() throws Exception {
        open(Plant.waterworks(), "{}");
        write("spring");
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        answer("Cancel");
        assertThat(stage.isShowing()).isTrue();
        assertThat(text("#title")).isEqualTo("Waterworks \u2022");

        Path project = chosen;
        chosen = Files.createFile(home.resolve("blocker")).resolve("model.xlsx");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        await(() -> isShowing("#message"));
        assertThat(text("#message")).contains("cannot be written");
        answer("OK");
        shortcut(KeyCode.W);
        answer("Save");
        await(() -> document().closedProperty().get());
        assertThat(StudyReview.of(Study.open(Project.locate(project, Optional.empty())))
                        .facility()
                        .orElseThrow()
                        .supplies()
                        .get(0)
                        .node())
                .isEqualTo("spring");
        await(() ->
                RecoverySlot.abandoned(home.resolve(".lifeline/recovery")).isEmpty() && !isJournalled(home, "spring"));
    }

    @Test
    void aChangeOnDiskIsNoticedAndNotOverwrittenUnasked() throws IOException {
        open(Plant.waterworks(), "{}");
        keys("spring\n");
        Path model = Workbooks.save(
                Workbooks.fill(new XSSFWorkbook(), Plant.set(Plant.waterworks(), Column.COMPONENT_CLASS, 2, "Theirs")),
                chosen.resolve("input/model.xlsx"));
        byte[] theirs = Files.readAllBytes(model);
        await(() -> isShowing("#disk-notice"));
        shortcut(KeyCode.S);
        await(() -> isShowing("#message"));
        assertThat(text("#message")).contains("Another program has changed model.xlsx");
        answer("Cancel");
        assertThat(model).hasBinaryContent(theirs);
        clickOn("#reload");
        answer("Reload");
        await(() -> values(Column.COMPONENT_CLASS).contains("Theirs") && !isShowing("#disk-notice"));
    }

    @Test
    void whatJsonCannotHoldIsSaidBeforeItIsWritten() throws IOException {
        open(Plant.add(Plant.waterworks(), SheetName.COMP_TYPE_DMG_ALGO, "6|Chimney|Failure"), "{}");
        chosen = home.resolve("model.json");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        await(() -> isShowing("#message"));
        assertThat(text("#message")).contains("Chimney");
        assertThat(chosen).doesNotExist();
        answer("Save");
        await(() -> text("#status").equals("Saved model.json"));
    }

    @Test
    void theScenarioFormValidatesUndoesAndKeepsUnknownKeys() throws IOException {
        open(Plant.waterworks(), "{\"OWNER\": \"City\"}");
        clickOn("#scenario-page").clickOn("#HAZARD_NUM_SAMPLES");
        keys("many\n");
        awaitChecks();
        assertThat(text("#HAZARD_NUM_SAMPLES-problem")).contains("not a number");
        shortcut(KeyCode.Z);
        assertThat(lookup("#HAZARD_NUM_SAMPLES").queryTextInputControl().getText())
                .isEmpty();
        clickOn("#SCENARIO_FOCAL_HAZARD_SCENARIOS").write("0,2; 0,5");
        save();
        JsonNode config =
                new ObjectMapper().readTree(chosen.resolve("input/config.json").toFile());
        assertThat(config.get("OWNER").asText()).isEqualTo("City");
        assertThat(config.get("SCENARIO_FOCAL_HAZARD_SCENARIOS").toString()).isEqualTo("[\"0.2\",\"0.5\"]");
        assertThat(Setting.values()).allMatch(setting -> isShowing("#" + setting.name()));
    }

    static boolean isJournalled(Path home, String text) {
        try (Stream<Path> files = Files.walk(home)) {
            for (Path journal :
                    files.filter(file -> file.endsWith("journal.json")).toList()) {
                if (Files.readString(journal).contains(text)) {
                    return true;
                }
            }
            return false;
        } catch (IOException | UncheckedIOException changingUnderfoot) {
            return false;
        }
    }

    /** A window that opens a project, renames a component, and reports once autosave has kept that. */
    static final class DoomedWindow {
        private DoomedWindow() {}

        public static void main(String[] arguments) throws Exception {
            Path home = Path.of(arguments[0]);
            Study study = Study.open(Project.locate(Path.of(arguments[1]), Optional.empty()));
            FxToolkit.registerPrimaryStage();
            FxToolkit.setupFixture(() -> {
                Stage stage = new Stage();
                Document document = new Workbench(
                                stage,
                                Preferences.load(home),
                                new SystemFileChoosers(stage),
                                new BackgroundTasks(Platform::runLater, new FailureLog(home.resolve(".lifeline"))))
                        .document();
                document.open(study, false);
                document.apply(RowEdits.insert(SheetName.COMPONENT_LIST, 0, 1));
                document.apply(new RenameEdits.Name(RenameEdits.COMPONENT, "tank", "").renameTo("reservoir"));
            });
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> isJournalled(home, "reservoir"));
            System.out.println("kept");
        }
    }

    @Test
    void aWindowThatIsKilledWhileEditingLeavesItsEditsToTheNext() throws Exception {
        XSSFWorkbook workbook = Workbooks.fill(new XSSFWorkbook(), Plant.waterworks());
        workbook.getSheet("component_list").getRow(5).getCell(3).setCellFormula("1-SUM(D3:D5)");
        Path model = Workbooks.save(workbook, home.resolve("plant/model.xlsx"));
        ChildProcess.killAfter("kept", 1, DoomedWindow.class, home.toString(), model.toString());
        // Its name sorts first, so it is met before the sound one.
        Path damaged =
                Files.createDirectories(home.resolve(".lifeline/recovery/0")).resolve("journal.json");
        Files.writeString(damaged, "{\"format\": 1, \"mod");
        interact(() -> workbench.start(Optional.empty()));
        answer("Keep");
        answer("Recover");
        assertThat(damaged).exists();
        await(() -> document().unsavedProperty().get());
        assertThat(values(Column.ORIGIN)).contains("reservoir");
        save();
        assertThat(Study.open(Project.locate(model, Optional.empty()))
                        .sheets()
                        .table(SheetName.COMPONENT_LIST)
                        .rows()
                        .get(5)
                        .cells()
                        .subList(0, 4))
                .contains(SheetCell.of("reservoir"), new SheetCell("0.5", new SheetCell.Formula("1-SUM(D4:D6)", 3)));
        await(() -> !isJournalled(home, "reservoir"));
    }

    @Reference.Needed
    @ParameterizedTest
    @ValueSource(strings = {"coal-600mw-swapped", "pumping-station-shifted", "piecewise-limits"})
    void theFaultyReferenceModelsAreMendedFromTheProblemsPanel(String name) throws Exception {
        chosen = Reference.copy("faulty/" + name, home.resolve("faulty"));
        clickOn("#open");
        await(() -> document().reviewProperty().get().isPresent());
        for (int errors = name.startsWith("pumping") ? 2 : 1; errors > 0; errors--) {
            clickOn(document()
                    .reviewProperty()
                    .get()
                    .orElseThrow()
                    .problems()
                    .get(0)
                    .fix()
                    .label());
            awaitChecks();
        }
        Results mended = run();
        assertThat(mended.events().get(mended.events().size() - 1).loss().mean())
                .isGreaterThan(0.3);
        if (name.startsWith("coal")) {
            Project sound = Project.locate(
                    Reference.path("sound/coal-600mw"),
                    Optional.of(chosen.resolve("input/config_testmdl_pscoal_600MW.json")));
            assertThat(numbers(mended))
                    .isEqualTo(numbers(new JobRunner(
                                    StudyReview.of(Study.open(sound)).job().orElseThrow())
                            .run(1, home, Progress.NONE, Optional.empty())
                            .results()));
        }
    }
}
