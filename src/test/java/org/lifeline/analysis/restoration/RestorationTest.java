package org.lifeline.analysis.restoration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.lifeline.curve.Point;
import org.lifeline.engine.Progress;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Sketch;

class RestorationTest {
    private static Restoration restore(Facility facility, int streams, int samples, String... settings) {
        return Restoration.of(
                new RepairPlanning(facility, Plant.scenario(settings), 1),
                new FocalScenario("", "", Hazard.Sweep.of(0.6)),
                List.of(streams),
                samples,
                Progress.NONE);
    }

    private static RepairPlan plan(Sketch sketch, int streams, String... settings) {
        return restore(sketch.facility(), streams, 1, settings).first().expected();
    }

    /** Each repair as its component, start and end. */
    private static List<String> timetable(Sketch sketch, int streams) {
        return plan(sketch, streams).repairs().stream()
                .map(repair ->
                        sketch.facility().components().get(repair.component()).id() + " " + Math.round(repair.start())
                                + "-" + Math.round(repair.end()))
                .toList();
    }

    private static Sketch twoFeeders(String first, String second) {
        return Sketch.of("in bus a east", "bus b west")
                .line(first, 0.5)
                .line(second, 0.5)
                .failed("bus", 10)
                .failed("a", 3)
                .failed("b", 5);
    }

    @Test
    void aSharedComponentIsRepairedOnceAndLinesFollowTheirPriorities() {
        assertThat(timetable(twoFeeders("east", "west"), 1)).containsExactly("bus 1-11", "a 11-14", "b 14-19");
        assertThat(plan(twoFeeders("east", "west"), 1).curve().linesBack())
                .containsExactly(new double[] {14, 19}, within(1e-6));
        assertThat(timetable(twoFeeders("west", "east"), 1)).containsExactly("bus 1-11", "b 11-16", "a 16-19");
        RepairPlan plan = plan(twoFeeders("west", "east"), 1);
        assertThat(Stream.of(15.0, 17.0, 20.0).map(plan.curve()::capacityAt)).containsExactly(0.0, 0.5, 1.0);
        assertThat(plan.curve().downtime()).isCloseTo(16 + 0.5 * 3, within(1e-6));
    }

    @Test
    void eachRepairGoesToTheFirstFreeStream() {
        assertThat(timetable(twoFeeders("east", "west"), 2)).containsExactly("bus 1-11", "a 1-4", "b 4-9");
        assertThat(plan(twoFeeders("east", "west"), 50).curve().linesBack())
                .containsExactly(new double[] {11, 11}, within(1e-6));
    }

    @Test
    void theOffsetAndTheCommissioningTimeDelayALineAndTheUnitIsConverted() {
        assertThat(plan(twoFeeders("east", "west"), 1, "RESTORATION_OFFSET", "3", "COMMISSIONING_TIME", "2")
                        .curve()
                        .linesBack())
                .containsExactly(new double[] {18, 23}, within(1e-6));
        assertThat(plan(twoFeeders("east", "west"), 1, "RESTORATION_TIME_UNIT", "weeks")
                        .curve()
                        .linesBack()[0])
                .isCloseTo(1 + 13 / 7.0, within(1e-6));
    }

    @Test
    void theQuickerOfTwoRoutesIsRepairedFirstHoweverItsTimeIsSpread() {
        Sketch sketch = Sketch.of("in a b c out", "in d e out")
                .line("out", 1)
                .failed("a", 6)
                .failed("b", 6)
                .failed("c", 6)
                .failed("d", 8)
                .failed("e", 7);
        assertThat(timetable(sketch, 1)).containsExactly("d 1-9", "e 9-16", "a 16-22", "b 22-28", "c 28-34");
        assertThat(plan(sketch, 1).curve().linesBack()[0]).isCloseTo(16, within(1e-6));
    }

    @Test
    void aRouteCostsItsDependenciesToo() {
        Sketch sketch = Sketch.of("in a out", "in b out", "board a")
                .dependency("board")
                .line("out", 1)
                .failed("a", 2)
                .failed("board", 4)
                .failed("b", 7);
        assertThat(timetable(sketch, 1)).containsExactly("board 1-5", "a 5-7", "b 7-14");
        assertThat(timetable(sketch.failed("board", 6), 1)).containsExactly("b 1-8", "board 8-14", "a 14-16");
    }

    @Test
    void theLowerWeightBreaksATie() {
        for (String light : List.of("a", "b")) {
            Sketch sketch = Sketch.of()
                    .route("in a out", light.equals("a") ? 1 : 2)
                    .route("in b out", light.equals("b") ? 1 : 2)
                    .line("out", 1)
                    .failed("a", 5)
                    .failed("b", 5);
            assertThat(timetable(sketch, 1).get(0)).isEqualTo(light + " 1-6");
        }
    }

