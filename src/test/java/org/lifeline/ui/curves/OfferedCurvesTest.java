package org.lifeline.ui.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.curve.CurveFunction;
import org.lifeline.figure.Series;
import org.lifeline.figure.SeriesStyle;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.CurveOffer;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.project.SampleProject;
import org.lifeline.ui.service.ColumnChoicesModel;

/** The Data, Judge and Library tabs. */
class OfferedCurvesTest extends CurvesPageTest {
    private static final String OBSERVATIONS = "0.2\t100\t10\n0.45\t100\t50\n";

    private void openLibrary() throws IOException {
        chosen = Files.writeString(home.resolve("library.csv"), """
                ID,Demand-Type,Demand-Unit,LS1-Family,LS1-Theta_0,LS1-Theta_1
                motor,Peak Ground Acceleration,mps2,lognormal,1.96133,0.4
                pipe,Peak Ground Velocity,cmps,lognormal,30,0.4
                valve,Peak Ground Velocity,cmps,lognormal,,0.4
                """);
        controller.library.open();
        settle();
    }

    private void pick(String query) {
        LibraryModel library = controller.library.model;
        library.search.set(query);
        assertThat(library.matches).hasSize(1);
        library.picked.set(Optional.of(library.matches.get(0)));
    }

    @Test
    void observationsOfSomeStatesHaveThoseStatesColours() throws Exception {
        open(SampleProject.RIVERSIDE_SUBSTATION.copyInto(home));
        controller.type.choose("Power transformer 60 MVA");
        controller.data.paste("PGA,DS0,DS1,DS2\n0.1,86,13,1\n0.2,50,40,10\n0.45,10,40,50\n");
        settle();

        assertThat(damageChart().series())
                .filteredOn(series -> series.group().equals("Observed"))
                .extracting(Series::style)
                .containsExactly(SeriesStyle.ofState(0, 3), SeriesStyle.ofState(1, 3));
    }

    @Test
    void pastedObservationsAreFittedAndAppliedWithTheirOrigin() {
        controller.data.paste(OBSERVATIONS);
        settle();
        assertThat(model.tab.get()).isEqualTo(CurvesModel.Tab.DATA);
        assertThat(damageChart().groups()).contains("Observed", "Fit, 95% band");
        controller.data.offer.applyToChosenType();
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.45");
        assertThat(cell(0, Column.DATA_SOURCE)).contains("200 observations");
    }

    @Test
    void observationsStayWithTheirTypeThroughARenameAndABadPasteUntilTheyAreUndone() {
        controller.data.paste(OBSERVATIONS);
        settle();
        controller.type.choose("Tank");
        settle();
        assertThat(damageChart().groups()).doesNotContain("Observed");
        document.apply(new RenameEdits.Name(RenameEdits.TYPE, "Pump", "").renameTo("Booster"));
        controller.type.choose("Booster");
        controller.data.paste("not a table");
        settle();
        assertThat(messages.last()).contains("could not be read");
        assertThat(damageChart().groups()).contains("Observed");
        document.undo();
        document.undo();
        controller.type.choose("Pump");
        settle();
        assertThat(damageChart().groups()).doesNotContain("Observed");
        assertThat(document.unsavedProperty().get()).isFalse();
    }

    @Test
    void clearingAlsoDropsAFitThatIsUnderWay() throws IOException {
        chosen = Files.writeString(home.resolve("survey.tsv"), OBSERVATIONS);
        controller.data.load();
        settle();
        assertThat(controller.data.model.summary.get()).contains("200 observations in survey.tsv");
        controller.data.paste(OBSERVATIONS);
        controller.data.clear();
        settle();
        assertThat(controller.data.model.table.get()).isEmpty();
        assertThat(damageChart().groups()).doesNotContain("Observed");
    }

