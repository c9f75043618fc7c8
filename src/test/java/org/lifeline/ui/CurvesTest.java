package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.figure.Series;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.DataTable;
import org.lifeline.testing.Plant;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;

class CurvesTest extends WindowTest {
    private static final String SYSTEM = "DS3 Extensive";

    @BeforeEach
    void openThePumps() throws IOException {
        open(Plant.waterworks(), "{}");
        clickOn("#curves-page");
        await(() -> text("#live-samples").contains("20,000"));
    }

    private String cell(int row, Column column) {
        return document()
                .contents()
                .sheets()
                .table(SheetName.COMP_TYPE_DMG_ALGO)
                .entries()
                .get(row)
                .typed(column);
    }

    private void putOnClipboard(String text) {
        interact(() -> Nodes.copyText(text));
    }

    private void enter(String field, String text) {
        clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text).type(KeyCode.ENTER);
    }

    @Test
    void aDragChangesTheChartTheSystemAndTheSheetAndOneUndoRestoresThem() {
        List<Series.Datum> curve = series("#damage-chart", "DS2 Complete");
        List<Series.Datum> system = series("#live-fragility", SYSTEM);
        drag("#handle-1-median").moveBy(30, 0).moveBy(30, 5);
        await(() -> text("#live-samples").contains("20,000")
                && series("#live-fragility", SYSTEM).get(60).y()
                        < system.get(60).y() - 0.05);
        assertThat(series("#damage-chart", "DS2 Complete").get(96).y())
                .isLessThan(curve.get(96).y() - 0.1);
        drop();
        assertThat(Double.parseDouble(cell(1, Column.MEDIAN))).isBetween(0.7, 0.9);

        push(KeyCode.SHORTCUT, KeyCode.Z);
        await(() -> series("#live-fragility", SYSTEM).equals(system));
        assertThat(cell(1, Column.MEDIAN)).isEqualTo("0.6");
        assertThat(series("#damage-chart", "DS2 Complete")).isEqualTo(curve);
        assertThat(document().historyProperty().get().undoLabel()).isEmpty();
    }

    @Test
    void keysSlidersAndTypingSetTheValues() {
        clickOn("#handle-0-median").type(KeyCode.RIGHT, 2);
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.32");
        drag("#damage-second-slider .thumb").moveBy(5, 0).dropBy(5, 0);
        assertThat(Double.parseDouble(cell(0, Column.BETA))).isGreaterThan(0.45);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(cell(0, Column.BETA)).isEqualTo("0.4");
        enter("#recovery-late", "5.2897");
        assertThat(cell(0, Column.RECOVERY_PARAM2)).isEqualTo("2");
        enter("#damage-first", "-1");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.32");
        assertThat(text("#status")).contains("not a possible value");
    }

    @Test
    void aCrossingIsShadedAndCanBeFixed() {
        enter("#damage-second", "1.3");
        assertThat(chart("#damage-chart").groups()).contains("Crossing");
        clickOn("#fix-crossing");
        assertThat(chart("#damage-chart").groups()).doesNotContain("Crossing");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.3");
    }

    @Test
    void aBaselineIsComparedListedAndGoneBackTo() {
        clickOn("#pin");
        await(() -> texts("#live-figures").contains("Before"));
        enter("#damage-first", "0.15");
        await(() -> texts("#live-figures").contains("-50.0%")
                || texts("#live-figures").stream().anyMatch(text -> text.matches("-4[0-9]\\..%")));
        assertThat(chart("#damage-chart").groups()).contains("Baseline");
        clickOn("#differences");
        await(() -> isShowing("#data-table"));
        assertThat(lookup("#data-table").queryAs(ResultTable.class).getItems().get(0))
                .extracting(DataTable.Value::text)
                .contains("0.3", "0.15");
        clickOn("Close").clickOn("#revert");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.3");
    }

    @Test
    void pastedObservationsAreFittedAndAppliedWithTheirOrigin() {
        putOnClipboard("0.2\t100\t10\n0.45\t100\t50\n");
        clickOn("#data-tab").clickOn("#paste-observations");
        await(() -> isShowing("#apply-fit"));
        assertThat(chart("#damage-chart").groups()).contains("Observed", "Fit, 95% band");
        clickOn("#apply-fit");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.45");
        assertThat(cell(0, Column.DATA_SOURCE)).contains("200 observations");
    }

    @Test
    void twoJudgementsGiveACurve() {
        clickOn("#judge-tab")
                .clickOn("#judged-intensity-1")
                .write("0.2")
                .clickOn("#judged-intensity-2")
                .write("0.45")
                .clickOn("#apply-judgement");
        assertThat(cell(0, Column.BETA)).isEqualTo("0.632772");
        assertThat(cell(0, Column.DATA_SOURCE)).isEqualTo("Judgement: 10% at 0.2 g and 50% at 0.45 g");
    }

    @Test
    void aLibraryInAnotherUnitIsConvertedAndOneOfAnotherMeasureIsQueried() throws IOException {
        chosen = Files.writeString(home.resolve("library.csv"), """
                ID,Demand-Type,Demand-Unit,LS1-Family,LS1-Theta_0,LS1-Theta_1
                motor,Peak Ground Acceleration,mps2,lognormal,1.96133,0.4
                pipe,Peak Ground Velocity,cmps,lognormal,30,0.4
                """);
        clickOn("#library-tab").clickOn("#open-library");
        await(() -> isShowing("#library-list"));
        clickOn("motor").clickOn("#apply-library");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.2");
        assertThat(cell(0, Column.DATA_SOURCE)).isEqualTo("motor in library.csv (converted from mps2)");
        clickOn("pipe").clickOn("#apply-library");
        assertThat(text("#message")).contains("Peak Ground Velocity (cmps)", "PGA (g)");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.2");
    }
}
