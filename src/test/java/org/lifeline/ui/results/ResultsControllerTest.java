package org.lifeline.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lifeline.testing.Figures.series;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;
import org.lifeline.ui.document.RunController;

class ResultsControllerTest extends ControllerTest {
    private ResultsController controller;
    private ResultsModel model;
    private RunController runs;

    @BeforeEach
    void start() {
        controller = new ResultsController(document, services);
        model = controller.model();
        runs = new RunController(document, services);
    }

    private ResultsDisplay shown() {
        settle();
        return model.display.get().orElseThrow();
    }

    private ResultsDisplay run() {
        runs.run();
        return shown();
    }

    @Test
    void anEmptyPageSaysWhatToDoNext() throws Exception {
        open(Plant.waterworks(), "{\"NUM_SAMPLES\": 70}");
        assertThat(model.headline.get()).isEqualTo("No results yet");
        assertThat(model.advice.get()).contains("70 samples each");
        document.apply(Edit.ofSetting(Setting.RANDOM_SEED, List.of("any")));
        settle();
        assertThat(model.headline.get()).isEqualTo("This model cannot run yet");
    }

    @Test
    void theChosenBasisIsNamedAndOutlastsTheNextRun() throws Exception {
        open(Plant.waterworks(), "{}");
        assertThat(run().fragility().title()).contains("economic loss");
        model.basis.set(FragilityBasis.values()[1]);
        assertThat(shown().fragility().title()).contains("lost output");
        document.apply(Edit.ofSetting(Setting.RANDOM_SEED, List.of("5")));
        assertThat(model.stale.get()).isTrue();
        assertThat(run().fragility().title()).contains("lost output");
        assertThat(model.stale.get()).isFalse();
    }

    @Test
    void roughResultsOfferTheirFix() throws Exception {
        open(Plant.waterworks(), "{\"NUM_SAMPLES\": 10}");
        assertThat(run().notes()).contains("only 10 samples");
        controller.applyFix();
        assertThat(document.contents().texts(Setting.HAZARD_NUM_SAMPLES)).containsExactly("auto");
        assertThat(model.fix.get()).isEmpty();
    }

    @Test
    void chartsFillInWhileALongRunProceedsAndGoWhenItIsCancelled() throws Exception {
        open(Plant.waterworks(), "{\"NUM_SAMPLES\": 2000000000}");
        runs.run();
        await(() -> model.display.get().isPresent());
        ResultsDisplay soFar = model.display.get().orElseThrow();
        runs.cancel();
        settle();
        assertThat(soFar.sampling()).startsWith("So far");
        assertThat(series(soFar.output(), "Mean").get(0).y()).isEqualTo(100);
        assertThat(model.hasResults.get()).isFalse();
        assertThat(model.display.get()).isEmpty();
    }

    @Test
    void theResultsGoWhenTheModelIsClosed() throws Exception {
        open(Plant.waterworks(), "{}");
        run();
        // These figures are still being built when the model goes.
        model.basis.set(FragilityBasis.values()[1]);
        document.close();
        settle();

        assertThat(model.display.get()).isEmpty();
    }

    @Test
    void aScenarioIsAnalysedOnlyInViewAndATypeSelectsItsComponents() throws Exception {
        open(Plant.waterworks(), "{}");
        FocalScenarioModel tab = controller.focalScenario().model();
        tab.focal.set(Optional.of(new Scenario.Focal("Design", "0.8")));
        run();
        assertThat(tab.damage.get()).isEmpty();
        tab.showing.set(true);
        settle();
        assertThat(tab.damage.get().orElseThrow().summary()).startsWith("Mean loss");
        controller.focalScenario().selectType("Pump");
        assertThat(document.selectionProperty().get().components()).containsExactly("pump_1", "pump_2");
    }
}
