package org.lifeline.analysis.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.restoration.DamageToRepair;
import org.lifeline.analysis.restoration.OutageTrials;
import org.lifeline.analysis.restoration.RepairPlanning;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationTimes;
import org.lifeline.engine.DamageDraws;
import org.lifeline.engine.Progress;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;

/**
 * Samples the loss, the outage and the downtime of weighted events. Each event has draws of its own, and as many as {@link
 * SampleAllocation} gives it. Repairs are planned only for a sample that loses output.
 */
final class OutcomeSimulation {
    private static final double[] EARTHQUAKE_YEARS = {100, 475, 975, 2475, 10_000};
    private static final double[] OTHER_YEARS = {10, 50, 100, 200, 500, 1000, 10_000};
    private static final double PILOT = 0.1;

    /** Causes take a plan for each damaged type, so they are sought in one sample of so many, and in no more. */
    private static final int CAUSE_STRIDE = 8;

    private final RepairPlanning planning;
    private final Facility facility;
    private final WeightedEvents events;
    private final boolean repairs;
    private final int streams;

    /** Of one event: the downtime in the samples whose causes were sought, and each type's part of it. */
    private static final class Causes {
        private final Map<String, Double> byType = new HashMap<>();
        private double downtime;
    }

    OutcomeSimulation(RepairPlanning planning, WeightedEvents events, boolean repairs) {
        this.planning = planning;
        this.events = events;
        this.repairs = repairs;
        facility = planning.facility();
        streams = Restoration.usualStreams(planning.scenario()).get(0);
    }

    AnnualOutcomes run(Progress progress) {
        SampleAllocation allocation = new SampleAllocation(planning);
        List<ExpectedDamage> expected = expectedDamage(progress);
        double[] guesses = pilot(allocation.pilotSamples(events.size()), expected, progress.between(0, PILOT));
        int[] samples = allocation.samples(events.frequencies(), expected, guesses);
        WeightedSamples losses = new WeightedSamples(events.frequencies(), samples);
        WeightedSamples outages = new WeightedSamples(events.frequencies(), samples);
        WeightedSamples downtimes = new WeightedSamples(events.frequencies(), samples);
        List<Causes> causes = Stream.generate(Causes::new).limit(events.size()).toList();
        Progress sampling = progress.between(PILOT, 1);
        OutageTrials.forEach(planning, streams, events.size(), sampling, (trials, event) -> {
            DamageDraws draws = draws(event);
            int examined = (samples[event] - 1) / CAUSE_STRIDE + 1;
            for (int sample = 0; sample < samples[event]; sample++) {
                int[] states = states(draws, firstSample(event) + sample);
                losses.set(event, sample, loss(draws, states));
                boolean out = trials.losesOutput(states);
                outages.set(event, sample, out ? 1 : 0);
                if (out && repairs) {
                    DamageToRepair damage = trials.damage(draws, firstSample(event) + sample, states);
                    double downtime = trials.downtime(damage);
                    downtimes.set(event, sample, downtime);
                    if (sample < examined) {
                        Causes own = causes.get(event);
                        double weight = events.frequencies()[event] / examined;
                        own.downtime += weight * downtime;
                        trials.causes(damage, downtime)
                                .forEach((type, saved) -> own.byType.merge(type, weight * saved, Double::sum));
                    }
                }
            }
        });
        return new AnnualOutcomes(
                Arrays.stream(samples).sum(),
                AnnualFrequency.of(outages.annual(), events.hazard()),
                outages.standardError() / outages.annual(),
                repairs ? Optional.of(annualDowntime(downtimes, causes)) : Optional.empty(),
                events.shares(event -> expected.get(event).loss()),
                returnLevels(losses, downtimes));
    }

