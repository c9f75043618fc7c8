package org.lifeline.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Correlation;
import org.lifeline.model.calibration.Baseline;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;

class BaselineAssumptionsTest extends ControllerTest {
    @Test
    void aBaselineKeepsTheAssumptionsThatItWasPinnedWith() throws Exception {
        open(Plant.waterworks(), "{\"OUTPUT_RULE\": \"shared\", \"DAMAGE_CORRELATION_GROUP\": 0.5}");
        document.apply(Baseline.pin(document.contents()));
        settle();
        assertThat(document.baselineProperty().get().orElseThrow().facility())
                .isEqualTo(document.job().orElseThrow().facility());

        document.apply(Edit.ofSetting(Setting.OUTPUT_RULE, List.of("per_line")));
        settle();
        assertThat(document.baselineProperty().get().orElseThrow().facility().assumptions())
                .isEqualTo(new Assumptions(true, new Correlation(0, 0.5)));
    }
}
