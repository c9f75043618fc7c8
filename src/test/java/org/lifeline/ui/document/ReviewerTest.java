package org.lifeline.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lifeline.model.calibration.Baseline;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.retrofit.RetrofitSetup;
import org.lifeline.model.sheet.Column;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.GeneratedPlants;
import org.lifeline.testing.Plant;

class ReviewerTest extends ControllerTest {
    @Test
    void onlyASectionThatACheckReadsIsCheckedAgain() throws Exception {
        open(Plant.waterworks(), "{}");
        Optional<StudyReview> review = document.reviewProperty().get();

        document.apply(Edit.ofSection("Budget", RetrofitSetup.SECTION, setup -> setup.withBudget("$1M")));
        settle();
        assertThat(document.reviewProperty().get()).isSameAs(review);
        assertThat(document.unsavedProperty().get()).isTrue();

        document.apply(Baseline.pin(document.contents()));
        settle();
        assertThat(document.baselineProperty().get()).isPresent();
    }

    @Test
    void aLargeModelIsCheckedOnceItsEditsPause() {
        document.open(
                Study.untitled(home).with(new DocumentContents(GeneratedPlants.network(2001), Config.EMPTY)), false);
        document.apply(Edit.ofSheets("Cost", sheets -> Plant.set(sheets, Column.COST_FRACTION, 2, "dear")));
        assertThat(document.checkingProperty().get()).isTrue();

        settle();
        assertThat(document.checkingProperty().get()).isFalse();
        assertThat(document.reviewProperty().get().orElseThrow().problems())
                .anyMatch(problem -> problem.isError() && "cost_fraction".equals(problem.column()));
    }
}
