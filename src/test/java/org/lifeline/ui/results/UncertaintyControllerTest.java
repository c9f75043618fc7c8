package org.lifeline.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lifeline.model.Scenario;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;
import org.lifeline.ui.document.RunController;

class UncertaintyControllerTest extends ControllerTest {
    private UncertaintyModel afterRunning(Worksheets sheets) throws Exception {
        UncertaintyModel model = new UncertaintyController(document, services).model;
        open(sheets, "{\"UNCERTAINTY_TRIALS\": 10, \"HAZARD_INTENSITY_MEASURE_STEP\": 0.5}");
        model.showing.set(true);
        new RunController(document, services).run();
        settle();
        return model;
    }

    @Test
    void withNoBetaUOneSentenceSaysWhereToGiveIt() throws Exception {
        UncertaintyModel model = afterRunning(Plant.waterworks());
        assertThat(model.bands.get()).isEmpty();
        assertThat(model.obstacle.get()).contains("exact", "Curves page");
    }

    @Test
    void theRankingFollowsTheScenarioAndTheBandsOutlastAVisitElsewhere() throws Exception {
        UncertaintyModel model = afterRunning(Plant.uncertainWaterworks());
        UncertaintyModel.Bands bands = model.bands.get().orElseThrow();
        for (String[] leader : new String[][] {{"0.3", "Pump"}, {"1.4", "Tank"}}) {
            model.focal.set(Optional.of(new Scenario.Focal(leader[0], leader[0])));
            settle();
            assertThat(model.ranking.get().orElseThrow().statement()).contains(leader);
        }
        model.showing.set(false);
        model.showing.set(true);
        assertThat(model.bands.get()).containsSame(bands);
    }
}
