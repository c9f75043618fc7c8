package org.lifeline.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.Plant;

class AssumptionCheckTest {
    private static final String[] SHARED = {"OUTPUT_RULE", "shared"};

    private static Worksheets with(Worksheets sheets, Column column, int row, String text) {
        return Plant.set(sheets.change(column.sheet(), table -> table.including(column)), column, row, text);
    }

    private static Worksheets rated(String rating) {
        return with(Plant.waterworks(), Column.RATING, 6, rating);
    }

    private static Study study(Worksheets sheets, String... config) {
        return Study.untitled(Path.of("plant")).with(new DocumentContents(sheets, Plant.config(config)));
    }

    private static Problem only(Worksheets sheets, String... config) {
        List<Problem> problems = StudyReview.of(study(sheets, config)).problems();
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    @Test
    void aRatingUnderSirasRuleOffersTheOther() {
        Study study = study(rated("40"));
        Problem warning = only(rated("40"));
        StudyReview fixed =
                StudyReview.of(study.with(warning.fix().edit().change().apply(study.contents())));

        assertThat(warning.message()).contains("Ratings have no effect", "tank");
        assertThat(fixed.problems()).isEmpty();
        assertThat(fixed.facility().orElseThrow().assumptions().sharedCapacity())
                .isTrue();
    }

    /** An older workbook may have a column of this name for its own notes. */
    @Test
    void aRatingThatIsNoNumberStopsOnlyTheSharedRule() {
        assertThat(StudyReview.of(study(rated("132 kV"))).job()).isPresent();
        assertThat(StudyReview.of(study(rated("132 kV"), SHARED)).job()).isEmpty();
        assertThat(only(rated("132 kV"), SHARED).message()).contains("row 6", "132 kV", "output_node_capacity");
    }

    @Test
    void aRatingTypedAsAFractionShowsAsAShortfall() {
        assertThat(only(rated("0.6"), SHARED).message())
                .contains("the lines get 0.6 of the nominal 40", "limited by tank");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rating_mva", "Rated MW", "Rating (MVA)", "ratng"})
    void aColumnOfRatingsUnderAnotherHeaderIsPointedOut(String header) {
        Worksheets sheets = rated("40")
                .change(
                        SheetName.COMPONENT_LIST,
                        table -> table.withHeaders(table.headers().stream()
                                .map(own -> own.equals("rating") ? header : own)
                                .toList()));
        assertThat(only(sheets, SHARED).message()).contains(header, "is not read", "rename it to rating");
    }

    @Test
    void aRatedLinkThatStandsTwiceIsRefused() {
        Worksheets sheets = Plant.add(
                with(Plant.waterworks(), Column.LINK_RATING, 7, "30"),
                SheetName.COMPONENT_CONNECTIONS,
                "tank|town|1|1|30");
        StudyReview review = StudyReview.of(study(sheets, SHARED));

        assertThat(review.job()).isEmpty();
        assertThat(review.problems().get(0).message()).contains("given twice", "add their ratings");
    }

    @Test
    void aTwoWayLinkRatedOneWayIsPointedOut() {
        Worksheets sheets = Plant.add(
                with(Plant.waterworks(), Column.LINK_RATING, 4, "30"),
                SheetName.COMPONENT_CONNECTIONS,
                "tank|pump_1|1|1");
        assertThat(only(sheets, SHARED).message()).contains("row 8", "other direction only");
    }

    @Test
    void aLinesShareMustMatchItsSizeOnceThereAreRatings() {
        Worksheets sheets = Plant.add(
                Plant.set(rated("80"), Column.OUTPUT_FRACTION, 2, "0.75"),
                SheetName.OUTPUT_SETUP,
                "farm|tank|40|0.25|2");
        sheets = Plant.add(
                Plant.add(sheets, SheetName.COMPONENT_LIST, "farm|Demand|Artefact|0|sink"),
                SheetName.COMPONENT_CONNECTIONS,
                "tank|farm");
        assertThat(only(sheets, SHARED).message()).contains("It draws 60, not 40.");
    }

    @Test
    void groupsNeedACorrelationOfTheirOwnAndOneSpelling() {
        Worksheets sheets = with(
                with(Plant.waterworks(), Column.CORRELATION_GROUP, 3, "Pump hall"),
                Column.CORRELATION_GROUP,
                5,
                "pump_hall");
        assertThat(only(sheets, "DAMAGE_CORRELATION_ALL", "0.3").message()).contains("Groups have no effect");
        assertThat(only(sheets, "DAMAGE_CORRELATION_GROUP", "0.3").message())
                .contains("pump_hall", "counts as another group");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.2, below DAMAGE_CORRELATION_ALL", "30, 0.5, from 0 to 1", "0.2, -0.1, from 0 to 1"})
    void aCorrelationOutOfOrderOrRangeIsRefused(String all, String group, String words) {
        assertThat(only(Plant.waterworks(), "DAMAGE_CORRELATION_ALL", all, "DAMAGE_CORRELATION_GROUP", group)
                        .message())
                .contains("DAMAGE_CORRELATION", words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "none", "N/A"})
    void aMarkForNoGroupLeavesAComponentWithItsType(String mark) {
        Worksheets sheets = with(Plant.waterworks(), Column.CORRELATION_GROUP, 6, mark);
        assertThat(Plant.facility(sheets).components())
                .allMatch(component ->
                        component.correlationGroup().equals(component.type().name()));
    }

    @Test
    void aShareIsNoRatingAndACorrelationNoGroup() {
        assertThat(only(rated("60%"), SHARED).message()).contains("60%", "not a share");
        assertThat(only(with(Plant.waterworks(), Column.CORRELATION_GROUP, 3, "0.7"), "DAMAGE_CORRELATION_GROUP", "0.3")
                        .message())
                .contains("looks like a correlation");
    }

    @ParameterizedTest
    @CsvSource({"BETA_U, \u03b2U", "CORRELATION_GROUP, Corr. group", "CORRELATION_GROUP, Correlation"})
    void aShortenedHeaderIsPointedOut(Column column, String header) {
        Worksheets sheets = with(Plant.waterworks(), column, 3, "0.3")
                .change(
                        column.sheet(),
                        table -> table.withHeaders(table.headers().stream()
                                .map(own -> own.equals(column.header()) ? header : own)
                                .toList()));
        assertThat(only(sheets).message()).contains(header, "rename it to " + column.header());
    }
}
