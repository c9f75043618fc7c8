package org.lifeline.analysis.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.LoadDistribution;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.Point;
import org.lifeline.engine.Progress;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;
import org.lifeline.model.value.LoadParser;
import org.lifeline.testing.Plant;

class RiskTest {
    private static final List<Point> LEVEE =
            List.of(new Point(-9, 4.2), new Point(-6, 2.9), new Point(-3, 1.1), new Point(0, -0.8));

    /** λ = 1e-4 x^-2.5, from far below the curves to far above. */
    private static final HazardCurve POWER_LAW =
            new HazardCurve(List.of(new Point(1e-2, 10), new Point(1, 1e-4), new Point(100, 1e-9)));

    private static double closedForm(double median, double beta) {
        return 1e-4 * Math.pow(median, -2.5) * Math.exp(Math.pow(2.5 * beta, 2) / 2);
    }

    private static LoadDistribution load(String text) {
        return LoadParser.distribution(text).orElseThrow();
    }

    @Test
    void aLognormalCurveUnderAPowerLawHasItsClosedForm() {
        assertThat(RiskIntegral.of(new Lognormal(0.5, 0.4, 0)::at, DoubleStream.empty(), POWER_LAW))
                .isCloseTo(closedForm(0.5, 0.4), withinPercentage(1e-5));
    }

    @Test
    void soHasAFacilityWhoseStateIsOneComponents() {
        Facility plant = Plant.facility(Plant.waterworks());
        Facility tank =
                plant.with(new ComponentType("Pump", List.of())).with(new ComponentType("Switchboard", List.of()));
        FacilityRisk risk = FacilityRisk.of(tank, Plant.scenario(), POWER_LAW, 100_000, 2, Progress.NONE);
        // The tank's two states lose 0.1 and 0.55 of the system.
        assertThat(risk.states().get(1).annual().annualRate())
                .isCloseTo(
                        closedForm(0.5, 0.5),
                        withinPercentage(100 * risk.states().get(1).error()));
        assertThat(risk.states().get(2).annual().annualRate())
                .isCloseTo(
                        closedForm(0.9, 0.5),
                        withinPercentage(100 * risk.states().get(2).error()));
        assertThat(risk.states().get(2).error()).isLessThan(0.03);
        assertThat(risk.averageAnnualLoss())
                .isCloseTo(0.1 * closedForm(0.5, 0.5) + 0.45 * closedForm(0.9, 0.5), withinPercentage(1e-4));
        assertThat(risk.lossExceedance())
                .filteredOn(point -> point.x() > 0.11 && point.x() < 0.54)
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.y())
                        .isEqualTo(risk.states().get(2).annual().annualRate()));
        assertThat(risk.remarks().warnings()).singleElement().asString().contains("DS4 Complete", "shown as 0");
    }

    @Test
    void theLeveeOfTheTutorialHasItsPublishedReliability() {
        LeveeRisk risk = LeveeRisk.of(LEVEE, load("gumbel:-5,0.2"));
        assertThat(risk.annual().probability()).isCloseTo(0.0138323, within(5e-8));
        assertThat(risk.annual().beta()).isCloseTo(2.20201, within(5e-6));
        assertThat(risk.remarks().warnings()).isEmpty();
        assertThat(LeveeRisk.of(LEVEE, load("gumbel:1,0.2")).remarks().warnings())
                .singleElement()
                .asString()
                .contains("100%", "extrapolated");
    }

    /** With β = 8 − h and a normal load of mean 1 and deviation 1, the margin is normal: β is 7/√2, and Φ(h − 8) φ(h − 1) peaks at 4.63. */
    @Test
    void aStraightLineUnderANormalLoadHasItsExactIndexAndDesignLoad() {
        LeveeRisk risk = LeveeRisk.of(List.of(new Point(0, 8), new Point(8, 0)), load("normal:1,1"));
        assertThat(risk.annual().beta()).isCloseTo(7 / Math.sqrt(2), within(1e-7));
        assertThat(risk.designLoad()).isCloseTo(4.63, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gumbel:1,2|3|0.3077993724",
                "gev:1,2,0.5|5|0.2211992169",
                "GEV(1; 2; -0,5)|3|0.2211992169",
                "normal:1,2|3|0.1586552539",
                "lognormal:2,0.5|3.297442541|0.1586552539",
                "weibull:2,3|4|0.0003354626279"
            })
    void eachDistributionHasItsTailAndItsInverse(String text, double at, double exceeding) {
        assertThat(load(text).exceeding(at)).isCloseTo(exceeding, within(1e-9));
        assertThat(load(text).intensityAt(exceeding)).isCloseTo(at, within(1e-7));
        assertThat(RiskIntegral.of(load -> load > at ? 1 : 0, DoubleStream.empty(), load(text)))
                .isCloseTo(exceeding, withinPercentage(1e-4));
    }

    @Test
    void theTailBeyondTheLastLevelCountsAtThatLevel() {
        assertThat(RiskIntegral.of(x -> x / 10, DoubleStream.empty(), new HazardCurve(List.of(new Point(2, 0.01)))))
                .isCloseTo(0.002, within(1e-12));
    }
}
