package org.lifeline.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.curve.CurveInputs.Parameter;

/** Smooth functions are held to SciPy 1.10's values; the others are worked out by hand. */
class CurveFunctionTest {
    private static double damageAt(String name, CurveInputs inputs, double x) {
        return CurveFunction.named(name)
                .orElseThrow()
                .damageCurve(inputs)
                .orElseThrow()
                .at(x);
    }

    @ParameterizedTest
    @CsvSource({
        "lognormal, 0.3, 0.4, 0.1, 0.5, 0.7639927462288466",
        "lognormal, 0.3, 0.4, 0.1, 0.1, 0",
        "normal, 0.4, 0.2, , 0.5, 0.6914624612740131",
        "normal, 0.4, 0, 0.2, 0.5, 0.6914624612740131",
        "normal, 0.4, , 0.2, 0.5, 0.6914624612740131",
        "rayleigh, 0.3, , 0.1, 0.5, 0.5888877094928127",
        "rayleigh, 0.3, , 0.1, 0.05, 0",
        "weibull, 50, 4, , 30, 0.12155326065006863",
        "weibull, 0.3, 1.5, 0.1, 0.5, 0.7855332829323056",
        "weibull, 0.3, 1.5, 0.1, 0.05, 0",
        "uniform, 0.4, , 0.1, 0.2, 0.25",
        "uniform, 0.4, , 0.1, 0.7, 1",
        "triangular, 0.6, , 0.1, 0.2, 0.05555555555555556",
        "triangular, 0.6, , 0.1, 0.5, 0.7777777777777778",
        "constant, 0.25, , , 0, 0.25"
    })
    void damageCurves(String name, Double median, Double beta, Double location, double x, double expected) {
        CurveInputs inputs =
                inputs(List.of(Parameter.MEDIAN, Parameter.BETA, Parameter.LOCATION), median, beta, location);
        assertThat(damageAt(name, inputs, x)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({
        "step, 0.5, 0.1",
        "step, 1, 0.4",
        "step, 1.9, 0.4",
        "step, 2, 0.9",
        "step, 9, 0.9",
        "tabulated, 0, 0.1",
        "tabulated, 1.5, 0.25",
        "tabulated, 3, 0.65",
        "tabulated, 9, 0.9"
    })
    void curvesThroughPoints(String name, double x, double expected) {
        CurveInputs inputs = points(new Point(1, 0.1), new Point(2, 0.4), new Point(4, 0.9));
        assertThat(damageAt(name, inputs, x)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 0.022750131948179195",
        "-2.5, 0.00023262907903552502",
        "2, 0.8413447460685429",
        "-8, 1.1285884059538324e-19"
    })
    void theReliabilityIndexIsExtendedBeyondItsPoints(double load, double expected) {
        Curve curve = CurveFunction.RELIABILITY
                .damageCurve(points(new Point(-2, 3), new Point(0, 1)))
                .orElseThrow();
        assertThat(curve.at(load)).isCloseTo(expected, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "lognormal, 10, 0.5, , 12, 0.6423110862368396",
        "rayleigh, 1, 7, , 8, 0.3934693402873666",
        "normal, 10, 2, 99, 11, 0.6914624612740131",
        "normal, 10, , 17, 17, 0.95",
        "uniform, 2, 8, , 4, 0.25",
        "triangular, 2, 8, , 4, 0.125"
    })
    void recoveryCurves(String name, Double first, Double second, Double late, double time, double expected) {
        CurveInputs inputs = inputs(
                List.of(Parameter.RECOVERY_FIRST, Parameter.RECOVERY_SECOND, Parameter.RECOVERY_95TH),
                first,
                second,
                late);
        assertThat(CurveFunction.named(name)
                        .orElseThrow()
                        .recoveryCurve(inputs)
                        .orElseThrow()
                        .at(time))
                .isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({
        "LogNormalCDF, LOGNORMAL",
        "lognormal_cdf, LOGNORMAL",
        "Log Normal, LOGNORMAL",
        "StepFunc, STEP",
        "ConstantFunction, CONSTANT"
    })
    void namesMatchWhateverTheirSpelling(String name, CurveFunction expected) {
        assertThat(CurveFunction.named(name)).contains(expected);
    }

    @Test
    void everyInvalidParameterIsNamedAndNoCurveIsMade() {
        CurveInputs inputs = inputs(List.of(Parameter.MEDIAN, Parameter.BETA), -1.0, Double.NaN);
        assertThat(CurveFunction.LOGNORMAL.damageCurve(inputs)).isEmpty();
        assertThat(inputs.faults())
                .extracting(CurveInputs.Fault::parameter)
                .containsExactly(Parameter.MEDIAN, Parameter.BETA);
    }

    @Test
    void pointsMustRiseAndBeProbabilities() {
        assertThat(CurveFunction.TABULATED.damageCurve(points(new Point(2, 0), new Point(1, 1))))
                .isEmpty();
        assertThat(CurveFunction.TABULATED.damageCurve(points(new Point(1, 0), new Point(2, 50))))
                .isEmpty();
    }

    @Test
    void aPieceHoldsFromItsLowerLimitUpToButNotAtItsUpper() {
        Curve curve = new Piecewise(List.of(
                new Piecewise.Piece(new Interval(1, 2), new Constant(0.3)),
                new Piecewise.Piece(new Interval(3, 4), new Constant(0.8))));
        assertThat(DoubleStream.of(0.9, 1, 2, 3, 4).map(curve::at)).containsExactly(0.0, 0.3, 0.0, 0.8, 0.0);
    }

    private static CurveInputs inputs(List<Parameter> parameters, Double... values) {
        return new CurveInputs(
                parameter -> {
                    int index = parameters.indexOf(parameter);
                    return index < 0 || values[index] == null
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(values[index]);
                },
                List.of());
    }

    private static CurveInputs points(Point... points) {
        return new CurveInputs(parameter -> OptionalDouble.empty(), List.of(points));
    }
}
