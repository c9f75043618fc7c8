package org.lifeline.analysis.cutsets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.engine.Oracle;
import org.lifeline.engine.Progress;
import org.lifeline.engine.RandomNetworks;
import org.lifeline.model.Assumptions;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.testing.Bridge;
import org.lifeline.testing.GeneratedPlants;
import org.lifeline.testing.Plant;

class CutSetsTest {
    private static WeakPoints of(TopEvent event, double intensity, int order, double cutOff, double work) {
        return WeakPoints.of(
                event,
                new FocalScenario("", "here", Hazard.Sweep.of(intensity)),
                new CutSets.Bounds(order, cutOff, work),
                Progress.NONE);
    }

    private static int worstState(ComponentType type) {
        return IntStream.rangeClosed(1, type.states().size())
                .boxed()
                .min(Comparator.comparingDouble(type::functionality))
                .orElseThrow();
    }

    private static WeakPoints bridge(int order, double cutOff, double work) {
        return of(
                new TopEvent(Plant.facility(Bridge.sheets()), OptionalInt.empty(), 1),
                Bridge.intensity(0.1),
                order,
                cutOff,
                work);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSetsAndTheirProbabilityEqualBruteForceOnRandomNetworks(boolean shared) {
        int nontrivial = 0;
        int undone = 0;
        for (int seed = 0; seed < Integer.getInteger("lifeline.cutsets.plants", 100); seed++) {
            Facility facility =
                    shared ? RandomNetworks.sharing(seed, 5, seed % 5 > 0) : RandomNetworks.make(seed, 5, seed % 5 > 0);
            List<Integer> failing = IntStream.range(0, facility.components().size())
                    .filter(index -> TopEvent.lowest(facility.components().get(index)) < 1)
                    .boxed()
                    .toList();
            if (failing.size() > 7) {
                continue;
            }
            double[][] outputs = IntStream.range(0, 1 << failing.size())
                    .mapToObj(mask -> Oracle.lineOutputs(facility, statesOf(facility, membersOf(mask, failing))))
                    .toArray(double[][]::new);
            for (TopEvent event : eventsOf(facility)) {
                IntToDoubleFunction output = mask -> event.line().isPresent()
                        ? outputs[mask][event.line().getAsInt()]
                        : Arrays.stream(outputs[mask]).sum();
                int[] cuts = IntStream.range(0, outputs.length)
                        .filter(mask -> output.applyAsDouble(mask) < event.below() * output.applyAsDouble(0) - 1e-9)
                        .toArray();
                int[] holding = IntStream.range(0, outputs.length)
                        .filter(mask -> Arrays.stream(cuts).anyMatch(cut -> (cut & mask) == cut))
                        .toArray();
                List<List<Integer>> minimal = Arrays.stream(cuts)
                        .filter(mask -> Arrays.stream(cuts).noneMatch(cut -> cut != mask && (cut & mask) == cut))
                        .mapToObj(mask -> membersOf(mask, failing))
                        .toList();

                WeakPoints found = of(event, 0.5, 8, 0, Double.POSITIVE_INFINITY);
                assertThat(found.cuts().sets())
                        .extracting(CutSets.CutSet::components)
                        .as("seed " + seed)
                        .containsExactlyInAnyOrderElementsOf(minimal);
                assertThat(found.importance().probability())
                        .isCloseTo(probabilityOf(holding, failing, found.cuts().probabilities()), within(1e-12));
                if (holding.length > cuts.length) {
                    assertThat(found.statement()).as("seed " + seed).contains("upper bound");
                    undone++;
                }
                nontrivial += minimal.stream().anyMatch(set -> set.size() > 1) ? 1 : 0;
            }
        }
        assertThat(nontrivial).isGreaterThan(15);
        assertThat(undone > 3)
                .as("a further failure undid the event in " + undone)
                .isEqualTo(shared);
    }

    /** A limited search takes no shortcuts, however high its limit. */
    @ParameterizedTest
    @CsvSource({"0, 0, 1", "0, 1e-3, 1", "0, 0, 0.55", "0.3, 0, 1", "0.3, 1e-2, 0.55"})
    void shortcutsChangeNoSetAndNoDigit(double correlation, double cutOff, double below) {
        Facility mesh = Plant.facility(GeneratedPlants.network(40))
                .assuming(new Assumptions(false, new Correlation(correlation, correlation)));
        List<CutSets> both = Stream.of(1e15, Double.POSITIVE_INFINITY)
                .map(work -> CutSets.of(
                        new TopEvent(mesh, OptionalInt.empty(), below),
                        new FocalScenario("", "", Hazard.Sweep.of(0.4)),
                        new CutSets.Bounds(4, cutOff, work),
                        Progress.NONE))
                .toList();
        assertThat(both.get(1).sets())
                .hasSizeGreaterThan(10)
                .isEqualTo(both.get(0).sets());
        assertThat(both.get(1).statement()).isEqualTo(both.get(0).statement());
    }

    /** For the system and each line, any shortfall and a large one. */
    private static List<TopEvent> eventsOf(Facility facility) {
        return IntStream.range(-1, facility.lines().size())
                .mapToObj(line -> line < 0 ? OptionalInt.empty() : OptionalInt.of(line))
                .flatMap(line -> Stream.of(new TopEvent(facility, line, 1), new TopEvent(facility, line, 0.55)))
                .filter(TopEvent::isPossible)
                .toList();
    }

    private static List<Integer> membersOf(int mask, List<Integer> failing) {
        return failing.stream()
                .filter(index -> (mask >> failing.indexOf(index) & 1) == 1)
                .toList();
    }

    private static int[] statesOf(Facility facility, List<Integer> failed) {
        return IntStream.range(0, facility.components().size())
                .map(index -> failed.contains(index)
                        ? worstState(facility.components().get(index).type())
                        : 0)
                .toArray();
    }

    private static double probabilityOf(int[] masks, List<Integer> failing, double[] chance) {
        return Arrays.stream(masks)
                .mapToDouble(mask -> IntStream.range(0, failing.size())
                        .mapToDouble(
                                bit -> (mask >> bit & 1) == 1 ? chance[failing.get(bit)] : 1 - chance[failing.get(bit)])
                        .reduce(1, (a, b) -> a * b))
                .sum();
    }

    /** With the middle link sound the bridge fails with 2q² − q⁴, and without it with (2q − q²)². */
    @Test
    void theBridgesMiddleLinkHasItsMeasures() {
        ComponentImportance.OfComponent middle =
                bridge(3, 0, 1e9).importance().ranking().get(4);
        assertThat(middle.id()).isEqualTo("2<3");
        assertThat(Arrays.stream(ComponentImportance.Measure.values())
                        .mapToDouble(middle::of)
                        .toArray())
                .containsExactly(
                        new double[] {
                            0.1 * 0.0199 / 0.02152,
                            0.0361 - 0.0199,
                            0.1 * 0.0162 / 0.02152,
                            0.0361 / 0.02152,
                            0.02152 / 0.0199
                        },
                        within(1e-8));
    }

    @Test
    void theSearchStatesWhereItStopped() {
        assertThat(bridge(2, 0, 1e9).statement())
                .contains("2 minimal cut sets", "complete up to order 2; larger sets were not searched for");
        assertThat(bridge(9, 0, 1e9).statement()).contains("2 of order 2, 2 of order 3", "no larger sets");
        assertThat(bridge(3, 0.005, 1e9).statement()).contains("2 minimal cut sets", "less likely than 0.00500");
        assertThat(bridge(3, 0, 150).statement()).contains("too much to search");
    }

    @Test
    void aRetrofitSavesWhatItsCurvesSay() {
        Retrofit links = Retrofit.ranking(
                        Plant.facility(Bridge.sheets()),
                        Plant.scenario(),
                        new FocalScenario("", "", Hazard.Sweep.of(1.5 * Bridge.intensity(0.1))),
                        2,
                        Progress.NONE)
                .get(0);
        double before = new NormalDistribution().cumulativeProbability(Math.log(1.5 * Bridge.intensity(0.1)));
        assertThat(links.loss()).isCloseTo(before - 0.1, within(1e-9));
        assertThat(links.output()).isCloseTo(Bridge.failure(before) - Bridge.failure(0.1), within(0.01));
        assertThat(links.outputAtMost()).isCloseTo(Bridge.failure(before), within(0.01));
    }
}
