package org.lifeline.analysis.cutsets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.lifeline.analysis.copula.GivenFactors;
import org.lifeline.engine.Progress;
import org.lifeline.model.Correlation;
import org.lifeline.testing.SmallSystems;

class CorrelatedCutSetsTest {
    private static final Correlation TWO_LEVELS = new Correlation(0.3, 0.7);

    private static WeakPoints of(TopEvent event, int order, double cutOff) {
        return WeakPoints.of(
                event,
                SmallSystems.ANYWHERE,
                new CutSets.Bounds(order, cutOff, Double.POSITIVE_INFINITY),
                Progress.NONE);
    }

    @ParameterizedTest
    @CsvFileSource(resources = SmallSystems.EXACT_VALUES, numLinesToSkip = 1)
    void theProbabilitiesAndMeasuresMeetIndependentQuadrature(ArgumentsAccessor row) {
        WeakPoints found = of(
                SmallSystems.named(
                        row.getString(0), row.getDouble(3), new Correlation(row.getDouble(1), row.getDouble(2))),
                6,
                0);
        assertThat(found.importance().exact()).isTrue();
        assertThat(found.importance().probability()).isCloseTo(row.getDouble(4), withinPercentage(1e-5));
        assertThat(found.cuts().sets().get(0).probability()).isCloseTo(row.getDouble(5), withinPercentage(1e-5));
        ComponentImportance.OfComponent first = found.importance().ranking().stream()
                .filter(each -> each.id().equals("a1"))
                .findFirst()
                .orElseThrow();
        for (ComponentImportance.Measure measure : ComponentImportance.Measure.values()) {
            double expected = row.getDouble(6 + measure.ordinal());
            assertThat(first.of(measure)).as(measure.label()).isCloseTo(expected, within(1e-6 * expected + 1e-15));
        }
    }

    @Test
    void twoInParallelAndFourInSeriesMeetTheManualsExamples() {
        Map<String, Double> chances = Map.of("a1", 0.1, "a2", 0.1, "a3", 0.1, "a4", 0.1);
        for (Correlation half :
                List.of(new Correlation(0.5, 0.5), new Correlation(0.2, 0.5), new Correlation(0, 0.5))) {
            assertThat(of(SmallSystems.of(List.of("in a1 out", "in a2 out"), 1, chances, half), 2, 0)
                            .cuts()
                            .sets()
                            .get(0)
                            .probability())
                    .isCloseTo(0.0324015, within(5e-8));
            assertThat(of(SmallSystems.of(List.of("in a1 a2 a3 a4 out"), 1, chances, half), 2, 0)
                            .importance()
                            .probability())
                    .isCloseTo(0.258812, within(5e-7));
        }
    }

    @Test
    void theCutOffGoesByTheCorrelatedProbability() {
        TopEvent event = SmallSystems.named("4-of-6", 1e-4, TWO_LEVELS);
        List<CutSets.CutSet> all = of(event, 3, 0).cuts().sets();
        for (int kept : List.of(1, 7, 19)) {
            double cutOff = (all.get(kept - 1).probability() + all.get(kept).probability()) / 2;
            assertThat(of(event, 3, cutOff).cuts().sets())
                    .extracting(CutSets.CutSet::components)
                    .isEqualTo(all.stream()
                            .limit(kept)
                            .map(CutSets.CutSet::components)
                            .toList());
        }
    }

    /** With every a before every b, the diagram of 24 pairs would need 2²⁴ nodes. SciPy's value is as for the other systems. */
    @Test
    void whereTheGroupsCannotBeTakenApartTheFactorsAreSampled() {
        List<String> routes = IntStream.range(0, 24)
                .boxed()
                .flatMap(pair -> Stream.of("a", "b")
                        .map(side -> (pair == 0 ? "in" : "n" + pair) + " " + side + pair + " "
                                + (pair == 23 ? "out" : "n" + (pair + 1))))
                .toList();
        Map<String, Double> chances =
                routes.stream().collect(Collectors.toMap(route -> route.split(" ")[1], route -> 1e-6));
        WeakPoints found = of(SmallSystems.of(routes, 1, chances, TWO_LEVELS), 2, 0);
        ComponentImportance importance = found.importance();
        assertThat(importance.standardError()).isBetween(1e-6 * 6.788383e-09, 0.005 * 6.788383e-09);
        assertThat(importance.probability()).isCloseTo(6.788383e-09, within(4 * importance.standardError()));
        assertThat(importance.ranking().get(0).of(ComponentImportance.Measure.CRITICALITY))
                .isCloseTo(0.038638, withinPercentage(2));
        assertThat(importance.exact()).isFalse();
        assertThat(found.statement()).contains("sampled, with a standard error");
    }

    /** For sets that share no component, the bound is the probability itself: 1 − 0.9 × 0.94. */
    @Test
    void theBoundGivesEachComponentsPart() {
        ConditionalUnion.Deciding sums = new ConditionalUnion.Deciding(new double[3], new double[3]);
        double whole = new UnionBound(
                        List.of(List.of(0), List.of(1, 2)),
                        new ConditionalUnion.Layout(new int[3], new int[] {0, 1, 2}))
                .addDeciding(
                        new GivenFactors[] {new GivenFactors(new double[] {1}, new double[][] {{0.1, 0.2, 0.3}})},
                        1,
                        sums);
        assertThat(whole).isCloseTo(0.154, within(1e-12));
        assertThat(sums.either()).containsExactly(new double[] {0.94, 0.27, 0.18}, within(1e-12));
        assertThat(sums.failed()).containsExactly(new double[] {0.094, 0.054, 0.054}, within(1e-12));
    }

    @Test
    void theStatementSaysWhatIsAssumedAndWhatIsLeftOut() {
        TopEvent bridge = SmallSystems.named("bridge", 0.01, TWO_LEVELS);
        assertThat(of(bridge, 2, 0).statement())
                .contains("0.3 between any two components, and 0.7 within a group", "those left out may matter");
        assertThat(of(bridge, 5, 0).statement()).doesNotContain("left out");
        assertThat(of(bridge.ifIndependent(), 2, 0).statement()).doesNotContainIgnoringCase("correlat");
    }
}
