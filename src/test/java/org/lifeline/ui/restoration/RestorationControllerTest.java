package org.lifeline.ui.restoration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.GeneratedPlants;
import org.lifeline.testing.Plant;

class RestorationControllerTest extends ControllerTest {
    private static final String CONFIG = "{\"RESTORATION_STREAMS\": [1, 3]}";

    private RestorationController controller;
    private RestorationModel model;

    @BeforeEach
    void start() {
        controller = new RestorationController(document, services);
        model = controller.model();
        model.focal.set(Optional.of(new Scenario.Focal("Design", "0.8")));
        model.showing.set(true);
    }

    private PlanDisplay plan() {
        settle();
        return model.plan.get().orElseThrow();
    }

    @Test
    void oneMoreStreamBringsTheLineBackSooner() throws Exception {
        open(Plant.waterworks(), CONFIG);
        assertThat(plan().outcome()).contains("On 1 stream");
        double one = plan().gantt().across().range().to();
        controller.setStreams(2);
        assertThat(plan().outcome()).contains("On 2 streams");
        assertThat(plan().gantt().across().range().to()).isLessThan(one);
        assertThat(plan().capacity().subtitle()).contains("500 outcomes");
        assertThat(plan().capacity().groups()).containsExactly("2 streams", "3 streams", "1 stream");
        controller.setStreams(0);
        assertThat(model.streams.get()).isEqualTo(1);
    }

    @Test
    void movingALineChangesItsPriorityAndThePlan() throws Exception {
        open(GeneratedPlants.bays(3), "{\"NUM_SAMPLES\": 20}");
        controller.moveLine(-1);
        assertThat(messages.statusProperty().get()).startsWith("Select a line");
        model.selectedLine.set(2);
        // Quick clicks, before the plan has caught up; the third has nowhere to go.
        IntStream.range(0, 3).forEach(click -> controller.moveLine(-1));
        assertThat(model.selectedLine.get()).isZero();
        assertThat(document.contents().sheets().table(SheetName.OUTPUT_SETUP).entries())
                .extracting(row -> row.typed(Column.PRIORITY))
                .containsExactly("2", "3", "1");
        assertThat(plan().gantt().groups().get(0)).isEqualTo("1 bay2_out");
    }

    @Test
    void aTypedSettingIsAnEditAndAFaultyOneIsExplained() throws Exception {
        open(Plant.waterworks(), CONFIG);
        controller.setting(Setting.RESTORATION_STREAMS).enter("4; 6");
        assertThat(plan().capacity().groups()).containsExactly("4 streams", "5 streams", "6 streams");
        controller.setting(Setting.RESTORATION_STREAMS).enter("many");
        settle();
        assertThat(model.plan.get()).isEmpty();
        assertThat(model.obstacle.get()).contains("RESTORATION_STREAMS", "many");
        document.undo();
        assertThat(plan().outcome()).contains("On 4 streams");
    }

    @Test
    void curvesAreFittedOnDemandAndNothingIsKeptOutOfView() throws Exception {
        open(Plant.waterworks(), "{\"NUM_SAMPLES\": 20, \"RESTORATION_STREAMS\": [3]}");
        assertThat(model.fits.get()).isEmpty();
        model.fitsWanted.set(true);
        settle();
        assertThat(model.fits.get().orElseThrow().figure().title()).endsWith("on 3 streams");
        model.showing.set(false);
        assertThat(model.plan.get()).isEmpty();
        assertThat(model.fits.get()).isEmpty();
    }
}
