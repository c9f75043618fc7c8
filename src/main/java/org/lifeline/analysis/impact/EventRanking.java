package org.lifeline.analysis.impact;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.analysis.restoration.CapacityCurve;
import org.lifeline.analysis.restoration.Downtime;
import org.lifeline.analysis.restoration.OutageTrials;
import org.lifeline.analysis.restoration.RepairPlanning;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.engine.DamageDraws;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;

/**
 * The worst events of a set by loss and by downtime, and its sites by their share of the loss.
 *
 * @param all how many events the set has
 * @param events those that were sampled, the costliest first
 * @param costliest so many of the first are the costliest of the whole set
 * @param outcomes of each event
 * @param sites the costliest first
 */
public record EventRanking(
        Facility facility,
        Scenario scenario,
        long all,
        List<Event> events,
        int costliest,
        int outcomes,
        boolean timed,
        List<SiteLoss> sites) {
    private static final int FEWEST_OUTCOMES = 20;

    /** @param loss the mean, as a share of the system's value */
    public record Event(String id, double intensity, double loss, Outlook outlook) {}

    /** @param loss summed over all the events */
    public record SiteLoss(Site site, double loss) {}

    /**
     * Samples the downtime of the events that the screening kept, with the draws of a run.
     *
     * @param set the one that they are of
     */
    public static EventRanking of(EventScreening screening, Hazard.EventSet set, Progress progress) {
        RepairPlanning planning = screening.planning;
        Scenario scenario = planning.scenario();
        List<EventScreening.Screened> kept = screening.kept();
        Hazard hazard = set.holding(
                kept.stream().map(EventScreening.Screened::id).toList(),
                kept.stream().map(EventScreening.Screened::intensities).toArray(double[][]::new));
        int outcomes = (int) Math.min(
                planning.budget().forScenario(),
                Math.max(
                        FEWEST_OUTCOMES, EventScreening.WORK / planning.budget().planCost() / kept.size()));
        int streams = Restoration.usualStreams(scenario).get(0);
        Event[] events = new Event[kept.size()];
        OutageTrials.forEach(planning, streams, events.length, progress, (trials, event) -> {
            DamageDraws draws = new DamageDraws(planning.facility(), hazard, event, scenario.seed());
            Downtime sampled = new Downtime(new double[outcomes], new double[outcomes]);
            for (int sample = 0; sample < outcomes; sample++) {
                CapacityCurve curve =
                        trials.plan(draws, sample, screening.timed).curve();
                sampled.downtimes()[sample] = curve.downtime();
                sampled.timesToFull()[sample] = curve.timeToFull();
            }
            String id = kept.get(event).id();
            events[event] = new Event(
                    id, hazard.intensity(event), kept.get(event).loss(), Outlook.of(id, sampled, 1, screening.timed));
        });
        return new EventRanking(
                planning.facility(),
                scenario,
                screening.events,
                List.of(events),
                screening.surelyCostliest(),
                outcomes,
                screening.timed,
                IntStream.range(0, screening.sites.size())
                        .mapToObj(site -> new SiteLoss(screening.sites.get(site), screening.siteLosses[site]))
                        .sorted(Comparator.comparingDouble(SiteLoss::loss).reversed())
                        .toList());
    }

    /** Only those whose place among all the events is known. */
    public List<Event> byLoss() {
        return events.subList(0, costliest);
    }

    /** With no recovery data, it is by the chance of an outage. */
    public List<Event> byDowntime() {
        return events.stream()
                .sorted(Comparator.comparingDouble((Event event) -> (timed
                                        ? event.outlook().downtime()
                                        : event.outlook().chance())
                                .mean())
                        .reversed())
                .toList();
    }

    /** Summed over all the events. */
    public double loss() {
        return sites.stream().mapToDouble(SiteLoss::loss).sum();
    }
}
