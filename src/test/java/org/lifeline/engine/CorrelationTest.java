package org.lifeline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.testing.Sketch;

class CorrelationTest {
    private static final int SAMPLES = 200_000;

    /** Each fails with a probability of 0.1, and is of a type of its own. */
    private static Facility failing(Sketch sketch, String ids, Correlation correlation, String group) {
        Arrays.stream(ids.split(" ")).forEach(id -> sketch.damaged(id, 0.1, 0, 1));
        Facility plain = sketch.line("out", 1).facility();
        return plain.withComponents(plain.components().stream()
                        .map(own -> new Component(
                                own.id(),
                                own.type(),
                                own.componentClass(),
                                own.costFraction(),
                                own.nodeType(),
                                1,
                                null,
                                null,
                                null,
                                group))
                        .toList())
                .assuming(new Assumptions(true, correlation));
    }

    private static EventResult run(Facility facility, int threads, DrawScheme draws) {
        return Simulation.run(
                        facility,
                        Hazard.Sweep.of(1),
                        new Simulation.Settings(SAMPLES, 1, threads, List.of(0.5), false, draws),
                        Progress.NONE)
                .events()
                .get(0);
    }

    /** By quadrature over the shared normal. A group's correlation counts only where the members are of one group. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0.5, , 0.0324015, 0.258812",
        "0, 0.5, yard, 0.0324015, 0.258812",
        "0.2, 0.5, yard, 0.0324015, 0.258812",
        "0, 0.9, , 0.01, 0.3439",
        "1, 1, , 0.1, 0.1"
    })
    void jointFailuresMatchTheCopula(double all, double ofGroup, String group, double bothOfTwo, double anyOfFour) {
        Correlation correlation = new Correlation(all, ofGroup);
        EventResult parallel =
                run(failing(Sketch.of("in a out", "in b out"), "a b", correlation, group), 2, DrawScheme.INDEPENDENT);
        EventResult series = run(
                failing(Sketch.of("in a b c d out"), "a b c d", correlation, group),
                2,
                new DrawScheme.Stratified(SAMPLES, 1));

        assertThat(1 - parallel.output().mean())
                .isCloseTo(bothOfTwo, within(4 * parallel.output().standardError()));
        assertThat(1 - series.output().mean())
                .isCloseTo(anyOfFour, within(4 * series.output().standardError()));
        assertThat(series.loss().mean())
                .isCloseTo(4 * 0.1 * 0.1, within(4 * series.loss().standardError()));
    }

    @Property(seed = "1", tries = 15)
    void threadsAndTheOrderOfRowsChangeNothing(@ForAll long seed) {
        Facility facility =
                RandomNetworks.sharing(seed, 15, false).assuming(new Assumptions(true, new Correlation(0.3, 0.7)));
        Facility shuffled = new Facility(
                shuffled(facility.components()),
                shuffled(facility.connections()),
                shuffled(facility.supplies()),
                shuffled(facility.lines()),
                facility.assumptions());
        BiFunction<Facility, Integer, SimulationResult> run = (own, threads) -> Simulation.run(
                own,
                Hazard.Sweep.evenly(0.2, 1.4, 7),
                new Simulation.Settings(3000, seed, threads, List.of(0.5), true),
                Progress.NONE);
        SimulationResult one = run.apply(facility, 1);
        SimulationResult three = run.apply(shuffled, 3);

        assertThat(three.outputs()).isDeepEqualTo(one.outputs());
        assertThat(three.losses()).isDeepEqualTo(one.losses());
    }

    @Test
    void theDrawsOfOneEventAreThoseThatTheRunTallies() {
        Facility facility =
                RandomNetworks.sharing(7, 15, true).assuming(new Assumptions(true, new Correlation(0.3, 0.7)));
        Hazard level = Hazard.Sweep.of(0.9);
        DamageDraws draws = new DamageDraws(facility, level, 0, 5);
        double[][] losses = Simulation.run(
                        facility, level, new Simulation.Settings(50, 5, 1, List.of(0.5), true), Progress.NONE)
                .losses();

        assertThat(IntStream.range(0, 50).mapToDouble(draws::loss).toArray())
                .containsExactly(
                        Arrays.stream(losses).mapToDouble(row -> row[0]).toArray(), within(1e-9));
        assertThat(Arrays.stream(losses).map(row -> row[0]).distinct()).hasSizeGreaterThan(10);
    }

    @Test
    void theTabulatedNormalIsRightToAMillionthOfEitherTail() {
        NormalDistribution exact = new NormalDistribution();
        for (double z = -7; z < 0; z += 0.00137) {
            double tail = exact.cumulativeProbability(z);
            assertThat(NormalTables.cdf(z)).isCloseTo(tail, within(1e-6 * tail));
            assertThat(1 - NormalTables.cdf(-z)).isCloseTo(tail, within(1e-6 * tail + 1e-15));
            assertThat(exact.cumulativeProbability(NormalTables.quantile(tail))).isCloseTo(tail, within(1e-6 * tail));
        }
        assertThat(NormalTables.quantile(0)).isFinite();
        assertThat(NormalTables.cdf(40)).isLessThan(1);
    }

    private static <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(1));
        return copy;
    }
}
