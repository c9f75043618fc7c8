package org.lifeline.ui.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.StandardNormal;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Series;
import org.lifeline.model.calibration.CurveParameter;
import org.lifeline.model.calibration.DamageCurveParameters;
import org.lifeline.model.calibration.RecoveryCurveParameters;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Selection;

class CurvesControllerTest extends CurvesPageTest {
    private static final String SYSTEM = "DS3 Extensive";

    private CurveParameter damageParameter(int index) {
        return DamageCurveParameters.of(chosen().cells().orElseThrow().row()).get(index);
    }

    private static List<Series.Datum> series(Figure figure, String name) {
        return figure.series().stream()
                .filter(series -> series.name().equals(name))
                .findFirst()
                .orElseThrow()
                .data();
    }

    private FacilityModel.Response awaitResponse(Predicate<FacilityModel.Response> wanted) {
        await(() -> controller.facility.model.response.get().filter(wanted).isPresent());
        return controller.facility.model.response.get().orElseThrow();
    }

    @Test
    void aDragChangesTheChartTheSystemAndTheSheetAndOneUndoRestoresThem() {
        List<Series.Datum> curve = series(damageChart(), "DS2 Complete");
        List<Series.Datum> system =
                series(awaitResponse(now -> now.samples() == 20_000).fragility(), SYSTEM);
        controller.type.choose(1, 0);
        CurveParameter median = damageParameter(0);
        controller.type.preview("Median", median.turn().apply(0.7));
        controller.type.preview("Median", median.turn().apply(0.8));
        awaitResponse(now -> now.samples() == 20_000
                && series(now.fragility(), SYSTEM).get(60).y() < system.get(60).y() - 0.05);
        assertThat(series(damageChart(), "DS2 Complete").get(96).y())
                .isLessThan(curve.get(96).y() - 0.1);
        assertThat(cell(1, Column.MEDIAN)).isEqualTo("0.6");
        controller.type.commit();
        assertThat(cell(1, Column.MEDIAN)).isEqualTo("0.8");
        document.undo();
        awaitResponse(now -> series(now.fragility(), SYSTEM).equals(system));
        assertThat(cell(1, Column.MEDIAN)).isEqualTo("0.6");
        assertThat(series(damageChart(), "DS2 Complete")).isEqualTo(curve);
        assertThat(document.historyProperty().get().undoLabel()).isEmpty();
    }

    @Test
    void aBetaUTypedAtAnyStateShadesTheWholeType() {
        controller.type.choose(1, 0);
        controller.state.enter(Column.BETA_U, "0.2");
        controller.type.choose(0, 0);
        assertThat(chosen().cells().orElseThrow().text(Column.BETA_U)).isEqualTo("0.2");
        Series.Datum band = series(damageChart(), "5 to 95%, DS1 Slight").get(50);
        double z = Math.log(band.x() / 0.3) / 0.4;
        assertThat(band.low()).isCloseTo(StandardNormal.cdf(z - 1.644854 / 2), within(1e-6));
        assertThat(band.high()).isCloseTo(StandardNormal.cdf(z + 1.644854 / 2), within(1e-6));
    }

    @Test
    void anAbandonedDragChangesNothing() {
        Figure before = damageChart();
        controller.type.preview("Median", damageParameter(0).turn().apply(0.4));
        controller.type.abandon();
        document.commitTyping();
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.3");
        assertThat(series(damageChart(), "DS1 Slight")).isEqualTo(series(before, "DS1 Slight"));
    }

    @Test
    void typingSetsPossibleValuesOnly() {
        controller.state.enter(
                RecoveryCurveParameters.of(chosen().cells().orElseThrow().state())
                        .get(1),
                "5.2897");
        assertThat(cell(0, Column.RECOVERY_PARAM2)).isEqualTo("2");
        controller.state.enter(damageParameter(0), "-1");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.3");
        assertThat(messages.statusProperty().get()).contains("not a possible value");
    }

    @Test
    void aWrongCellIsNamedAndStopsTheFacility() {
        controller.state.enter(Column.FUNCTIONALITY, "7");
        assertThat(chosen().cells().orElseThrow().hasError(Column.FUNCTIONALITY))
                .isTrue();
        assertThat(model.notice.get()).contains("functionality");
        assertThat(controller.facility.model.obstacle.get()).contains("errors");
        assertThat(controller.facility.model.response.get()).isEmpty();
        controller.facility.pin();
        await(() -> messages.last().startsWith("A model with errors cannot be a baseline"));
        assertThat(document.baselineProperty().get()).isEmpty();
    }

