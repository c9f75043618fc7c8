package org.lifeline.analysis.restoration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.Progress;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Sketch;

class RepairOrderTest {
    private static final Scenario PRIORITY = Plant.scenario();
    private static final Scenario LEAST = Plant.scenario("RESTORATION_ORDER", "least_downtime");

    static DamageToRepair allFailed(Facility facility) {
        return DamageToRepair.of(
                facility,
                facility.components().stream()
                        .mapToInt(component -> component.isDamageable() ? 1 : 0)
                        .toArray(),
                index -> RestorationTimes.medianRepair(
                        facility.components().get(index).type(), 1, PRIORITY));
    }

    private static RepairPlan plan(Sketch sketch, Scenario scenario, int streams) {
        return new RepairPlanning(sketch.facility(), scenario, 1)
                .plan(allFailed(sketch.facility()), streams, Progress.NONE);
    }

    private static Improvements improvements(Sketch sketch) {
        return Improvements.of(
                new RepairPlanning(sketch.facility(), PRIORITY, 1),
                Outcomes.of(allFailed(sketch.facility())),
                1,
                Progress.NONE);
    }

    private static Sketch twoFeeders() {
        return Sketch.of("in a east", "in b west")
                .line("east", 0.2)
                .line("west", 0.8)
                .failed("a", 30)
                .failed("b", 5);
    }

