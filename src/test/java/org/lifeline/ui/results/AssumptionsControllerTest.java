package org.lifeline.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lifeline.model.value.DataTable;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;
import org.lifeline.ui.document.RunController;

class AssumptionsControllerTest extends ControllerTest {
    @Test
    void theLatestRunIsComparedOnceTheTabIsInView() throws Exception {
        AssumptionsController controller = new AssumptionsController(document, services);
        open(
                Plant.waterworks(),
                "{\"HAZARD_INTENSITY_MEASURE_STEP\": 0.25, \"NUM_SAMPLES\": 10, \"RISK_HAZARD_CURVE_FILE\": \"absent.csv\"}");
        new RunController(document, services).run();
        settle();
        assertThat(controller.model.comparison.get()).isEmpty();

        controller.model.showing.set(true);
        settle();

        AssumptionsModel.Comparison shown = controller.model.comparison.get().orElseThrow();
        assertThat(shown.table().rows().get(0))
                .extracting(DataTable.Value::text)
                .containsExactly("Output rule", "per_line", "shared", "per_line", "per_line", "per_line");
        assertThat(shown.method()).contains("2,000 samples", "The annual rates are left out.", "absent.csv");
    }
}