    @Test
    void theUserChoosesBetweenColumnsThatCouldBothBeTheIntensity() {
        controller.data.paste("PGA near,PGA far,trials,exceedances\n0.2,0.1,100,10\n0.45,0.3,100,50\n");
        settle();
        ColumnChoicesModel columns = controller.data.model.columns;
        assertThat(columns.offered()).hasSize(1);
        Map.copyOf(columns.offered()).forEach((role, candidates) -> columns.choose(role, candidates.get(1)));
        controller.data.fit();
        settle();
        controller.data.offer.applyToChosenType();
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.3");
    }

    @Test
    void twoJudgementsGiveACurve() {
        JudgementModel judged = controller.judgement.model;
        judged.intensities.get(0).set("0.2");
        judged.intensities.get(1).set("0.1");
        assertThat(judged.result.get()).isNotEmpty();
        assertThat(controller.judgement.offer.model.offer.get()).isEmpty();
        judged.intensities.get(1).set("0.45");
        controller.judgement.offer.applyToChosenType();
        assertThat(cell(0, Column.BETA)).isEqualTo("0.632772");
        assertThat(cell(0, Column.DATA_SOURCE))
                .isEqualTo("Judgement: 10% at 0.2 g and 50% at 0.45 g | Adjusted from median 0.3, beta 0.4");
    }

    @Test
    void aLibraryInAnotherUnitIsConvertedAndOneOfAnotherMeasureIsQueried() throws IOException {
        openLibrary();
        pick("motor");
        controller.library.offer.applyToChosenType();
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.2");
        assertThat(cell(0, Column.DATA_SOURCE)).startsWith("motor in library.csv (converted from mps2)");
        pick("velocity");
        controller.library.offer.applyToChosenType();
        assertThat(messages.last()).contains("Peak Ground Velocity (cmps)", "PGA (g)");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.2");
        messages.answer("Use Them Anyway");
        assertThat(cell(0, Column.DATA_SOURCE)).contains("not PGA (g))");
    }

    @Test
    void aLibraryEntryGoesToTheChosenStateOrBecomesAType() throws IOException {
        openLibrary();
        pick("motor");
        OfferModel.Row row = controller.library.offer.model.rows.get().get(0);
        row.target().set(row.targets().indexOf("Leave out"));
        controller.library.offer.applyToChosenType();
        assertThat(messages.last()).startsWith("Nothing was applied");
        row.target().set(row.targets().indexOf("DS2 Complete"));
        controller.library.offer.applyToChosenType();
        assertThat(cell(1, Column.MEDIAN)).isEqualTo("0.2");
        controller.library.addAsNewType();
        messages.enter("Motor");
        assertThat(chosen().type().name()).isEqualTo("Motor");
        assertThat(chosen().cells().orElseThrow().text(Column.MEDIAN)).isEqualTo("0.2");
    }

    @Test
    void aLibraryListsItsIncompleteEntriesAndCloses() throws IOException {
        openLibrary();
        pick("motor");
        List<DataTable> listed = new ArrayList<>();
        controller.library.listIncomplete(listed::add);
        settle();
        assertThat(listed.get(0).rows().get(0))
                .extracting(DataTable.Value::text)
                .contains("4", "valve");
        controller.library.close();
        assertThat(controller.library.offer.model.offer.get()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Complete Slight, DS1_Slight DS2_Complete, 0, '[1, 0]'",
        "DS1_Minor DS2_Extensive DS3_Complete, DS1_Slight DS2_Moderate DS3_Extensive DS4_Complete, 0, '[0, 2, 3]'",
        "LS1, A B, 1, '[1]'",
        "LS1 LS2 LS3 LS4, A B, 0, '[0, 3, 3, 1]'",
        "LS1 LS2, A, 0, '[0, 1]'"
    })
    void curvesAreMatchedToStatesByNameOrElseInOrder(String offered, String states, int chosenState, String targets) {
        List<CandidateCurve> curves = Stream.of(offered.split(" "))
                .map(name -> CandidateCurve.of(name, CurveFunction.LOGNORMAL, 1, 1))
                .toList();
        assertThat(new CurveOffer(curves, "", Optional.empty()).likelyTargets(List.of(states.split(" ")), chosenState))
                .hasToString(targets);
    }
}
