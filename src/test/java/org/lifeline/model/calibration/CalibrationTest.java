package org.lifeline.model.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lifeline.curve.BeyondLimits;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.model.DamageState;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.DataTable;
import org.lifeline.testing.Plant;

class CalibrationTest {
    private static final SheetName CURVES = SheetName.COMP_TYPE_DMG_ALGO;
    private static final Interval RANGE = new Interval(0, 1.5);
    private static final DocumentContents PLANT = new DocumentContents(Plant.waterworks(), Config.EMPTY);

    private static TypeDraft pump(DocumentContents contents) {
        return TypeDraft.of(contents.sheets().table(CURVES), "Pump");
    }

    private static TypeDraft.State slight(DocumentContents contents) {
        return pump(contents).states().get(0);
    }

    private static DocumentContents with(DocumentContents contents, List<CurveCellValue> entries) {
        return CurveCellValue.edit("", entries).change().apply(contents);
    }

    private static DocumentContents as(CurveFunction function) {
        return with(
                PLANT,
                DamageCurveParameters.changeFunction(
                        slight(PLANT), slight(PLANT).rows().get(0), function));
    }

    @ParameterizedTest
    @EnumSource(
            value = CurveFunction.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"STEP", "CONSTANT"})
    void anotherFunctionKeepsTheMedianAndItsHandlesLieOnItsCurve(CurveFunction function) {
        TypeDraft.State state = slight(as(function));
        Curve curve = state.fragility().orElseThrow();
        assertThat(curve.at(0.3)).isCloseTo(0.5, within(0.002));
        assertThat(DamageCurveParameters.handles(state, RANGE))
                .isNotEmpty()
                .allSatisfy(handle -> assertThat(curve.at(handle.at().x()))
                        .isCloseTo(handle.at().y(), within(1e-9)));
    }

    @ParameterizedTest
    @EnumSource(CurveFunction.class)
    void everyHandleGoesWhereItIsDragged(CurveFunction function) {
        DocumentContents before = as(function);
        List<CurveHandle> handles = DamageCurveParameters.handles(slight(before), RANGE);
        for (int index = 0; index < handles.size(); index++) {
            Point from = handles.get(index).at();
            Point to = function == CurveFunction.CONSTANT
                    ? new Point(from.x(), 0.7)
                    : new Point(from.x() + 0.02, from.y());
            Point reached = DamageCurveParameters.handles(
                            slight(with(before, handles.get(index).moveTo().apply(to))), RANGE)
                    .get(index)
                    .at();
            assertThat(reached.x()).isCloseTo(to.x(), within(0.001));
            assertThat(reached.y()).isCloseTo(to.y(), within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = CurveFunction.class,
            names = {"LOGNORMAL", "NORMAL", "RAYLEIGH", "WEIBULL", "UNIFORM", "TRIANGULAR"})
    void aRecoveryCurveIsSetByItsMeanAndPercentile(CurveFunction function) {
        DocumentContents contents = with(PLANT, RecoveryCurveParameters.changeFunction(slight(PLANT), function));
        contents = with(
                contents,
                RecoveryCurveParameters.of(slight(contents)).get(0).turn().apply(30));
        contents = with(
                contents,
                RecoveryCurveParameters.of(slight(contents)).get(1).turn().apply(42));
        Curve curve = slight(contents).recovery().orElseThrow();
        assertThat(curve.at(42)).isCloseTo(0.95, within(0.001));
        assertThat(IntStream.range(0, 20_000)
                        .mapToDouble(step -> 0.01 * (1 - curve.at(0.01 * (step + 0.5))))
                        .sum())
                .isCloseTo(30, within(0.02));
    }

    @Test
    void aSplitCurveIsTheSameUntilAPieceIsMoved() {
        DocumentContents split = TypeEdits.split(
                        slight(PLANT), slight(PLANT).rows().get(0), new Interval(0, 1))
                .change()
                .apply(PLANT);
        DocumentContents moved = with(
                split,
                DamageCurveParameters.of(slight(split).curveRows().get(1))
                        .get(0)
                        .turn()
                        .apply(0.5));
        assertThat(ModelCheck.check(split.sheets(), "model").problems()).isEmpty();
        assertThat(slight(moved).fragility().orElseThrow().at(0.3)).isEqualTo(0.5);
        assertThat(slight(moved).fragility().orElseThrow().at(0.5)).isEqualTo(0.5);
        DocumentContents joined = TypeEdits.remove(
                        slight(moved), slight(moved).curveRows().get(0))
                .change()
                .apply(moved);
        assertThat(slight(joined).fragility().orElseThrow().at(0.5 / Math.exp(0.4)))
                .isCloseTo(0.158655, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "BETA, 1.2, Draw the betas together",
        "MEDIAN, 0.2, Put the medians in order",
        "DAMAGE_FUNCTION, uniform, 'Cap it, as points'"
    })
    void theFixPartsCrossingCurves(Column column, String text, String label) {
        DocumentContents crossed = PLANT.withSheets(Plant.set(PLANT.sheets(), column, 3, text));
        Edit fix = CrossingFix.of(pump(crossed)).orElseThrow().edit();
        List<DamageState> states =
                pump(fix.change().apply(crossed)).whole().orElseThrow().states();
        assertThat(fix.label()).isEqualTo(label);
        assertThat(IntStream.range(0, 3000)
                        .mapToDouble(step -> states.get(1).fragility().at(step / 1000.0)
                                - states.get(0).fragility().at(step / 1000.0))
                        .max()
                        .orElseThrow())
                .isLessThan(0.0011);
        assertThat(CrossingFix.of(pump(PLANT))).isEmpty();
    }

    @Test
    void revertingATypeLeavesTheOthersAsTheyAreNow() {
        DocumentContents tank = with(PLANT, List.of(new CurveCellValue(2, Column.MEDIAN, "0.55")));
        for (Edit edit : List.of(
                TypeEdits.addState(pump(tank), RANGE),
                TypeEdits.remove(slight(tank), slight(tank).rows().get(0)),
                CurveCellValue.edit("", List.of(new CurveCellValue(1, Column.BETA, "0.3"))))) {
            assertThat(edit.change().apply(tank)).isNotEqualTo(tank);
            assertThat(edit.then(TypeEdits.revert("Pump", PLANT.sheets()))
                            .change()
                            .apply(tank))
                    .isEqualTo(tank);
        }
        assertThat(ModelDifferences.between(PLANT, tank).rows())
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .extracting(DataTable.Value::text)
                        .containsExactly("comp_type_dmg_algo", "Tank, DS1 Slight", "median", "0.5", "0.55"));
    }

    @Test
    void anImportedCurveKeepsItsLimitAndItsSourceAndInventsNoConsequences() {
        CandidateCurve curve = CandidateCurve.of("slight", CurveFunction.LOGNORMAL, 0.1, 0.5)
                .limited(CurveLimits.NONE
                        .noDamageUpTo(0.05)
                        .beyond(new Interval(Double.NEGATIVE_INFINITY, 2), BeyondLimits.HOLD));
        TypeDraft.State state = slight(TypeEdits.setCurve("Pump", "DS1 Slight", curve, "W in nepal.xml")
                .change()
                .apply(PLANT));
        assertThat(state.fragility().orElseThrow().at(0.05)).isZero();
        assertThat(state.fragility().orElseThrow().at(0.1)).isEqualTo(0.5);
        assertThat(state.rows().get(0).typed(Column.DATA_SOURCE))
                .isEqualTo("W in nepal.xml | Adjusted from median 0.3, beta 0.4");
        assertThat(pump(TypeEdits.setCurve("Pump", "DS3 Lost", curve, "")
                                .change()
                                .apply(PLANT))
                        .problems())
                .anyMatch(problem -> problem.isError() && "damage_ratio".equals(problem.column()));
    }
}
