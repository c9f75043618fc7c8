package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.RecoverySlot;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.ChildProcess;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class SavingTest extends ShellTest {
    @Test
    void closingAsksAndCancellingOrAFailedSaveLosesNothing() throws Exception {
        Path project = open(Plant.waterworks(), "{}");
        document.addEditor(() -> {
            if (values(Column.COMPONENT_ID).contains("well")) {
                document.apply(rename("well", "spring"));
            }
        });
        window.files.quit(() -> messages.status("quit"));
        answer("Save the changes to Waterworks?", "Cancel");
        assertThat(window.model.status.get()).isNotEqualTo("quit");
        assertThat(window.model.title.get()).isEqualTo("Waterworks \u2022");

        chosen = Files.createFile(home.resolve("blocker")).resolve("model.xlsx");
        window.saves.saveAs();
        answer("cannot be written", "OK");

        window.files.close();
        answer("Save the changes", "Save");
        await(() -> document.closedProperty().get());
        assertThat(StudyReview.of(Study.open(Project.locate(project, Optional.empty())))
                        .facility()
                        .orElseThrow()
                        .supplies()
                        .get(0)
                        .node())
                .isEqualTo("spring");
        settle();
        assertThat(RecoverySlot.abandoned(home.resolve(".lifeline/recovery"))).isEmpty();
        assertThat(isJournalled(home, "spring")).isFalse();
    }

    @Test
    void aChangeOnDiskIsNoticedAndNotOverwrittenUnasked() throws Exception {
        Path project = open(Plant.waterworks(), "{}");
        document.apply(rename("well", "spring"));
        Path model = Workbooks.save(
                Workbooks.fill(new XSSFWorkbook(), Plant.set(Plant.waterworks(), Column.COMPONENT_CLASS, 2, "Theirs")),
                project.resolve("input/model.xlsx"));
        byte[] theirs = Files.readAllBytes(model);
        await(() -> window.model.diskNotice.get().equals("model.xlsx has been changed by another program."));

        window.saves.save();
        answer("Another program has changed model.xlsx", "Cancel");
        settle();
        assertThat(model).hasBinaryContent(theirs);

        window.files.reload();
        answer("Your unsaved changes will be lost", "Reload");
        settle();
        assertThat(values(Column.COMPONENT_CLASS)).contains("Theirs");
        assertThat(window.model.diskNotice.get()).isEmpty();
    }

    @Test
    void savingASettingKeepsUnknownKeys() throws Exception {
        Path project = open(Plant.waterworks(), "{\"OWNER\": \"City\"}");
        Setting focal = Setting.SCENARIO_FOCAL_HAZARD_SCENARIOS;
        document.apply(Edit.ofSetting(focal, focal.textsIn(new ConfigValue.Scalar("0,2; 0,5", true))));
        window.saves.save();
        settle();
        JsonNode config =
                new ObjectMapper().readTree(project.resolve("input/config.json").toFile());
        assertThat(config.get("OWNER").asText()).isEqualTo("City");
        assertThat(config.get(focal.name()).toString()).isEqualTo("[\"0.2\",\"0.5\"]");
    }

    @Test
    void whatJsonCannotHoldIsSaidBeforeItIsWritten() throws Exception {
        open(Plant.add(Plant.waterworks(), SheetName.COMP_TYPE_DMG_ALGO, "6|Chimney|Failure"), "{}");
        chosen = home.resolve("model.json");
        window.saves.saveAs();
        settle();
        assertThat(chosen).doesNotExist();
        answer("Chimney", "Save");
        settle();
        assertThat(window.model.status.get()).isEqualTo("Saved model.json");
        assertThat(window.model.fileName.get()).isEqualTo("model.json");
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

    /** Opens a project, renames a component, and reports once autosave has kept that. */
    static final class DoomedProgram extends ShellTest {
        public static void main(String[] arguments) throws Exception {
            new DoomedProgram().edit(Path.of(arguments[0]), Path.of(arguments[1]));
        }

        private void edit(Path folder, Path model) throws Exception {
            home = folder;
            startServices();
            startShell();
            open(model);
            document.apply(RowEdits.insert(SheetName.COMPONENT_LIST, 0, 1));
            document.apply(rename("tank", "reservoir"));
            await(() -> isJournalled(home, "reservoir"));
            System.out.println("kept");
            await(() -> false);
        }
    }

    @Test
    void aWindowThatIsKilledWhileEditingLeavesItsEditsToTheNext() throws Exception {
        XSSFWorkbook workbook = Workbooks.fill(new XSSFWorkbook(), Plant.waterworks());
        workbook.getSheet("component_list").getRow(5).getCell(3).setCellFormula("1-SUM(D3:D5)");
        Path model = Workbooks.save(workbook, home.resolve("plant/model.xlsx"));
        ChildProcess.killAfter("kept", 1, DoomedProgram.class, home.toString(), model.toString());
        // Its name sorts first, so it is met before the sound one.
        Path damaged =
                Files.createDirectories(home.resolve(".lifeline/recovery/0")).resolve("journal.json");
        Files.writeString(damaged, "{\"format\": 1, \"mod");
        window.offerRecovery();
        answer("could not be recovered", "Keep");
        answer("Recover unsaved changes to model.xlsx?", "Recover");
        assertThat(damaged).exists();
        await(() -> document.unsavedProperty().get());
        assertThat(values(Column.ORIGIN)).contains("reservoir");
        window.saves.save();
        settle();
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
}
