package org.lifeline.study.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lifeline.engine.Progress;
import org.lifeline.format.hazard.Footprint;
import org.lifeline.model.Component;
import org.lifeline.model.Earthquake;
import org.lifeline.model.EventFootprint;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Finds an event's footprint. Call it in the background: an event of a large set is sought on the disk. */
public final class EventFootprints {
    private EventFootprints() {}

    /**
     * Empty for a sweep.
     *
     * @param chosen an event's id. With none that the job has, it is a ShakeMap's own values, or else the first focal or the
     *     strongest event
     */
    public static Optional<EventFootprint> of(Job job, Optional<String> chosen, Progress progress)
            throws InputException {
        if (!(job.hazard() instanceof Hazard.EventSet set)) {
            return Optional.empty();
        }
        return Optional.of(
                of(job, set, chosen.isPresent() ? find(job, set, chosen.get(), progress) : Optional.empty()));
    }

    private static EventFootprint of(Job job, Hazard.EventSet set, Optional<Hazard> found) {
        Optional<Earthquake> earthquake = job.earthquake();
        Hazard event = found.or(() -> earthquake.map(Earthquake::mapped))
                .orElseGet(() -> FocalScenario.focal(set, job.scenario()).get(0).hazard());
        String id = event.eventIds().get(0);
        return new EventFootprint(
                earthquake
                        .map(own -> own.title()
                                + (found.isPresent() && own.fields() > 0 ? ", with " + id + " at the components" : ""))
                        .orElse(
                                event instanceof Hazard.Sweep
                                        ? Numbers.rounded(event.intensity(0), 4) + " at every site"
                                        : "Event " + Names.brief(id)),
                job.scenario().measure(),
                atComponents(job.facility(), event),
                earthquake.map(Earthquake::grid),
                earthquake.flatMap(Earthquake::epicentre),
                found.isPresent() && earthquake.filter(own -> own.fields() > 0).isPresent());
    }

    /** The one that a figure shows where none is chosen. It is in memory, so nothing is read. */
    public static Optional<EventFootprint> usual(Job job) {
        return job.hazard() instanceof Hazard.EventSet set
                ? Optional.of(of(job, set, Optional.empty()))
                : Optional.empty();
    }

    private static Optional<Hazard> find(Job job, Hazard.EventSet set, String id, Progress progress)
            throws InputException {
        int held = set.eventIds().indexOf(id);
        if (held >= 0) {
            return Optional.of(set.holding(List.of(id), new double[][] {set.intensities()[held]}));
        }
        if (job.catalogue().isEmpty()) {
            return Optional.empty();
        }
        return job.readEvents(all -> {
            for (Footprint event = all.next(); event != null; event = all.next()) {
                progress.report(0);
                if (event.event().equals(id)) {
                    return Optional.of(Footprint.asPartOf(set, List.of(event)));
                }
            }
            return Optional.empty();
        });
    }

    private static Map<String, Double> atComponents(Facility facility, Hazard event) {
        Map<String, Double> intensities = new TreeMap<>();
        for (int index = 0; index < facility.components().size(); index++) {
            Component component = facility.components().get(index);
            if (component.isDamageable() && event.atSiteOf(0, index) != Hazard.DRY) {
                intensities.put(component.id(), event.atSiteOf(0, index));
            }
        }
        return intensities;
    }
}