    @Test
    void functionsDefinitionsAndSourcesAreEdited() {
        controller.state.changeDamageFunction(CurveFunction.WEIBULL);
        controller.state.changeRecoveryFunction(CurveFunction.LOGNORMAL);
        assertThat(cell(0, Column.DAMAGE_FUNCTION)).isEqualToIgnoringCase("weibull");
        assertThat(cell(0, Column.RECOVERY_FUNCTION)).isEqualToIgnoringCase("lognormal");
        controller.state.editDefinition();
        assertThat(messages.last()).endsWith("The seal leaks.");
        messages.enter("The shaft bends.");
        assertThat(controller.state.definition()).isEqualTo("The shaft bends.");
        controller.state.editSource();
        messages.enter("Shake table");
        assertThat(cell(0, Column.DATA_SOURCE)).isEqualTo("Shake table");
    }

    @Test
    void aCrossingIsShadedAndCanBeFixed() {
        controller.state.enter(damageParameter(1), "1.3");
        assertThat(damageChart().groups()).contains("Crossing");
        assertThat(model.crossingFix.get()).isNotEmpty();
        controller.fixCrossing();
        assertThat(damageChart().groups()).doesNotContain("Crossing");
        assertThat(model.notice.get()).isEmpty();
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.3");
    }

    @Test
    void aBaselineIsComparedListedAndGoneBackTo() {
        controller.facility.pin();
        awaitResponse(now -> now.table().headers().contains("Before"));
        controller.state.enter(damageParameter(0), "0.15");
        awaitResponse(now -> now.table().rows().stream()
                .flatMap(List::stream)
                .anyMatch(value -> value.text().matches("-(50.0|4[0-9]\\..)%")));
        assertThat(damageChart().groups()).contains("Baseline");
        List<DataTable> listed = new ArrayList<>();
        controller.facility.listChanges(listed::add);
        await(() -> !listed.isEmpty());
        assertThat(listed.get(0).rows().get(0))
                .extracting(DataTable.Value::text)
                .contains("0.3", "0.15");
        controller.facility.revertType();
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.3");
        controller.facility.unpin();
        assertThat(damageChart().groups()).doesNotContain("Baseline");
    }

    @Test
    void lossIsReadAtTheNearestSimulatedIntensity() {
        controller.facility.model.intensity.set("0.502");
        assertThat(awaitResponse(now -> !now.intensityRefused()).unit()).isEqualTo("\u2192 0.5 g");
        controller.facility.model.intensity.set("9");
        assertThat(controller.facility.model.response.get().orElseThrow().intensityRefused())
                .isTrue();
    }

    @Test
    void theAxisTakesTypedEndsUnlessTheyAreReversed() {
        TypeChartsModel charts = controller.charts.model;
        charts.to.set("0.8");
        assertThat(charts.drawn.get().orElseThrow().intensities()).isEqualTo(new Interval(0, 0.8));
        assertThat(charts.rangeRefused.get()).isFalse();
        charts.from.set("2");
        assertThat(charts.rangeRefused.get()).isTrue();
    }

    @Test
    void statesAndPiecesAreAddedAndDeleted() {
        controller.splitCurve();
        assertThat(chosen().cells().orElseThrow().state().curveRows()).hasSize(2);
        controller.state.enter(Column.DAMAGE_RATIO, "0.2");
        assertThat(List.of(cell(0, Column.DAMAGE_RATIO), cell(1, Column.DAMAGE_RATIO)))
                .containsOnly("0.2");
        controller.deleteStateOrPiece();
        controller.addState();
        assertThat(chosen().stateNames()).containsExactly("DS1 Slight", "DS2 Complete", "DS3");
        controller.deleteStateOrPiece();
        assertThat(chosen().stateNames()).containsExactly("DS1 Slight", "DS2 Complete");
    }

    @Test
    void aNewTypeNeedsANewName() {
        controller.newType();
        messages.enter("Tank");
        assertThat(messages.last()).contains("has curves already");
        controller.newType();
        messages.enter("Valve");
        assertThat(chosen().type().name()).isEqualTo("Valve");
        assertThat(chosen().stateNames()).containsExactly("DS1");
    }

    @Test
    void typesAreTurnedThroughAndTheirComponentsSelected() {
        assertThat(model.usage.get().types()).containsExactly("Pump", "Switchboard", "Tank", "Demand", "Source");
        controller.turn(-1);
        assertThat(chosen().type().name()).isEqualTo("Source");
        controller.turn(1);
        controller.selectUsers();
        assertThat(document.selectionProperty().get().components()).containsExactly("pump_1", "pump_2");
    }

    @Test
    void thePageOpensAtWhatWasPickedElsewhere() {
        model.showing.set(false);
        document.selectionProperty().set(Selection.of(List.of("board")));
        model.showing.set(true);
        assertThat(chosen().type().name()).isEqualTo("Switchboard");
        model.showing.set(false);
        activeCurve.set(Optional.of(new ActiveCurve(curves(), 3)));
        model.showing.set(true);
        assertThat(chosen().type().name()).isEqualTo("Tank");
        assertThat(chosen().stateIndex()).isOne();
    }
}
