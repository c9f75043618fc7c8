package org.lifeline.model;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.model.value.Names;

/**
 * Damage that the user states, after an event or for an exercise. A component that is not listed is undamaged.
 *
 * @param timeUnit that of the durations
 */
public record KnownDamage(List<Entry> entries, String timeUnit) {
    public static final KnownDamage NONE = new KnownDamage(List.of(), "days");

    /** In any unit. A longer time is a typing error, or a mark for no data. */
    public static final double LONGEST_DURATION = 1e6;

    /**
     * @param state the name of one of the type's damage states
     * @param duration of the repair; empty for the median of the state's recovery curve
     */
    public record Entry(String component, String state, OptionalDouble duration) {}

    public KnownDamage {
        entries = entries.stream()
                .sorted(Comparator.comparing(Entry::component, Names.NATURAL_ORDER))
                .toList();
    }

    /** The same damage, with its durations in the unit of the scenario's results. */
    public KnownDamage inUnitOf(Scenario scenario) {
        return new KnownDamage(
                entries.stream()
                        .map(entry -> new Entry(
                                entry.component(),
                                entry.state(),
                                entry.duration().stream()
                                        .map(time -> scenario.inResultTimeUnit(time, timeUnit))
                                        .findFirst()))
                        .toList(),
                scenario.timeUnit());
    }

    public KnownDamage without(Set<String> components) {
        return new KnownDamage(
                entries.stream()
                        .filter(entry -> !components.contains(entry.component()))
                        .toList(),
                timeUnit);
    }

    /** With these entries in place of any others for their components. */
    public KnownDamage with(List<Entry> changed) {
        Set<String> components = changed.stream().map(Entry::component).collect(Collectors.toSet());
        return new KnownDamage(
                Stream.concat(without(components).entries.stream(), changed.stream())
                        .toList(),
                timeUnit);
    }
}
