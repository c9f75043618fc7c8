package org.lifeline.analysis.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.engine.Progress;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.testing.Sketch;
import org.lifeline.testing.SmallSystems;

/** Rare top events with correlated damage and with shared capacity. */
class FacilityRareEventTest {
    private static int[] damageable(TopEvent event) {
        List<Component> components = event.facility().components();
        return IntStream.range(0, components.size())
                .filter(index -> components.get(index).isDamageable())
                .toArray();
    }

    private static List<RandomVariable> variables(TopEvent event, double intensity) {
        return Arrays.stream(damageable(event))
                .mapToObj(index ->
                        FacilityEvent.variableOf(event.facility().components().get(index), intensity))
                .toList();
    }

    static RareEstimate estimate(TopEvent event, double intensity, long seed) {
        FocalScenario at = new FocalScenario("", "", Hazard.Sweep.of(intensity));
        return RareEstimate.of(event, at, variables(event, intensity), damageable(event), seed, Progress.NONE)
                .orElseThrow();
    }

    /** To 5%, which takes far fewer samples. */
    private static void assertHoldsRoughly(TopEvent event, double truth) {
        CorrelatedSampler sampler = new CorrelatedSampler(
                new FailureModes(event, SmallSystems.ANYWHERE, variables(event, 1), damageable(event)),
                RandomSource.XO_RO_SHI_RO_128_PP.create(1L));
        assertThat(sampler.tune(Progress.NONE)).isTrue();
        RareEstimate estimate = RareEstimate.estimate(sampler::next, sampler.work(), 0.05, Progress.NONE);
        assertThat(estimate.standardError()).isLessThan(0.06 * truth);
        assertThat(estimate.probability()).isCloseTo(truth, within(4 * estimate.standardError()));
    }

    private static void assertHolds(RareEstimate estimate, double truth) {
        assertThat(estimate.converged()).isTrue();
        assertThat(estimate.standardError()).isLessThan(0.011 * truth);
        assertThat(estimate.probability()).isCloseTo(truth, within(4 * estimate.standardError()));
    }

    /** Some of {@link SmallSystems#EXACT_VALUES}, with every system and each kind of correlation. */
    @ParameterizedTest
    @CsvSource({
        "series, 1, 1, 3.3e-09, 9.9e-09",
        "parallel, 0.3, 0.7, 0.00031, 1.01408852e-08",
        "parallel, 0.5, 0.5, 9.7e-05, 1.00690506e-08",
        "4-of-6, 0, 0.6, 4.6e-06, 9.98078463e-09",
        "bridge, 0.3, 0.7, 3.6e-06, 9.88220588e-09",
        "bridge, 0.9, 0.99, 1.8e-08, 1.02074655e-08"
    })
    void theEstimateMeetsIndependentQuadrature(String system, double all, double group, double p, double truth) {
        assertHolds(estimate(SmallSystems.named(system, p, new Correlation(all, group)), 1, 1), truth);
    }

    /** 11 of 20 must fail, which they can in 167,960 ways. SciPy integrated the binomial distribution over the factor. */
    @Test
    void modesThatAreTooManyToListAreCoveredByTheFactors() {
        Map<String, Double> chances =
                IntStream.range(0, 20).boxed().collect(Collectors.toMap(index -> "a" + index, index -> 0.01));
        assertHoldsRoughly(SmallSystems.needing(10, chances, new Correlation(0.2, 0.4)), 1.890172e-4);
    }

    /**
     * Three chains of 25 have 15,625 cut sets, and so weak a correlation seldom brings one about. SciPy integrated the
     * closed form over the factor.
     */
    @Test
    void smallModesThatAreTooManyToListAreCoveredAtRandom() {
        Map<String, Double> chances =
                IntStream.range(0, 75).boxed().collect(Collectors.toMap(index -> "a" + index, index -> 5e-5));
        List<String> chains = IntStream.range(0, 3)
                .mapToObj(chain -> IntStream.range(25 * chain, 25 * chain + 25)
                        .mapToObj(index -> "a" + index)
                        .collect(Collectors.joining(" ", "in ", " out")))
                .toList();
        assertHoldsRoughly(SmallSystems.of(chains, 1, chances, new Correlation(0.05, 0.1)), 1.341623e-7);
    }

    /** The second line loses its supply if the transformer fails while the first line still draws. */
    @Test
    void aLaterLineCanFailThoughTheWorstDamageWouldSpareIt() {
        Facility plant = Sketch.of("in transformer breaker first", "transformer second")
                .line("first", 0.5)
                .line("second", 0.5)
                .damaged("transformer", 1e-6, 0.5, 1)
                .damaged("breaker", 0.25, 0, 1)
                .facility();
        assertHolds(
                estimate(
                        new TopEvent(plant.assuming(new Assumptions(true, Correlation.NONE)), OptionalInt.of(1), 1),
                        1,
                        1),
                0.75e-6);
        // With one draw for both, the transformer never fails without the breaker.
        assertThatThrownBy(() -> estimate(
                        new TopEvent(
                                plant.assuming(new Assumptions(true, new Correlation(1, 1))), OptionalInt.of(1), 1),
                        1,
                        1))
                .isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void whatCannotHappenIsSaidToBeImpossible() {
        assertThat(estimate(SmallSystems.named("bridge", 0, new Correlation(0.3, 0.7)), 1, 1)
                        .caveat())
                .contains("cannot happen");
    }
}
