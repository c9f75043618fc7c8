package org.lifeline.analysis.assumptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.curve.Point;
import org.lifeline.engine.Progress;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Sketch;

class AssumptionEffectsTest {
    private static final int SAMPLES = 20_000;

    private static AssumptionEffects effects(Sketch sketch, Optional<HazardFrequency> site) {
        Scenario scenario = Plant.scenario("SCENARIO_FOCAL_HAZARD_SCENARIOS", "1", "SYSTEM_FRAGILITY_BASIS", "output");
        return AssumptionEffects.of(
                sketch.facility(),
                new Headlines.Request(scenario, Hazard.Sweep.of(1), site, SAMPLES, SAMPLES, SAMPLES, 20, 1),
                "",
                Progress.NONE);
    }

    private static double[] row(AssumptionEffects effects, String name) {
        return effects.table().rows().stream()
                .filter(row -> row.get(0).text().endsWith(name))
                .findFirst()
                .orElseThrow()
                .stream()
                .skip(1)
                .mapToDouble(DataTable.Value::number)
                .toArray();
    }

    /** Two lines of 0.5 behind one transformer that is surely at half capacity. */
    @Test
    void anOldModelLearnsWhatSharingCosts() {
        AssumptionEffects effects = effects(
                Sketch.of("in t a", "t b")
                        .damaged("t", 1, 0.5, 1)
                        .line("a", 0.5)
                        .line("b", 0.5),
                Optional.empty());

        assertThat(row(effects, "mean output (%)")).containsExactly(100, 50, 100, 100, 100);
        assertThat(row(effects, "chance of losing output (%)")).containsExactly(0, 100, 0, 0, 0);
        // Half the output is lost for the day before repairs start, and the day of the repair.
        assertThat(row(effects, "mean downtime (days)")).containsExactly(new double[] {0, 1, 0, 0, 0}, within(1e-6));
        assertThat(effects.findings())
                .isEqualTo(
                        "The output rule matters most at PGA 1 g. The mean output there is 50% if the lines share the network, and 100% if each has it to itself. Neither assumption changes the mean loss.");
    }

    /** Both of two fail at 0.1 with 0.01 if independent, 0.017196 at a correlation of 0.2, and 0.032402 at 0.5. */
    @Test
    void aRedundantPairLearnsWhatCorrelationCosts() {
        HazardFrequency site = new HazardCurve(List.of(new Point(0.1, 0.01), new Point(1, 0.001)));
        AssumptionEffects effects = effects(
                Sketch.of("in a out", "in b out")
                        .damaged("a", 0.1, 0, 1)
                        .damaged("b", 0.1, 0, 1)
                        .line("out", 1),
                Optional.of(site));

        assertThat(row(effects, "chance of losing output (%)"))
                .containsExactly(new double[] {1, 1, 1, 1.7196, 3.2402}, within(0.35));
        assertThat(row(effects, "annual rate"))
                .containsExactly(new double[] {1e-4, 1e-4, 1e-4, 1.7196e-4, 3.2402e-4}, within(0.35e-4));
        assertThat(effects.findings())
                .startsWith("The output rule hardly matters")
                .containsPattern("is (9.\\de-5|1.\\de-4) with no correlation, and 3.\\de-4 with strong");
    }

    /** One component has nothing to be correlated with, so its columns differ by chance alone. */
    @Test
    void chanceIsNoFindingAndAStateWithNoCurveHasNoRows() {
        HazardFrequency site = new HazardCurve(List.of(new Point(0.1, 0.01), new Point(1, 0.001)));
        AssumptionEffects effects =
                effects(Sketch.of("in a out").damaged("a", 0.5, 0, 1).line("out", 1), Optional.of(site));

        assertThat(effects.findings()).doesNotContain("with strong");
        assertThat(effects.table().rows())
                .extracting(row -> row.get(0).text())
                .anyMatch(name -> name.endsWith("annual rate"))
                .noneMatch(name -> name.endsWith("beta"));
    }
}
