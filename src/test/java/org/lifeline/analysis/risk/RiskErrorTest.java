package org.lifeline.analysis.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.curve.Interval;
import org.lifeline.curve.LoadDistribution;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.Piecewise;
import org.lifeline.curve.Point;
import org.lifeline.engine.Progress;
import org.lifeline.model.ComponentType;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.testing.Plant;

/** The exact rates are sums over fine steps of formulas that are written here, apart from the product's. */
class RiskErrorTest {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final int STEPS = 40_000;

    /** Both pumps must fail to lose 0.4 of the value, which is the third state; one pump loses 0.2. */
    private static Facility twoPumps(Curve curve) {
        return Plant.facility(Plant.waterworks())
                .with(new ComponentType("Tank", List.of()))
                .with(new ComponentType("Switchboard", List.of()))
                .with(new ComponentType("Pump", List.of(new DamageState("Failed", curve, 1, 0, null))));
    }

    private record Shape(Curve curve, DoubleUnaryOperator formula, double[] breaks) {}

    private static Shape shape(int kind, double median, double beta) {
        DoubleUnaryOperator lognormal = x -> NORMAL.cumulativeProbability(Math.log(x / median) / beta);
        double end = median * 1.003;
        return switch (kind % 4) {
            case 0 -> new Shape(new Lognormal(median, beta, 0), lognormal, new double[] {median * 0.95, median * 1.05});
            case 1 ->
                new Shape(
                        CandidateCurve.of(
                                        "",
                                        CurveFunction.STEP,
                                        List.of(
                                                new Point(median, 0),
                                                new Point(2 * median, 0.4),
                                                new Point(3 * median, 1)))
                                .curve(),
                        x -> x < median ? 0 : x < 2 * median ? 0.4 : 1,
                        new double[] {median, 2 * median});
            case 2 ->
                new Shape(
                        Piecewise.startingAt(median, new Lognormal(median, beta, 0)),
                        x -> x < median ? 0 : lognormal.applyAsDouble(x),
                        new double[] {median, median * 1.05});
            default ->
                new Shape(
                        new Piecewise(List.of(
                                new Piecewise.Piece(new Interval(median, end), new Lognormal(median, beta, 0)))),
                        x -> x < median || x >= end ? 0 : lognormal.applyAsDouble(x),
                        new double[] {median, end});
        };
    }

    /** From 0.01 to 100, with the events beyond counted at the end. */
    private static double sum(DoubleUnaryOperator probability, DoubleUnaryOperator exceeding, double[] breaks) {
        double[] ends = DoubleStream.concat(DoubleStream.of(0.01, 100), Arrays.stream(breaks))
                .sorted()
                .toArray();
        double sum = exceeding.applyAsDouble(100) * probability.applyAsDouble(100);
        for (int part = 1; part < ends.length; part++) {
            double ratio = Math.pow(ends[part] / ends[part - 1], 3.0 / STEPS);
            for (double x = ends[part - 1]; x < ends[part] * (1 - 1e-10); x *= ratio) {
                double next = Math.min(ends[part], x * ratio);
                sum += probability.applyAsDouble(Math.sqrt(x * next))
                        * (exceeding.applyAsDouble(x) - exceeding.applyAsDouble(next));
            }
        }
        return sum;
    }

    @Test
    void theRateIgnoresTheSweepAndItsErrorCoversTheExactOne() {
        Random random = new Random(20_260_101);
        int runs = Integer.getInteger("lifeline.risk.runs", 48);

        for (int run = 0; run < runs; run++) {
            double beta = 0.002 * Math.pow(400, random.nextDouble());
            Shape shape = shape(run, 0.2 + random.nextDouble(), beta);
            double slope = 1.5 + 2 * random.nextDouble();
            boolean load = random.nextBoolean();
            DoubleUnaryOperator exceeding =
                    load ? x -> -Math.expm1(-Math.pow(x / 0.1, -slope)) : x -> 1e-4 * Math.pow(x, -slope);
            HazardFrequency hazard = load
                    ? new LoadDistribution(LoadDistribution.Family.GEV, List.of(0.1, 0.1 / slope, 1 / slope))
                    : new HazardCurve(DoubleStream.of(0.01, 1, 100)
                            .mapToObj(x -> new Point(x, exceeding.applyAsDouble(x)))
                            .toList());
            Facility plant = twoPumps(shape.curve());
            String seed = Integer.toString(run);
            int samples = run % 3 == 0 ? 1000 : 10_000;

            FacilityRisk risk =
                    FacilityRisk.of(plant, Plant.scenario("RANDOM_SEED", seed), hazard, samples, 1, Progress.NONE);

            if (run < 8) {
                Scenario other = Plant.scenario(
                        "RANDOM_SEED", seed,
                        "INTENSITY_MEASURE_MIN", Double.toString(random.nextDouble()),
                        "INTENSITY_MEASURE_MAX", Double.toString(1 + 200 * random.nextDouble()));
                assertThat(FacilityRisk.of(plant, other, hazard, samples, 2, Progress.NONE)
                                .states())
                        .isEqualTo(risk.states());
            }
            for (int state : new int[] {0, 2}) {
                DoubleUnaryOperator system = shape.formula().andThen(p -> state == 0 ? p * (2 - p) : p * p);
                double frequency = sum(system, exceeding, shape.breaks());
                double exact = load ? -Math.log1p(-frequency) : frequency;
                FacilityRisk.State found = risk.states().get(state);
                double off = Math.abs(exact / found.annual().annualRate() - 1);
                String label = "run " + run + ", state " + state + ", beta " + beta;
                assertThat(off).as(label).isLessThan(found.error() + 1e-9);
                assertThat(found.integrationError()).as(label).isLessThan(samples > 1000 ? 0.01 : 0.05);
            }
        }
    }

    /** On log-log axes the crest is exceeded 0.01 × 0.1 ^ (ln(4.44 / 4.4) / ln(4.55 / 4.4)) times a year. */
    @Test
    void aStepHasItsExactRate() {
        FacilityRisk.State wall = FacilityRisk.of(
                        twoPumps(CandidateCurve.of("", CurveFunction.STEP, List.of(new Point(4.44, 0), new Point(5, 1)))
                                .curve()),
                        Plant.scenario(),
                        new HazardCurve(List.of(new Point(0.5, 1), new Point(4.4, 0.01), new Point(4.55, 0.001))),
                        1000,
                        1,
                        Progress.NONE)
                .states()
                .get(0);

        assertThat(wall.annual().annualRate())
                .isCloseTo(0.01 * Math.pow(0.1, Math.log(4.44 / 4.4) / Math.log(4.55 / 4.4)), withinPercentage(1e-8));
        assertThat(wall.error()).isLessThan(1e-9);
    }

    @Test
    void aCurveThatEndsWithinTheHazardGetsAWarning() {
        Curve ending = new Piecewise(List.of(new Piecewise.Piece(new Interval(0, 0.6), new Lognormal(0.5, 0.3, 0))));
        HazardCurve hazard = new HazardCurve(List.of(new Point(0.05, 0.04), new Point(5, 4e-6)));

        assertThat(FacilityRisk.of(twoPumps(ending), Plant.scenario(), hazard, 1000, 1, Progress.NONE)
                        .remarks()
                        .warnings())
                .anyMatch(warning -> warning.contains("falls as the intensity rises"));
    }
}