    @ParameterizedTest
    @CsvSource({"1,false", "2,false", "3,false", "1,true", "2,true", "3,true"})
    void noOrderOfASmallPlantHasLessDowntime(int streams, boolean shared) {
        int improved = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomOutage outage =
                    new RandomOutage(100L * streams + seed, 5 + seed % 3, shared, seed % 3 < 2 && seed % 2 == 0);
            RepairPlan least =
                    new RepairPlanning(outage.facility, LEAST, 1).plan(outage.damage, streams, Progress.NONE);
            RepairPlan priority =
                    new RepairPlanning(outage.facility, PRIORITY, 1).plan(outage.damage, streams, Progress.NONE);

            assertThat(least.exact()).isTrue();
            assertThat(least.curve().downtime())
                    .as("seed " + seed)
                    .isCloseTo(outage.leastOfEveryOrder(streams), within(1e-7));
            for (RepairPlan plan : List.of(least, priority)) {
                assertThat(plan.curve().downtime())
                        .as("seed " + seed)
                        .isCloseTo(outage.downtimeOf(plan.repairs()), within(1e-7));
            }
            improved += least.curve().downtime() < priority.curve().downtime() - 1e-6 ? 1 : 0;
        }
        assertThat(improved).as("plants on which the order matters").isGreaterThan(3);
    }

    @ParameterizedTest
    @CsvSource({"1,false", "3,false", "2,true"})
    void theLocalSearchIsNeverWorseThanPriorityAndKeepsTheRules(int streams, boolean shared) {
        for (int seed = 0; seed < 10; seed++) {
            RandomOutage outage = new RandomOutage(seed, 9, shared, true);
            RepairPlanner planner = new RepairPlanning(outage.facility, LEAST, 1).planner(() -> {});
            RepairOrder order = planner.byPriority(outage.damage);
            RepairPlan found = planner.plan(order, streams, new SearchEffort(0, 100));

            assertThat(found.repairs())
                    .extracting(RepairPlan.Repair::component)
                    .hasSize(9)
                    .doesNotHaveDuplicates();
            assertThat(found.repairs().stream().filter(RepairPlan.Repair::spare))
                    .hasSize(order.replaced().cardinality());
            assertThat(found.curve().downtime())
                    .isCloseTo(outage.downtimeOf(found.repairs()), within(1e-7))
                    .isLessThanOrEqualTo(planner.plan(order, streams, SearchEffort.NONE)
                            .curve()
                            .downtime());
        }
    }

    @Test
    void repairsThatCannotAffectOutputDoNotCountAgainstExactness() {
        Sketch sketch = twoFeeders();
        String[] slight = IntStream.range(0, 20).mapToObj(index -> "s" + index).toArray(String[]::new);
        sketch.route("in " + String.join(" ", slight) + " north", 1).line("north", 0.1);
        Arrays.stream(slight).forEach(id -> sketch.damaged(id, 1, 0.5, 2));
        assertThat(plan(sketch, LEAST, 1).exact()).isTrue();

        Arrays.stream(slight).limit(8).forEach(id -> sketch.failed(id, 2));
        assertThat(plan(sketch, LEAST, 2).exact()).isTrue();
        sketch.failed("s8", 2);
        assertThat(plan(sketch, LEAST, 2).exact()).isFalse();
    }

    @Test
    void theBetterOrderSaysWhatItSavesAndWhoWaits() {
        OrderComparison orders = improvements(twoFeeders()).orders();

        // By priority 31 + 0.8 × 5, and with the large line first 6 + 0.2 × 30.
        assertThat(orders.saved().mean()).isCloseTo(35 - 12, within(1e-9));
        assertThat(new DowntimeStatements(twoFeeders().facility(), PRIORITY).comparison(orders))
                .contains("saves 23.0 days", "east waits 5.00 days longer")
                .doesNotContain("west");
    }

    @Test
    void aSpareGoesToTheLongestRepairThatALineWaitsFor() {
        Sketch sketch = Sketch.of("in a b out", "in idle")
                .line("out", 1)
                .failed("a", 20)
                .failed("b", 270)
                .failed("idle", 400);

        assertThat(plan(sketch.spares("T", 1, 14, "a", "b", "idle"), PRIORITY, 1)
                        .curve()
                        .timeToFull())
                .isEqualTo(1 + 20 + 14);
        assertThat(plan(sketch.spares("T", 2, 14, "a", "b", "idle"), PRIORITY, 1)
                        .curve()
                        .timeToFull())
                .isEqualTo(1 + 14 + 14);
        assertThat(plan(sketch.spares("T", 2, 25, "a", "b", "idle"), PRIORITY, 1)
                        .curve()
                        .timeToFull())
                .isEqualTo(1 + 20 + 25);
        assertThat(plan(
                                sketch.spares("T", 2, 14, "a", "b", "idle"),
                                Plant.scenario("RESTORATION_TIME_UNIT", "weeks"),
                                2)
                        .repairs())
                .filteredOn(RepairPlan.Repair::spare)
                .extracting(repair -> repair.end() - repair.start())
                .containsExactly(2.0, 2.0);
    }

    @Test
    void eachTypeSaysWhatItCausesAndWhatASpareWouldSave() {
        DowntimeSavings savings =
                improvements(twoFeeders().spares("Slow", 0, 10, "a")).savings();

        // Two streams lose 6 + 0.2 × 25. With no a, 0.8 × 6 is lost, and with a spare 11 + 0.8 × 5.
        assertThat(savings.oneMoreStream().mean()).isCloseTo(35 - 11, within(1e-9));
        assertThat(savings.types()).extracting(DowntimeSavings.OfType::name).containsExactly("Slow", "b");
        assertThat(savings.types().get(0).caused().mean()).isCloseTo(35 - 4.8, within(1e-9));
        assertThat(savings.types().get(0).oneMoreSpare().mean()).isCloseTo(35 - 15, within(1e-9));
        assertThat(savings.types().get(1).hasSpareTime()).isFalse();
    }

    @Test
    void typesThatTieAreNamedTogether() {
        Sketch twins = Sketch.of("in a east", "in b west")
                .line("east", 0.5)
                .line("west", 0.5)
                .failed("a", 5)
                .failed("b", 5);
        Estimate caused = new Estimate(4, 1, 101);
        DowntimeSavings savings = new DowntimeSavings(
                1,
                new Estimate(10, 1, 101),
                caused,
                List.of(
                        new DowntimeSavings.OfType("a", 0, Double.NaN, caused, caused),
                        new DowntimeSavings.OfType("b", 0, Double.NaN, new Estimate(3.95, 1, 101), caused)));
        assertThat(new DowntimeStatements(twins.facility(), PRIORITY).savings(savings))
                .startsWith("a and b cause the most downtime, up to 40% of it each.");
    }

    @Test
    void underSharedCapacityALineCanLoseItsOutputToARepair() {
        // The feeder to the first line is down, so the second has the half-working transformer to itself at first.
        Facility facility = Sketch.of("in t a east", "t west")
                .line("east", 0.5)
                .line("west", 0.5)
                .damaged("t", 1, 0.5, 20)
                .failed("a", 4)
                .facility()
                .assuming(new Assumptions(true, new Correlation(0, 0)));
        CapacityCurve curve = new RepairPlanning(facility, PRIORITY, 1)
                .plan(allFailed(facility), 1, Progress.NONE)
                .curve();

        assertThat(curve.linesBack()).containsExactly(5, 25);
        assertThat(curve.lineDowntimes()).containsExactly(new double[] {5, 20}, within(1e-9));
        assertThat(curve.downtime()).isCloseTo(0.5 * 25, within(1e-9));
    }
}
