package org.lifeline.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifeline.model.value.Numbers;

/**
 * One event or one intensity that is analysed in detail, such as the design earthquake.
 *
 * @param name empty if it has none but its place
 * @param place such as {@code PGA 0.6 g}
 * @param hazard of this one event
 */
public record FocalScenario(String name, String place, Hazard hazard) {
    /** One of the hazard's events by its id, or else any intensity; empty if the text is neither. */
    public static Optional<FocalScenario> of(Scenario.Focal focal, Hazard hazard, Scenario scenario) {
        String name = focal.name().equals(focal.intensityOrEvent()) ? "" : focal.name();
        int event = hazard.eventIds().indexOf(focal.intensityOrEvent());
        if (hazard instanceof Hazard.EventSet set && event >= 0) {
            return Optional.of(new FocalScenario(
                    name,
                    "event " + focal.intensityOrEvent(),
                    set.holding(List.of(focal.intensityOrEvent()), new double[][] {set.intensities()[event]})));
        }
        return Numbers.parse(focal.intensityOrEvent()).stream()
                .mapToObj(intensity -> at(name, intensity, scenario))
                .findFirst();
    }

    /** One intensity at every component. */
    public static FocalScenario at(String name, double intensity, Scenario scenario) {
        return new FocalScenario(
                name,
                scenario.measure().name() + " " + Numbers.rounded(intensity, 6) + " "
                        + scenario.measure().unit(),
                Hazard.Sweep.of(intensity));
    }

    /** The scenario's valid focal ones or, if it has none, the middle of the sweep or the strongest event. */
    public static List<Scenario.Focal> usual(Hazard hazard, Scenario scenario) {
        List<Scenario.Focal> given = scenario.focalScenarios().stream()
                .filter(focal -> of(focal, hazard, scenario).isPresent())
                .toList();
        if (!given.isEmpty()) {
            return given;
        }
        int count = hazard.eventIds().size();
        String id = hazard.eventIds()
                .get(
                        hazard instanceof Hazard.Sweep
                                ? count / 2
                                : IntStream.range(0, count)
                                        .boxed()
                                        .max(Comparator.comparingDouble(event -> Double.isNaN(hazard.intensity(event))
                                                ? Hazard.DRY
                                                : hazard.intensity(event)))
                                        .orElseThrow());
        return List.of(new Scenario.Focal(id, id));
    }

    public static List<FocalScenario> focal(Hazard hazard, Scenario scenario) {
        return usual(hazard, scenario).stream()
                .flatMap(focal -> of(focal, hazard, scenario).stream())
                .toList();
    }

    /** For a column or a file. */
    public String key() {
        return name.isEmpty() ? place : name;
    }

    public String title() {
        return name.isEmpty() ? place : name + ", " + place;
    }
}
