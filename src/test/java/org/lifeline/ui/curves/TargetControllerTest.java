package org.lifeline.ui.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.model.calibration.MedianScaling;
import org.lifeline.model.calibration.Target;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;
import org.lifeline.ui.document.SaveController;

class TargetControllerTest extends ControllerTest {
    private static final String RECORD = "intensity,trials,exceedances\n0.5,30,7\n0.8,30,19\n";

    private CurvesController page;
    private TargetController target;
    private Path project;

    @BeforeEach
    void openThePage() throws IOException, InputException {
        page = new CurvesController(document, services, new SimpleObjectProperty<>(Optional.empty()));
        target = page.facility.target;
        page.model().showing.set(true);
        project = open(Plant.waterworks(), "{}");
    }

    private void solveForTheTank() {
        target.pasteRecord(RECORD);
        settle();
        target.standFor("DS4 Complete");
        target.doubt("Tank");
        settle();
        target.solve();
        settle();
    }

    private List<String> legend() {
        await(() -> page.facility.model.chart.get().isPresent());
        return page.facility.model.chart.get().orElseThrow().groups();
    }

    private RowView tankRow() {
        return TypeDraft.of(document.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO), "Tank")
                .rows()
                .get(1);
    }

    @Test
    void factorsArePreviewedThenAppliedAsOneEditAndDroppedByAnyOther() {
        solveForTheTank();
        DocumentContents before = document.contents();
        double factor =
                target.model.solution.get().orElseThrow().found().byType().get("Tank");
        assertThat(legend()).containsExactly("DS4 Complete", "Record", "Calibrated");
        assertThat(tankRow().number(Column.MEDIAN)).hasValue(0.9);

        target.apply();
        settle();
        assertThat(tankRow().number(Column.MEDIAN).orElseThrow()).isCloseTo(0.9 * factor, withinPercentage(0.2));
        assertThat(tankRow().typed(Column.DATA_SOURCE)).contains("Calibrated to 60 facilities in Pasted record");
        assertThat(legend()).containsExactly("DS4 Complete", "Record");

        document.undo();
        settle();
        assertThat(document.contents()).isEqualTo(before);

        target.solve();
        settle();
        document.apply(MedianScaling.edit("Pump", 2));
        settle();
        assertThat(target.model.solution.get()).isEmpty();
    }

    @Test
    void targetsAreSavedAndUndone() throws InputException {
        target.pasteRecord(RECORD);
        settle();
        target.doubt("Tank");
        target.addPublished("Substation, low voltage, anchored");
        settle();
        assertThat(legend()).contains("DS1 Slight", "DS4 Complete", "Target");
        List<Target> kept = document.contents().get(Target.SECTION);

        new SaveController(document, services).save();
        settle();
        open(project);
        assertThat(document.contents().get(Target.SECTION)).hasSize(2).isEqualTo(kept);

        target.remove();
        settle();
        assertThat(legend()).containsExactly("Top event", "Record");
        document.undo();
        assertThat(document.contents().get(Target.SECTION)).isEqualTo(kept);
    }

    @Test
    void aTypeIsOpenedFromTheRanking() {
        page.facility.model.tab.set(FacilityModel.Tab.INFLUENCE);
        page.facility.influence.choose("DS4 Complete");
        settle();

        // The tank is half the value, so the plant's loss cannot reach 60% without it.
        String first = page.facility
                .influence
                .model
                .ranking
                .get()
                .orElseThrow()
                .up()
                .rows()
                .get(0);
        page.facility.influence.open(first);
        assertThat(page.type.typeName()).isEqualTo("Tank");
    }
}
