package org.lifeline.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lifeline.model.alternative.Alternative;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.calibration.Baseline;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Figures;
import org.lifeline.testing.Plant;

class ComparisonControllerTest extends ControllerTest {
    @Test
    void itFollowsTheAlternativesAndTheBaselineAndNamesOneWithErrors() throws Exception {
        ComparisonController controller = new ComparisonController(document, services);
        ComparisonModel model = controller.model;
        open(Plant.waterworks(), "{\"NUM_SAMPLES\": 20, \"PGA_STEP\": 0.25}");
        model.showing.set(true);
        assertThat(model.obstacle.get()).contains("New Alternative");

        document.apply(Baseline.pin(document.contents()));
        document.apply(Alternatives.add(new Alternative("Faulty", List.of())));
        document.apply(Edit.ofSheets("Set", sheets -> Plant.set(sheets, Column.BETA, 2, "-1")));
        settle();
        ComparisonModel.Shown shown = model.shown.get().orElseThrow();
        assertThat(shown.warnings()).contains("Faulty, model.xlsx", "beta", "left out");
        assertThat(shown.table().headers()).containsExactly("Figure", "Base", "Baseline", "Difference \u00b1 error");
        assertThat(Figures.series(shown.differences().loss(), "Baseline")).allMatch(datum -> datum.y() == 0);

        document.switchTo("Base");
        settle();
        assertThat(model.shown.get()).containsSame(shown);
        controller.include("Faulty", false);
        controller.compareAgainst("Baseline");
        settle();
        assertThat(model.shown.get().orElseThrow().values().output().groups()).containsExactly("Base", "Baseline");
        assertThat(model.shown.get().orElseThrow().warnings()).isEmpty();
    }
}
