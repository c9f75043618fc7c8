package org.lifeline.analysis.restoration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.engine.SimulationResult;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Correlation;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Reference;
import org.lifeline.testing.Sketch;

class SampledDowntimeTest {
    private static final Scenario AT_ONCE = Plant.scenario("RESTORATION_OFFSET", "0", "HAZARD_NUM_SAMPLES", "2000");
    private static final NormalDistribution REPAIR = new NormalDistribution(10, 2);

    /** Towers that each fall with this probability, and whose repair is normal about 10 days. */
    private static Facility towers(Sketch sketch, double probability) {
        Facility facility = sketch.line("out", 1).facility();
        for (Component component : facility.components()) {
            if (component.id().startsWith("t")) {
                sketch.damaged(component.id(), probability, 0, 10).spares("Tower", 0, 0, component.id());
            }
        }
        return sketch.facility()
                .with(new ComponentType(
                        "Tower",
                        List.of(new DamageState(
                                "Down",
                                CandidateCurve.of("", CurveFunction.CONSTANT, probability, 0)
                                        .curve(),
                                1,
                                0,
                                CandidateCurve.of("", CurveFunction.NORMAL, 10, 2)
                                        .curve()))));
    }

    private static Facility chain(int count, double probability) {
        return towers(
                Sketch.of(IntStream.range(0, count)
                        .mapToObj(index -> "t" + index)
                        .collect(Collectors.joining(" ", "in ", " out"))),
                probability);
    }

    private static Restoration.Staffing sample(Facility facility, int streams) {
        return Restoration.of(
                        new RepairPlanning(facility, AT_ONCE, 2),
                        FocalScenario.at("", 0.5, AT_ONCE),
                        List.of(streams),
                        2000,
                        Progress.NONE)
                .first();
    }

    /** @param isOut the probability that the system is still out at a time */
    private static void assertFollows(Downtime sampled, UnivariateFunction isOut) {
        assertThat(sampled.outage().mean())
                .isCloseTo(isOut.value(0), within(4 * sampled.outage().standardError()));
        assertThat(sampled.mean().mean())
                .isCloseTo(
                        new SimpsonIntegrator().integrate(100_000, isOut, 0, 30),
                        within(4 * sampled.mean().standardError()));
        for (double share : new double[] {0.5, 0.9}) {
            assertThat(1 - isOut.value(sampled.timeToFull(share)))
                    .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / 2000)));
        }
    }

    @Test
    void aLongChainIsOutThoughEachOfItsTowersSeldomFalls() {
        Restoration.Staffing found = sample(chain(40, 0.0487), 40);

        assertFollows(
                found.sampled().system(),
                time -> 1 - Math.pow(1 - 0.0487 * (1 - REPAIR.cumulativeProbability(time)), 40));
        assertThat(found.expected().repairs()).isEmpty();
        assertThat(found.typical().curve().downtime())
                .isEqualTo(found.sampled().system().timeToFull(0.5));
        assertThat(found.bad().curve().downtime())
                .isEqualTo(found.sampled().system().timeToFull(0.9));
        // The closed form reaches 0.9 at 13.2 days.
        Interval interval = found.sampled().system().timeToFullInterval(0.9);
        assertThat(13.2).isBetween(interval.from(), interval.to());
        assertThat(interval.to() - interval.from()).isLessThan(0.5);
    }

    @Test
    void aTypeThatRarelyFailsShowsHowLongItTakesWhenItDoes() {
        Facility facility = chain(2, 0.01);
        FocalScenario focal = FocalScenario.at("", 0.5, AT_ONCE);
        SimulationResult simulation = Simulation.run(
                facility,
                focal.hazard(),
                new Simulation.Settings(10, 1, 1, AT_ONCE.stateBounds(), false),
                Progress.NONE);
        FocalScenarioDamage.OfType towers = FocalScenarioDamage.of(
                        Results.of(facility, AT_ONCE, focal.hazard(), simulation, true), focal, Progress.NONE)
                .types()
                .get(0);

        assertThat(towers.restorationTime()).isZero();
        assertThat(towers.repairTime()).isEqualTo(10);
    }

    @Test
    void oneStreamTakesTheSumOfAChainsRepairs() {
        Estimate mean = sample(chain(6, 0.3), 1).sampled().system().mean();

        assertThat(mean.mean()).isCloseTo(6 * 0.3 * 10, within(4 * mean.standardError()));
        assertThat(mean.deviation()).isCloseTo(Math.sqrt(6 * (0.3 * 104 - 9)), within(0.8));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void parallelRoutesAreBackWithTheirQuickestRepair(int streams) {
        assertFollows(
                sample(towers(Sketch.of("in t1 out", "in t2 out", "in t3 out"), 0.85), streams)
                        .sampled()
                        .system(),
                time -> Math.pow(0.85 * (1 - REPAIR.cumulativeProbability(time)), 3));
    }

    @Test
    void correlatedTowersFallTogether() {
        // At least one of four, with p = 0.1 and a correlation of 0.5, by integration over the common factor.
        Estimate outage = sample(chain(4, 0.1).assuming(new Assumptions(true, new Correlation(0.5, 0.5))), 4)
                .sampled()
                .system()
                .outage();

        assertThat(outage.mean()).isCloseTo(0.258812, within(4 * outage.standardError()));
    }

    @Test
    void aSweepHasTheOutcomesOfEachIntensityOnAnyNumberOfThreads() {
        Facility plant = Plant.facility(Plant.waterworks());
        DowntimeSweep sweep = DowntimeSweep.of(
                new RepairPlanning(plant, AT_ONCE, 3), Hazard.Sweep.evenly(0, 1, 11), 2, 100, Progress.NONE);
        Restoration alone = Restoration.of(
                new RepairPlanning(plant, AT_ONCE, 1),
                FocalScenario.at("", 0.7, AT_ONCE),
                List.of(2),
                100,
                Progress.NONE);

        assertThat(sweep.mean(0).mean()).isZero();
        assertThat(sweep.levels().get(7).system().downtimes())
                .containsExactly(alone.first().sampled().system().downtimes());
    }

    /** Its plan on expected damage has no outage at 0.35 g, and jumps from 12 to 27 weeks between 0.38 and 0.40 g. */
    @Test
    @Reference.Needed
    void theMeshedSubstationsFiguresChangeSmoothly() throws Exception {
        Job job = StudyReview.of(
                        Study.open(Project.locate(Reference.model("sound/substation-230kv", "json"), Optional.empty())))
                .job()
                .orElseThrow();
        List<SampledDowntime> levels = DowntimeSweep.of(
                        new RepairPlanning(job.facility(), job.scenario(), 1),
                        Hazard.Sweep.of(0.35, 0.38, 0.4),
                        5,
                        200,
                        Progress.NONE)
                .levels();

        assertThat(levels.get(0).system().outage().mean()).isCloseTo(0.6, within(0.12));
        assertThat(levels.get(1).system().timeToFull(0.5)).isCloseTo(3.8, within(0.3));
        assertThat(levels.get(2).system().timeToFull(0.5)).isCloseTo(4.2, within(0.3));
    }

    @Test
    void samplingStopsWhenItIsCancelled() {
        RepairPlanning planning = new RepairPlanning(chain(4, 0.5), AT_ONCE, 2);

        assertThatThrownBy(() -> DowntimeSweep.of(planning, Hazard.Sweep.of(1), 1, 200_000, share -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