    @Test
    void aLineThatNeedsNoRepairIsBackAtOnce() {
        RepairPlan plan = plan(
                Sketch.of("in a east", "in b west")
                        .line("east", 0.3)
                        .line("west", 0.7)
                        .damaged("a", 1, 0.5, 4)
                        .damaged("b", 1, 0.5, 9),
                1);
        assertThat(plan.curve().linesBack()).containsExactly(new double[] {0, 10}, within(1e-6));
        assertThat(plan.curve().capacityAt(0)).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void aPlanByExpectedFunctionalityIsWarnedOfWhereItHidesAnOutage() {
        Facility chain = Sketch.of("in a b c out")
                .line("out", 0.5)
                .damaged("a", 0.4, 0, 5)
                .damaged("b", 0.4, 0, 5)
                .damaged("c", 0.4, 0, 5)
                .facility();
        Restoration expected = restore(chain, 1, 500, "RESTORATION_PLAN_BASIS", "expected");
        assertThat(expected.first().expected().curve().linesBack()).containsExactly(0);
        assertThat(expected.caveat().orElseThrow()).contains("too hopeful", "100%");
        Restoration cautious = restore(chain, 1, 500);
        assertThat(cautious.first().expected().curve().linesBack()[0]).isCloseTo(16, within(1e-6));
        assertThat(cautious.caveat()).isEmpty();
        // None, one and two or fewer of the three fail with the probabilities 0.216, 0.648 and 0.936.
        assertThat(cautious.first().spread(CapacityCurve::timeToFull).stream().map(Math::round))
                .containsExactly(0L, 6L, 11L);
    }

    @Test
    void aNormalCurveIsFittedToTheMeanCapacity() {
        NormalDistribution times = new NormalDistribution(30, 6);
        List<CapacityCurve> plans = IntStream.range(0, 400)
                .mapToObj(index -> new CapacityCurve(
                        List.of(new Point(0, 0), new Point(times.inverseCumulativeProbability((index + 0.5) / 400), 1)),
                        0,
                        new double[0],
                        new double[0]))
                .toList();
        RestorationFit fit = RestorationFit.fit("DS1", 1, plans);
        assertThat(fit.mean()).isCloseTo(30, within(0.02));
        assertThat(fit.deviation()).isCloseTo(6, within(0.02));
    }

    @Test
    void plansOfRandomNetworksKeepTheirRules() {
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sketch sketch = Sketch.of();
            for (int route = 0; route < 6; route++) {
                sketch.route(
                        "in "
                                + random.ints(0, 9)
                                        .distinct()
                                        .limit(3)
                                        .mapToObj(node -> "n" + node)
                                        .collect(Collectors.joining(" "))
                                + (route % 2 == 0 ? " east" : " west"),
                        1);
            }
            sketch.facility().components().stream()
                    .map(Component::id)
                    .filter(id -> id.startsWith("n"))
                    .forEach(id -> sketch.damaged(
                            id, random.nextInt(5) == 0 ? 0 : 1, random.nextInt(3) / 5.0, 1 + random.nextInt(20)));
            Facility facility = sketch.line("east", 0.6).line("west", 0.4).facility();
            int streams = 1 + random.nextInt(4);
            RepairPlan plan = plan(sketch, streams);

            List<RepairPlan.Repair> repairs = plan.repairs();
            List<Integer> damaged = IntStream.range(0, facility.components().size())
                    .filter(index -> facility.components().get(index).type().stateProbabilities(1)[0] == 0)
                    .boxed()
                    .toList();
            assertThat(repairs).extracting(RepairPlan.Repair::component).containsExactlyInAnyOrderElementsOf(damaged);
            assertThat(repairs)
                    .allSatisfy(one -> assertThat(repairs.stream()
                                    .filter(other -> other.start() <= one.start() && one.start() < other.end())
                                    .map(RepairPlan.Repair::stream))
                            .doesNotHaveDuplicates()
                            .hasSizeLessThanOrEqualTo(streams));
            OutputRule rule = OutputRule.of(facility, component -> true);
            Function<Predicate<Integer>, double[]> outputs =
                    repaired -> rule.lineOutputs(index -> damaged.contains(index) && !repaired.test(index)
                            ? facility.components().get(index).type().functionality(1)
                            : 1);
            for (RepairPlan.Repair moment : repairs) {
                assertThat(plan.curve().capacityAt(moment.end()))
                        .isCloseTo(
                                Arrays.stream(outputs.apply(index -> repairs.stream()
                                                .anyMatch(repair ->
                                                        repair.component() == index && repair.end() <= moment.end())))
                                        .sum(),
                                within(1e-9));
            }
            assertThat(plan.curve().capacityAt(plan.lastRepair())).isEqualTo(1);

            double least = IntStream.range(0, 1 << repairs.size())
                    .mapToObj(set -> IntStream.range(0, repairs.size())
                            .filter(bit -> (set >> bit & 1) == 1)
                            .mapToObj(repairs::get)
                            .toList())
                    .filter(some ->
                            outputs.apply(index -> some.stream().anyMatch(repair -> repair.component() == index))[0]
                                    > 0.6 - 1e-9)
                    .mapToDouble(RestorationTest::work)
                    .min()
                    .orElseThrow();
            assertThat(work(repairs.stream()
                            .filter(repair -> repair.line() == 0)
                            .toList()))
                    .as("seed " + seed)
                    .isCloseTo(least, within(1e-6));
        }
    }

    private static double work(List<RepairPlan.Repair> repairs) {
        return repairs.stream()
                .mapToDouble(repair -> repair.end() - repair.start())
                .sum();
    }
}
