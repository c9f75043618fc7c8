package org.lifeline.analysis.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.curve.Interval;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.engine.SimulationResult;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.statevector.StateVectorFile;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.reliability.RareEventAnalysis;
import org.lifeline.testing.Bridge;
import org.lifeline.testing.Plant;

class RareEstimateTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final String VECTOR = """
            * y1 to y4, y5 and y6, y7 and y8, y9 to y12, y13 to y15
            BT 4
            0.5 1 1.5
            0.5 1 1.5
            GS 2
            -20 0 20
            1 1 1
            RL 2
            0.01 1 100
            BN 4
            0.001 0.001 0.99
            DS 3 3
            0.01 0.98 0.99
            0.001 0.019 0.99
            0.001 0.001 0.99
            $$
            Whatever follows the end mark is not read.
            """;

    private static List<RandomVariable> read(String text) throws InputException {
        return StateVectorFile.read(InputFile.ofText("v.dat", text), new ArrayList<>())
                .variables();
    }

    private static FacilityEvent eventOf(Facility facility, double intensity, double below) {
        int[] damageable = IntStream.range(0, facility.components().size())
                .filter(index -> facility.components().get(index).isDamageable())
                .toArray();
        return new FacilityEvent(new FailureModes(
                new TopEvent(facility, OptionalInt.empty(), below),
                new FocalScenario("", "", Hazard.Sweep.of(intensity)),
                Arrays.stream(damageable)
                        .mapToObj(index ->
                                FacilityEvent.variableOf(facility.components().get(index), intensity))
                        .toList(),
                damageable));
    }

    private static void assertHolds(RareEstimate estimate, double truth) {
        assertThat(estimate.converged()).isTrue();
        assertThat(estimate.standardError()).isLessThan(0.025 * truth);
        assertThat(estimate.probability()).isCloseTo(truth, within(4 * estimate.standardError()));
    }

    static Stream<Arguments> exactCases() {
        return Stream.of(
                Arguments.of("y5 + y6 > 7", NORMAL.cumulativeProbability(-7 / Math.sqrt(2))),
                Arguments.of("abs(y5) > 6 or -y6^3 > 216", 3 * NORMAL.cumulativeProbability(-6)),
                Arguments.of("max(y7, y8) > 6", 2 * Math.exp(-18)),
                Arguments.of("y1 + y2 + y3 + y4 > 3.9", Math.pow(0.1, 4) / 24),
                Arguments.of("y9 * y10 + y11 * y12 >= 1", 2e-6),
                Arguments.of("(y13 == 2) + (y14 == 2) + (y15 == 2) > 1 and not (y5 <= 0)", (3e-6 - 2e-9) / 2));
    }

    @ParameterizedTest
    @MethodSource("exactCases")
    void everyFamilyAndEveryModeIsFound(String event, double truth) throws InputException {
        assertHolds(RareEventAnalysis.ofExpression(read(VECTOR), event, 1, Progress.NONE, new ArrayList<>()), truth);
    }

    /** Three standard errors of a count of 100 at 95% are 6.5. */
    @Test
    void about95In100IntervalsHoldTheTruth() throws InputException {
        List<RandomVariable> variables = read("GS 1\n-20 0 20\n1 1 1\n$$");
        Facility bridge = Plant.facility(Bridge.sheets());
        Supplier<RareEvent> network = () -> eventOf(bridge, Bridge.intensity(1e-6), 1);
        LimitState state = new LimitState("abs(y1) > 5", variables, new ArrayList<>());
        Supplier<RareEvent> tails = () -> new LimitStateEvent(variables, state, 0, false);
        assertThat(intervalsThatHold(network, 0.01, Bridge.failure(1e-6))).isBetween(89, 99);
        assertThat(intervalsThatHold(tails, 0.02, 2 * NORMAL.cumulativeProbability(-5)))
                .isBetween(89, 99);
    }

    /** Of 100. Tuning takes most of the time, so each of ten tuned mixtures gives ten independent estimates. */
    private static int intervalsThatHold(Supplier<RareEvent> events, double precision, double truth) {
        int held = 0;
        for (long seed = 0; seed < 10; seed++) {
            RareEvent event = events.get();
            UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
            SamplingMixture mixture = RareEstimate.tuned(
                    event, event.explore(random, Progress.NONE).orElseThrow(), random, Progress.NONE);
            for (int repeat = 0; repeat < 10; repeat++) {
                Interval interval = RareEstimate.estimate(event, mixture, random, precision, Progress.NONE)
                        .interval();
                held += interval.from() <= truth && truth <= interval.to() ? 1 : 0;
            }
        }
        return held;
    }

    @Test
    void partialStatesAndDependenciesCountAsInASimulation() {
        Facility plant = Plant.facility(Plant.waterworks());
        // Each pump carries 0.6, or 0.5 when slightly damaged, so any shortfall takes a pump, the board or the tank
        // wholly out.
        double sound = Math.pow(1 - NORMAL.cumulativeProbability(Math.log(0.1 / 0.6) / 0.4), 2)
                * (1 - NORMAL.cumulativeProbability(Math.log(0.1 / 0.7) / 0.3))
                * (1 - NORMAL.cumulativeProbability(Math.log(0.1 / 0.9) / 0.5));
        assertHolds(
                RareEstimate.of(eventOf(plant, 0.1, 1), 1, 0.01, Progress.NONE).orElseThrow(), 1 - sound);
        SimulationResult plain = Simulation.run(
                plant,
                Hazard.Sweep.of(0.35),
                new Simulation.Settings(2_000_000, 1, 2, List.of(0.451), false),
                Progress.NONE);
        assertHolds(
                RareEstimate.of(eventOf(plant, 0.35, 0.55), 1, 0.01, Progress.NONE)
                        .orElseThrow(),
                plain.events().get(0).exceedance(FragilityBasis.OUTPUT, 0).mean());
        assertThat(FacilityRareEventTest.estimate(new TopEvent(plant, OptionalInt.empty(), 1), 0, 1)
                        .caveat())
                .contains("cannot happen");
    }

    @Test
    void tunedParametersStayWithinTheirRanges() throws InputException {
        List<RandomVariable> variables = read(VECTOR);
        LimitStateEvent event = new LimitStateEvent(
                variables, new LimitState("y1 + y5 + y7 + y9 + y13 > 9", variables, new ArrayList<>()), 0, false);
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        for (SamplingMixture.Part part : RareEstimate.tuned(
                        event, event.explore(random, Progress.NONE).orElseThrow(), random, Progress.NONE)
                .parts()) {
            for (int place = 0; place < part.indices().length; place++) {
                List<RandomVariable.Parameter> ranges =
                        variables.get(part.indices()[place]).parameters();
                double[] tuned = part.parameters()[place];
                IntStream.range(0, tuned.length)
                        .forEach(index -> assertThat(tuned[index])
                                .isBetween(
                                        ranges.get(index).lower() - 1e-12,
                                        ranges.get(index).upper() + 1e-12));
            }
        }
    }

    @Test
    void aSweepOfALinearLimitStateGivesItsIndices() throws InputException {
        assertThat(RareEventAnalysis.sweep(
                                read(VECTOR),
                                "5 + y5 - h < 0",
                                List.of(0.0, 4.0, 9.0),
                                1,
                                Progress.NONE,
                                new ArrayList<>())
                        .stream()
                        .mapToDouble(ReliabilityPoint::beta)
                        .toArray())
                .containsExactly(new double[] {5, 1, -4}, within(0.03));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y16 > 1|no variable \"y16\"",
                "y1 + y2|not a condition",
                "1 < y5 < 2|cannot be compared",
                "y5 >|the event",
                "exec(y1) > 0|exec",
                "ln(y5) > 3|no value where y5",
                "y1 > 2|No case of it",
                "y5 > h|load h",
                "y5 > 5% - y6|not a percentage",
                "y1 and y2|joins conditions"
            })
    void aFaultyEventGetsAMessageAndNoNumber(String event, String words) {
        assertThatThrownBy(
                        () -> RareEventAnalysis.ofExpression(read(VECTOR), event, 1, Progress.NONE, new ArrayList<>()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GS 1/-1 0 1/0.5 1 2/$$|line 3|fixed",
                "XX 1/$$|line 1|start of a group",
                "*/BN 1/0.5 0.1 0.9/$$|line 3|within its range",
                "RL 1/0 1 2/$$|line 2|above 0",
                "BN 1/0.1 0.5 0.9|line 2|end mark",
                "DS 1 2/0 0.5 1/0 0.6 1/$$|line 3|sum to 1.1",
                "DS 1/$$|line 1|counts",
                "BT 1/1 1 1/$$|line 3|parameter 2 of the 2",
                "$$|line 1|no entries"
            })
    void aFaultyFileIsRefusedByItsLine(String text, String line, String words) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .hasMessageContaining(line)
                .hasMessageContaining(words);
    }

    @Test
    void aWrittenFileReadsBackTheSame() throws InputException {
        assertThat(read(new String(
                        StateVectorFile.of(read(VECTOR), Collections.nCopies(15, "a\n$$"), "")
                                .bytes(),
                        StandardCharsets.UTF_8)))
                .isEqualTo(read(VECTOR));
    }

    /** Of two fair coins. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1 * y1 + 0.2 * y2 > 0.3 or y1 + y2 = 0|0.25",
                "0.1 * y1 + 0.2 * y2 - 0.3 <= 0 and y1 = 1|0.5",
                "0.7 * y1 + 0.1 * y2 < 0.8|0.75",
                "y1 > 10^-3|0.5",
                "3 + 2^-y1 = 3.5|0.5",
                "2^-y1^2 * 4 - -1 = 3 and 2^+1 = 2|0.5",
                "y1 + y2 > 0 and not not (y2 = 1)|0.5",
                "y1 = 1 or y2 = 1 and y1 = 0|0.75",
                "2^3^2 * y1 = 512 and -2^2 = -4 and 2^-1 = 0.5 and 8 / 4 / 2 = 1|0.5"
            })
    void arithmeticIsAsOnPaper(String event, double truth) throws InputException {
        LimitState state = new LimitState(event, read("BN 2\n0.5 0.5 0.5\n$$"), new ArrayList<>());
        assertThat(IntStream.range(0, 4)
                                .filter(coins -> state.margin(new double[] {coins & 1, coins >> 1, 0}) > 0)
                                .count()
                        / 4.0)
                .isEqualTo(truth);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max(y5, 0,5) > 3|not a decimal mark",
                "LOG(y7) > 1|natural logarithm",
                "max(y5,0.5,y6,2) > log10(y7) + y9%2|"
            })
    void aSpellingWithTwoMeaningsGetsAWarning(String event, String words) throws InputException {
        List<Problem> warnings = new ArrayList<>();
        assertThat(new LimitState(event, read(VECTOR), warnings).usesLoad()).isFalse();
        assertThat(warnings)
                .hasSize(words == null ? 0 : 1)
                .allMatch(warning -> warning.fault().contains(words));
    }

    @Test
    void whatIsScaledOrLeftUnreadIsSaid() throws InputException {
        List<Problem> said = new ArrayList<>();
        StateVectorFile.read(InputFile.ofText("v.dat", "DS 1 2\n0 0.5 1\n0 0.4995 1\n$$\nBN 1\n0 0.5 1"), said);
        assertThat(said)
                .extracting(Problem::message)
                .satisfiesExactly(
                        scaled -> assertThat(scaled).contains("line 3", "0.9995"),
                        unread -> assertThat(unread).contains("line 5", "follows the end mark"));
    }
}