    private List<ExpectedDamage> expectedDamage(Progress progress) {
        Map<String, double[]> times = new HashMap<>();
        ToDoubleBiFunction<ComponentType, Integer> repairTime = (type, state) -> !repairs
                ? 1
                : times.computeIfAbsent(
                                type.name(),
                                name -> IntStream.rangeClosed(1, type.states().size())
                                        // With the wait before repairs start, so that a repair that takes no time still
                                        // counts.
                                        .mapToDouble(each -> planning.scenario().number(Setting.RESTORATION_OFFSET)
                                                + RestorationTimes.ofRepair(type, each, 0.7, planning.scenario()))
                                        .toArray())[state - 1];
        List<ExpectedDamage> expected = new ArrayList<>();
        for (int event = 0; event < events.size(); event++) {
            progress.report(0);
            expected.add(ExpectedDamage.of(facility, events.events(), event, repairTime));
        }
        return expected;
    }

    /** Guesses each event's probability of an outage, from draws that are not used again. */
    private double[] pilot(int samples, List<ExpectedDamage> expected, Progress progress) {
        double[] guesses = new double[events.size()];
        OutageTrials.forEach(planning, streams, events.size(), progress, (trials, event) -> {
            DamageDraws draws = draws(event);
            int first = firstSample(event) + SampleAllocation.MOST_FOR_ONE_EVENT;
            long outages = IntStream.range(first, first + samples)
                    .filter(sample -> trials.losesOutput(states(draws, sample)))
                    .count();
            guesses[event] = Math.min(expected.get(event).outageAtMost(), (outages + 1.0) / (samples + 1));
        });
        return guesses;
    }

    private DamageDraws draws(int event) {
        return new DamageDraws(
                facility, events.events(), event, planning.scenario().seed());
    }

    /** The levels of a sweep share their draws, so each takes samples of other numbers. */
    private int firstSample(int event) {
        return events.isCatalogue() ? 0 : 2 * SampleAllocation.MOST_FOR_ONE_EVENT * event;
    }

    private int[] states(DamageDraws draws, int sample) {
        int[] states = new int[facility.components().size()];
        Arrays.setAll(states, component -> draws.state(sample, component));
        return states;
    }

    private static double loss(DamageDraws draws, int[] states) {
        double loss = 0;
        for (int index = 0; index < states.length; index++) {
            if (states[index] > 0) {
                loss += draws.loss(index, states[index]);
            }
        }
        return loss;
    }

    /** Each type's share of the downtime in the samples that were examined is taken to hold for all. */
    private AnnualDowntime annualDowntime(WeightedSamples downtimes, List<Causes> causes) {
        double mean = downtimes.annual();
        double examined = causes.stream().mapToDouble(own -> own.downtime).sum();
        Map<String, Double> byType = new TreeMap<>();
        causes.forEach(own -> own.byType.forEach((type, saved) -> byType.merge(type, saved, Double::sum)));
        return new AnnualDowntime(
                streams,
                mean,
                downtimes.standardError(),
                byType.entrySet().stream()
                        .filter(type -> type.getValue() > 0)
                        .map(type -> new AnnualDowntime.Cause(type.getKey(), mean * type.getValue() / examined))
                        .sorted(Comparator.comparingDouble(AnnualDowntime.Cause::downtime)
                                .reversed())
                        .toList(),
                events.shares(downtimes::mean),
                downtimes.pulls());
    }

    private List<AnnualOutcomes.ReturnLevel> returnLevels(WeightedSamples losses, WeightedSamples downtimes) {
        Scenario scenario = planning.scenario();
        double[] years = Arrays.stream(scenario.is(Setting.HAZARD_TYPE, "earthquake") ? EARTHQUAKE_YEARS : OTHER_YEARS)
                .filter(period -> events.isCatalogue()
                        ? period <= scenario.number(Setting.HAZARD_CATALOGUE_YEARS)
                        : events.hazard().intensityOnceIn(period).isPresent())
                .toArray();
        double[] frequencies = Arrays.stream(years).map(period -> 1 / period).toArray();
        double[] loss = losses.reachedAt(frequencies);
        double[] downtime = downtimes.reachedAt(frequencies);
        return IntStream.range(0, years.length)
                .mapToObj(row -> new AnnualOutcomes.ReturnLevel(
                        years[row],
                        events.isCatalogue()
                                ? Double.NaN
                                : events.hazard().intensityOnceIn(years[row]).orElseThrow(),
                        loss[row],
                        repairs ? downtime[row] : Double.NaN))
                .toList();
    }
}
