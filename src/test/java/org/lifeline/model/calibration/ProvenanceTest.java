package org.lifeline.model.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.CurveSource;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.testing.Plant;

/** What data_source says as a curve is changed. */
class ProvenanceTest {
    private DocumentContents contents = new DocumentContents(
            Plant.waterworks()
                    .change(
                            SheetName.COMP_TYPE_DMG_ALGO,
                            table -> CurveCellValue.applied(
                                    table, List.of(new CurveCellValue(0, Column.DATA_SOURCE, "Tests | 1998")))),
            Config.EMPTY);

    private void apply(Edit edit) {
        contents = Provenance.noting(edit).change().apply(contents);
    }

    private void set(int row, Column column, String text) {
        apply(CurveCellValue.edit("Set", List.of(new CurveCellValue(row, column, text))));
    }

    private TypeDraft pump() {
        return TypeDraft.of(contents.sheets().table(SheetName.COMP_TYPE_DMG_ALGO), "Pump");
    }

    private String source(int row) {
        return pump().rows().get(row).typed(Column.DATA_SOURCE);
    }

    @Test
    void manyChangesLeaveOneNoteAndGoingBackLeavesNone() {
        set(0, Column.MEDIAN, "0.35");
        apply(Provenance.explain(pump(), "Anchored | 2019"));
        set(0, Column.BETA, "0.5");
        set(0, Column.MEDIAN, "0.3");
        assertThat(source(0))
                .isEqualTo(
                        "Adjusted from median 0.3, beta 0.4 | Original source: Tests | 1998 | Reason: Anchored | 2019");
        assertThat(source(1)).isEmpty();
        set(0, Column.BETA, "0.40");
        assertThat(source(0)).isEqualTo("Tests | 1998");
    }

    private void calibrate() {
        contents = Provenance.noting(MedianScaling.edit("Pump", 2), "Calibrated to a record")
                .change()
                .apply(contents);
    }

    @Test
    void aCalibrationKeepsTheStepsBeforeItAndALaterChangeIsNotPutDownToIt() {
        set(0, Column.MEDIAN, "0.35");
        apply(Provenance.explain(pump(), "Anchored."));
        set(1, Column.MEDIAN, "0.7");
        calibrate();
        assertThat(source(0)).endsWith("Reason: Anchored. Then: Calibrated to a record");
        assertThat(source(1)).endsWith("Reason: Changed with no reason given. Then: Calibrated to a record");
        set(0, Column.MEDIAN, "0.5");
        set(0, Column.MEDIAN, "0.55");
        assertThat(source(0)).endsWith("Reason: Anchored. Then: Calibrated to a record. Then: Changed again");
        apply(Provenance.explain(pump(), "Agreed"));
        assertThat(source(1)).endsWith("Calibrated to a record. Then: Agreed");
    }

    @Test
    void theMinutesLeaveOutTheReasonsOfAnEarlierMeeting() {
        set(0, Column.MEDIAN, "0.35");
        apply(Provenance.explain(pump(), "Anchored"));
        apply(Baseline.pin(contents));
        set(0, Column.MEDIAN, "0.4");
        assertThat(CurveChanges.of(contents).get(0).reasons()).isEmpty();
        calibrate();
        assertThat(CurveChanges.of(contents).get(0).reasons()).containsExactly("Calibrated to a record");
    }

    @Test
    void aLaterStateCitesTheSourceThatTheFirstGivesForTheType() {
        set(0, Column.MEDIAN, "0.35");
        set(1, Column.MEDIAN, "0.7");
        assertThat(source(1)).isEqualTo("Adjusted from median 0.6, beta 0.4 | Original source: Tests | 1998");
    }

    @Test
    void aChangedRepairTimeLeavesTheDamageCurveItsCitation() {
        set(0, Column.RECOVERY_PARAM1, "3");
        set(0, Column.RECOVERY_PARAM1, "4");
        assertThat(source(0)).isEqualTo("Tests | 1998 | Repair time adjusted from normal (2, 1)");
    }

    @Test
    void aFitNamesWhatItReplacesAndIsThenWhatADragStartsFrom() {
        apply(TypeEdits.setCurve(
                "Pump", "DS1 Slight", CandidateCurve.of("", CurveFunction.LOGNORMAL, 0.2, 0.5), "A fit"));
        assertThat(source(0)).isEqualTo("A fit | Adjusted from median 0.3, beta 0.4 | Original source: Tests | 1998");
        set(0, Column.MEDIAN, "0.25");
        assertThat(source(0)).isEqualTo("Adjusted from median 0.2, beta 0.5 | Original source: A fit");
    }

    @Test
    void aPlaceholderIsFlaggedUntilThatVeryValueIsSetOrAccepted() {
        apply(TypeEdits.addState(pump(), new Interval(0, 1)));
        set(2, Column.DAMAGE_RATIO, "1");
        assertThat(Provenance.placeholders(pump())).containsExactly(CurveSource.Part.CURVE);
        assertThat(CurveSource.of(pump().rows().get(2)).accepted().text()).isEqualTo("Curve set by judgement");
        set(2, Column.MEDIAN, "1.1");
        set(2, Column.MEDIAN, "1.2");
        assertThat(source(2)).isEqualTo("Curve set by judgement");
    }
}
