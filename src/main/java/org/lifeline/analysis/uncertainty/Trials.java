package org.lifeline.analysis.uncertainty;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.lifeline.engine.DrawScheme;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.engine.TrialDraws;
import org.lifeline.engine.Workers;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;

/**
 * The facility as it may really be: in each trial, every uncertain type's curves are stretched by exp(beta_u · Z).
 *
 * <p>All trials are simulated on the same stratified draws. So they differ only by their medians, and the noise of
 * sampling does not pass for uncertainty.
 */
final class Trials {
    /** Components times samples in one trial. */
    private static final int USUAL_WORK = 20_000;

    private static final int FEWEST_SAMPLES = 200;
    private static final int MOST_USUAL_SAMPLES = 2000;

    /** Someone who asks for very many samples in the run gets this share of them in each trial. With auto, all trials share them. */
    private static final double SHARE_OF_RUN = 0.1;

    final Facility facility;
    final Scenario scenario;
    final FragilityBasis basis;
    final int count;
    final int samples;

    /** By name: the types that some exposed component has. */
    final SortedMap<String, ComponentType> types = new TreeMap<>();

    private final Map<String, double[]> normals = new HashMap<>();
    private final Facility simulated;
    private final int threads;

    Trials(Facility facility, Scenario scenario, int threads) {
        this.facility = facility;
        this.scenario = scenario;
        this.threads = threads;
        basis = scenario.basisFor(facility);
        count = (int) scenario.number(Setting.UNCERTAINTY_TRIALS);
        samples = Math.max(
                Math.max(
                        FEWEST_SAMPLES,
                        scenario.isAutoSampled()
                                ? scenario.samples() / count + 1
                                : (int) (SHARE_OF_RUN * scenario.samples())),
                Math.min(MOST_USUAL_SAMPLES, USUAL_WORK / facility.components().size() / 100 * 100));
        facility.components().stream()
                .filter(Component::isDamageable)
                .forEach(component -> types.put(component.type().name(), component.type()));
        types.keySet().forEach(name -> normals.put(name, TrialDraws.normals(scenario.seed(), name, count)));
        simulated = facility.reducedTo(basis);
    }

    double normal(String type, int trial) {
        return normals.containsKey(type) ? normals.get(type)[trial] : 0;
    }

    /** What the type's medians are multiplied by. */
    double factor(ComponentType type, int trial) {
        return StrictMath.exp(type.betaU() * normal(type.name(), trial));
    }

    /** @param levels rising */
    TrialCurves atStatedMedians(double[] levels, Progress progress) {
        return simulate(simulated, levels, progress);
    }

    /** @param levels rising */
    TrialCurves simulate(int trial, double[] levels, Progress progress) {
        Map<String, ComponentType> stretched = types.values().stream()
                .filter(type -> type.betaU() > 0)
                .collect(Collectors.toMap(ComponentType::name, type -> type.stretched(factor(type, trial))));
        return simulate(
                simulated.withComponents(simulated.components().stream()
                        .map(own ->
                                own.withType(stretched.getOrDefault(own.type().name(), own.type())))
                        .toList()),
                levels,
                progress);
    }

    /**
     * Does some work for each trial, on all the threads, and returns the results in the trials' order.
     *
     * @param work is given the trial, and a progress to report to so that it can be stopped
     */
    <T> List<T> map(BiFunction<Integer, Progress, T> work, Progress progress) {
        return Workers.map(count, threads, progress, work);
    }

    private TrialCurves simulate(Facility variant, double[] levels, Progress progress) {
        return new TrialCurves(
                levels,
                Simulation.run(
                                variant,
                                Hazard.Sweep.numbered(levels),
                                new Simulation.Settings(
                                        samples,
                                        scenario.seed(),
                                        1,
                                        scenario.stateBounds(),
                                        false,
                                        new DrawScheme.Stratified(samples, scenario.seed())),
                                progress)
                        .events(),
                basis);
    }
}
