package org.lifeline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.lifeline.engine.flow.OutputProbe;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;

class OracleAgreementTest {
    private static final List<Double> BOUNDS = List.of(0.05, 0.25, 0.5);
    private static final Hazard.Sweep SWEEP = Hazard.Sweep.evenly(0, 1.8, 13);
    private static final int SAMPLES = 8;

    @Property(seed = "1", tries = 250)
    void aSweepEqualsThePlainRuleSampleForSample(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 22) int size, @ForAll boolean monotone) {
        agree(RandomNetworks.make(seed, size, monotone), SWEEP, seed);
    }

    @Property(seed = "4", tries = 120)
    void aSweepEqualsThePlainSharedRuleSampleForSample(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 22) int size, @ForAll boolean monotone) {
        agree(RandomNetworks.sharing(seed, size, monotone), Hazard.Sweep.evenly(0, 1.8, 7), seed);
    }

    @Property(seed = "5", tries = 40)
    void correlatedDrawsEqualThePlainCopula(
            @ForAll long seed, @ForAll @IntRange(max = 2) int all, @ForAll @IntRange(max = 2) int group) {
        Correlation correlation = new Correlation(Math.min(all, group) / 2.0, Math.max(all, group) / 2.0);
        agree(
                RandomNetworks.sharing(seed, 6, true).assuming(new Assumptions(seed % 2 == 0, correlation)),
                Hazard.Sweep.evenly(0.3, 1.2, 3),
                seed);
    }

    /** A probe repairs the flow of its last question, so its answers must not depend on their order. */
    @Property(seed = "6", tries = 100)
    void probesOfTheSharedRuleEqualThePlainRule(@ForAll long seed, @ForAll @IntRange(min = 1, max = 22) int size) {
        Facility facility = RandomNetworks.sharing(seed, size, false);
        OutputRule rule = OutputRule.of(facility, component -> true);
        Random random = new Random(seed);
        int line = random.nextInt(facility.lines().size());
        OutputProbe system = rule.probe();
        OutputProbe single = rule.probe(line);
        for (int sample = 0; sample < 10; sample++) {
            double intensity = random.nextDouble();
            int[] states = Oracle.states(facility, component -> intensity, seed, 0, sample);
            double[] functionality = IntStream.range(0, states.length)
                    .mapToDouble(
                            index -> facility.components().get(index).type().functionality(states[index]))
                    .toArray();
            double[] expected = Oracle.lineOutputs(facility, states);
            assertThat(system.output(functionality))
                    .isCloseTo(Arrays.stream(expected).sum(), within(1e-9))
                    .isEqualTo(rule.probe().output(functionality));
            assertThat(single.output(functionality)).isCloseTo(expected[line], within(1e-9));
        }
    }

    @Property(seed = "2", tries = 100)
    void anEventSetEqualsThePlainRuleSampleForSample(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 22) int size, @ForAll boolean shared) {
        Facility facility = shared ? RandomNetworks.sharing(seed, size, false) : RandomNetworks.make(seed, size, false);
        Random random = new Random(seed);
        double[][] intensities = Stream.generate(() ->
                        random.doubles(3, 0, 0.1 + 1.5 * random.nextDouble()).toArray())
                .limit(4)
                .toArray(double[][]::new);
        agree(
                facility,
                new Hazard.EventSet(
                        List.of("a", "b", "c", "d"),
                        intensities,
                        random.ints(facility.components().size(), 0, 3).toArray()),
                seed);
    }

    @Property(seed = "7", tries = 12)
    void anEventsSamplesStayInOrderOverSeveralBlocks(@ForAll long seed, @ForAll boolean shared) {
        Facility facility = shared ? RandomNetworks.sharing(seed, 5, false) : RandomNetworks.make(seed, 5, false);
        Hazard event = new Hazard.EventSet(
                List.of("a"),
                new double[][] {{0.4}},
                new int[facility.components().size()]);
        SimulationResult result =
                Simulation.run(facility, event, new Simulation.Settings(150, seed, 1, BOUNDS, true), Progress.NONE);
        double[] outputs = new double[150];
        for (int sample = 0; sample < outputs.length; sample++) {
            int[] states = Oracle.states(facility, component -> 0.4, seed, Draws.key("a"), sample);
            outputs[sample] =
                    Arrays.stream(Oracle.lineOutputs(facility, states)).sum();
            assertThat(result.losses()[sample][0]).isCloseTo(Oracle.loss(facility, states), within(1e-9));
            assertThat(result.outputs()[sample][0]).isCloseTo(outputs[sample], within(1e-9));
        }
        assertThat(result.events().get(0).output().mean())
                .isCloseTo(Estimate.of(outputs).mean(), within(1e-9));
    }

    @Property(seed = "3", tries = 25)
    void meansEqualTheExactAnswerByEnumeration(@ForAll long seed, @ForAll boolean monotone) {
        Facility facility = RandomNetworks.make(seed, 3, monotone);
        double intensity = 1;
        int samples = 40_000;
        double[] exact = new double[4];
        enumerate(facility, intensity, new int[facility.components().size()], 0, 1, exact);
        EventResult event = Simulation.run(
                        facility,
                        Hazard.Sweep.of(intensity),
                        new Simulation.Settings(samples, seed, 2, BOUNDS, false),
                        Progress.NONE)
                .events()
                .get(0);
        assertThat(event.loss().mean())
                .isCloseTo(
                        exact[0], within(1e-7 + 4.5 * Math.sqrt(Math.abs(exact[1] - exact[0] * exact[0]) / samples)));
        assertThat(event.output().mean())
                .isCloseTo(
                        exact[2], within(1e-7 + 4.5 * Math.sqrt(Math.abs(exact[3] - exact[2] * exact[2]) / samples)));
    }

    /** Adds up the first two moments of loss and of output over every combination of states. */
    private static void enumerate(
            Facility facility, double intensity, int[] states, int next, double probability, double[] moments) {
        if (next == states.length) {
            double loss = Oracle.loss(facility, states);
            double output = Arrays.stream(Oracle.lineOutputs(facility, states)).sum();
            double[] values = {loss, loss * loss, output, output * output};
            Arrays.setAll(moments, i -> moments[i] + probability * values[i]);
            return;
        }
        Component component = facility.components().get(next);
        DoubleStream curves = component.isDamageable()
                ? component.type().states().stream()
                        .mapToDouble(state -> state.fragility().at(intensity))
                : DoubleStream.empty();
        // The curves cut the draw's range into stretches; in the lowest, all of them are above it.
        double[] cuts =
                DoubleStream.concat(DoubleStream.of(0, 1), curves).sorted().toArray();
        for (int stretch = 1; stretch < cuts.length; stretch++) {
            states[next] = cuts.length - 1 - stretch;
            enumerate(
                    facility, intensity, states, next + 1, probability * (cuts[stretch] - cuts[stretch - 1]), moments);
        }
    }

    private static void agree(Facility facility, Hazard hazard, long seed) {
        SimulationResult result = Simulation.run(
                facility, hazard, new Simulation.Settings(SAMPLES, seed, 2, BOUNDS, true), Progress.NONE);
        double undamaged = Arrays.stream(Oracle.lineOutputs(
                        facility, new int[facility.components().size()]))
                .sum();
        assertThat(result.undamagedOutput()).isCloseTo(undamaged, within(1e-9));
        for (int index = 0; index < result.events().size(); index++) {
            int column = index;
            EventResult event = result.events().get(index);
            long eventKey = hazard instanceof Hazard.Sweep ? 0 : Draws.key(event.id());
            List<int[]> states = IntStream.range(0, SAMPLES)
                    .mapToObj(sample -> Oracle.states(
                            facility, component -> hazard.intensity(column, component), seed, eventKey, sample))
                    .toList();
            List<double[]> lines = states.stream()
                    .map(sample -> Oracle.lineOutputs(facility, sample))
                    .toList();
            double[] losses = states.stream()
                    .mapToDouble(sample -> Oracle.loss(facility, sample))
                    .toArray();
            double[] outputs = lines.stream()
                    .mapToDouble(sample -> Arrays.stream(sample).sum())
                    .toArray();
            assertThat(Arrays.stream(result.losses())
                            .mapToDouble(row -> row[column])
                            .toArray())
                    .containsExactly(losses, within(1e-9));
            assertThat(Arrays.stream(result.outputs())
                            .mapToDouble(row -> row[column])
                            .toArray())
                    .containsExactly(outputs, within(1e-9));
            agreeInMoments(event.loss(), losses);
            agreeInMoments(event.output(), outputs);
            IntStream.range(0, facility.lines().size())
                    .forEach(line -> assertThat(event.lineOutput(line))
                            .isCloseTo(
                                    lines.stream()
                                            .mapToDouble(sample -> sample[line])
                                            .average()
                                            .orElseThrow(),
                                    within(1e-9)));
            IntStream.range(0, facility.components().size()).forEach(component -> {
                int[] counts = new int
                        [facility.components().get(component).type().states().size() + 1];
                states.forEach(sample -> counts[sample[component]]++);
                assertThat(event.stateCounts(component)).isEqualTo(counts);
            });
            for (int state = 0; state < BOUNDS.size(); state++) {
                double bound = BOUNDS.get(state);
                assertThat(event.exceedance(FragilityBasis.LOSS, state).mean())
                        .isEqualTo(share(Arrays.stream(losses), loss -> loss >= bound - 1e-11));
                assertThat(event.exceedance(FragilityBasis.OUTPUT, state).mean())
                        .isEqualTo(share(
                                Arrays.stream(outputs),
                                output -> undamaged > 0 && 1 - output / undamaged >= bound - 1e-11));
                assertThat(Double.valueOf(event.exceedance(FragilityBasis.CLASS_FAILURE, state)
                                .mean()))
                        .isEqualTo(Double.valueOf(medianOverClasses(facility, states, bound)));
            }
        }
    }

    private static void agreeInMoments(Estimate estimate, double[] values) {
        DescriptiveStatistics plain = new DescriptiveStatistics(values);
        assertThat(estimate.mean()).isCloseTo(plain.getMean(), within(1e-9));
        assertThat(estimate.deviation()).isCloseTo(Math.sqrt(plain.getPopulationVariance()), within(1e-9));
        assertThat(estimate.standardError()).isCloseTo(plain.getStandardDeviation() / Math.sqrt(SAMPLES), within(1e-9));
    }

    private static double medianOverClasses(Facility facility, List<int[]> states, double bound) {
        return new DescriptiveStatistics(facility.components().stream()
                        .filter(Component::isCosted)
                        .map(Component::componentClass)
                        .distinct()
                        .mapToDouble(name -> share(
                                states.stream().mapToDouble(sample -> Oracle.failedShare(facility, name, sample)),
                                failed -> failed > bound))
                        .toArray())
                .getPercentile(50);
    }

    private static double share(DoubleStream values, DoublePredicate test) {
        return (double) values.filter(test).count() / SAMPLES;
    }
}
