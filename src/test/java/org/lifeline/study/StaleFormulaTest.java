package org.lifeline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.study.project.ModelFile;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.RecoverySlot;
import org.lifeline.study.project.SavePlan;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

/** The second median is saved as 0.6 by a macro of the first, which is then edited. Every route must say that it is stale. */
class StaleFormulaTest {
    @TempDir
    Path folder;

    private Study edited;

    @BeforeEach
    void edit() throws Exception {
        XSSFWorkbook workbook = Workbooks.fill(new XSSFWorkbook(), Plant.waterworks());
        workbook.getSheet("comp_type_dmg_algo").getRow(2).getCell(5).setCellFormula("DOUBLED(F2)");
        Study opened = open(Workbooks.save(workbook, folder.resolve("model.xlsx")));
        edited = opened.with(opened.contents().withSheets(Plant.set(opened.sheets(), Column.MEDIAN, 2, "0.35")));
    }

    private static Study open(Path model) throws InputException {
        return Study.open(Project.ofModel(model, Optional.empty()));
    }

    private static void assertStale(Study study) {
        assertThat(StudyReview.of(study).job().orElseThrow().problems())
                .extracting(Problem::message)
                .anySatisfy(message -> assertThat(message).contains("row 3, median", "is stale", "0.6"));
    }

    @Test
    void inARunAndAfterSavingAndReopening() throws Exception {
        assertStale(edited.recalculated());
        SavePlan plan = new SavePlan(edited.recalculated(), Optional.empty(), folder.resolve("model.xlsx"));
        assertThat(plan.losses()).singleElement().asString().contains("Stale");
        assertStale(plan.carryOut());
        assertStale(open(folder.resolve("model.xlsx")));
        assertThat(Command.run("convert", folder.resolve("model.xlsx"), folder.resolve("copy.json"))
                        .err())
                .contains("is stale");
    }

    @Test
    void beforeJsonIsWritten() throws Exception {
        assertThat(ModelFile.of(edited, folder.resolve("model.json")).notes().get(0))
                .contains("Stale", "F3");
    }

    @Test
    void afterRecovery() throws Exception {
        try (RecoverySlot slot = RecoverySlot.fresh(folder.resolve("recovery"))) {
            slot.keep(edited);
            assertStale(slot.restore());
        }
    }

    @Test
    void theEditsAreRecoveredEvenIfTheKeptWorkbookIsDamaged() throws Exception {
        try (RecoverySlot slot = RecoverySlot.fresh(folder.resolve("recovery"))) {
            slot.keep(edited);
            Files.writeString(slot.folder().resolve("workbook"), "PK");
            Study restored = slot.restore();
            assertThat(restored.sheets()
                            .table(SheetName.COMP_TYPE_DMG_ALGO)
                            .cell(0, 5)
                            .text())
                    .isEqualTo("0.35");
            assertThat(restored.readingProblems())
                    .singleElement()
                    .extracting(Problem::fault)
                    .asString()
                    .contains("not its formulas");
            assertThat(restored.hasFile()).isFalse();
        }
    }
}
