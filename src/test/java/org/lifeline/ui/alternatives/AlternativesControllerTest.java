package org.lifeline.ui.alternatives;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.study.project.RecoverySlot;
import org.lifeline.testing.EditingControllerTest;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;
import org.lifeline.ui.document.SaveController;
import org.lifeline.ui.service.OptionList;

class AlternativesControllerTest extends EditingControllerTest {
    private AlternativesController controller;
    private Path model;

    /** The worse state's median is a formula, twice the lighter one's. */
    @BeforeEach
    void openWithAnAlternative() throws Exception {
        XSSFWorkbook workbook = Workbooks.fill(new XSSFWorkbook(), Plant.waterworks());
        workbook.getSheet("comp_type_dmg_algo").getRow(2).getCell(5).setCellFormula("2*F2");
        model = Workbooks.save(workbook, home.resolve("input/model.xlsx"));
        controller = new AlternativesController(document, services);
        open(model);
        controller.create();
        messages.enter(" Anchored ");
        document.apply(Edit.ofSheets("Set", sheets -> Plant.set(sheets, Column.MEDIAN, 2, "0.4")));
        document.apply(Edit.ofSetting(Setting.RANDOM_SEED, List.of("9")));
        settle();
    }

    @Test
    void savingLeavesTheWorkbookAsItIsAndFormulasFollowTheAlternative() throws Exception {
        byte[] before = Files.readAllBytes(model);
        assertThat(values(Column.MEDIAN)).startsWith("0.4", "0.8");
        new SaveController(document, services).save();
        settle();
        assertThat(document.unsavedProperty().get()).isFalse();
        assertThat(controller.activeName()).isEqualTo("Anchored");
        assertThat(model).hasBinaryContent(before);
        assertThat(model.getParent().toFile().list()).containsExactlyInAnyOrder("model.xlsx", "study.json");

        open(model);
        assertThat(values(Column.MEDIAN)).startsWith("0.3", "0.6");
        controller.turn(1);
        settle();
        assertThat(values(Column.MEDIAN)).startsWith("0.4", "0.8");
        assertThat(controller.model.effects.get()).hasSize(2);
        assertThat(document.unsavedProperty().get()).isFalse();
    }

    @Test
    void oneIsCopiedRenamedRevertedAndDeletedAndEachCanBeUndone() {
        controller.duplicate();
        messages.enter("anchored");
        assertThat(messages.last()).contains("already an alternative");
        messages.answer("OK");
        messages.enter("Copy");
        controller.rename();
        messages.enter("Braced");
        settle();
        controller.revert(controller.model.effects.get().subList(0, 1));
        assertThat(values(Column.MEDIAN)).startsWith("0.3");
        assertThat(document.contents().texts(Setting.RANDOM_SEED)).containsExactly("9");
        controller.delete();
        assertThat(controller.model.names.get()).isEqualTo(OptionList.of(List.of("Base", "Anchored"), "Base"));
        document.undo();
        document.undo();
        assertThat(controller.activeName()).isEqualTo("Braced");
        assertThat(values(Column.MEDIAN)).startsWith("0.4");
    }

    @Test
    void workIsRecoveredInItsAlternativeWithTheBaseUntouched() throws Exception {
        try (RecoverySlot slot = RecoverySlot.fresh(home.resolve("recovery"))) {
            slot.keep(document.studyProperty().get().orElseThrow());
            document.open(slot.restore(), true);
        }
        assertThat(values(Column.MEDIAN)).startsWith("0.4", "0.8");
        controller.switchTo("Base");
        assertThat(values(Column.MEDIAN)).startsWith("0.3", "0.6");
    }
}
