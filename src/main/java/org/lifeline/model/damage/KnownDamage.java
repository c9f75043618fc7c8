package org.lifeline.model.damage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.study.Rename;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.study.StudyValue;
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

    public static final StudySection<KnownDamage> SECTION =
            new StudySection<>("known_damage", NONE, KnownDamage::read, KnownDamage::json, KnownDamage::renamed);

    /**
     * @param type the component's, by which a renamed state is followed
     * @param state the name of one of the type's damage states
     * @param duration of the repair; empty for the median of the state's recovery curve
     */
    public record Entry(String component, String type, String state, OptionalDouble duration) {
        /** @param state counted from 1 */
        public static Entry of(Component component, int state, OptionalDouble duration) {
            return new Entry(
                    component.id(),
                    component.type().name(),
                    component.type().states().get(state - 1).name(),
                    duration);
        }

        public Entry lasting(OptionalDouble other) {
            return new Entry(component, type, state, other);
        }
    }

    public KnownDamage {
        entries = entries.stream()
                .sorted(Comparator.comparing(Entry::component, Names.NATURAL_ORDER))
                .toList();
    }

    /** The same damage, with its durations in the unit of the scenario's results. */
    public KnownDamage inUnitOf(Scenario scenario) {
        return new KnownDamage(
                entries.stream()
                        .map(entry -> entry.lasting(entry.duration().stream()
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

    public Map<String, Entry> byComponent() {
        return entries.stream().collect(Collectors.toMap(Entry::component, entry -> entry, (first, second) -> first));
    }

    /** Without the components and the states that the facility does not have. */
    public KnownDamage fitting(Facility facility) {
        Map<String, Entry> listed = byComponent();
        return new KnownDamage(
                facility.components().stream()
                        .filter(Component::isDamageable)
                        .flatMap(component -> Stream.ofNullable(listed.get(component.id()))
                                .filter(entry -> component
                                        .type()
                                        .stateNamed(entry.state())
                                        .isPresent()))
                        .toList(),
                timeUnit);
    }

    private KnownDamage renamed(Rename rename) {
        return new KnownDamage(
                entries.stream()
                        .map(entry -> new Entry(
                                rename.ofComponent(entry.component()),
                                rename.ofType(entry.type()),
                                rename.ofState(entry.type(), entry.state()),
                                entry.duration()))
                        .toList(),
                timeUnit);
    }

    private static KnownDamage read(StudyValue json) {
        StudyValue unit = json.get("time_unit");
        if (!Setting.RESTORATION_TIME_UNIT.type().choices().contains(unit.text())) {
            throw unit.expected("hours, days, weeks, months or years");
        }
        return new KnownDamage(
                json.get("components")
                        .list(entry -> new Entry(
                                entry.get("component_id").text(),
                                entry.get("component_type").text(),
                                entry.get("damage_state").text(),
                                entry.find("duration").stream()
                                        .mapToDouble(KnownDamage::duration)
                                        .findFirst())),
                unit.text());
    }

    private static double duration(StudyValue json) {
        if (json.number() < 0) {
            throw json.expected("0 or more");
        }
        return json.number();
    }

    private ConfigValue json() {
        return new StudyObject()
                .with("time_unit", timeUnit)
                .with("components", StudyObject.list(entries, entry -> {
                    StudyObject json = new StudyObject()
                            .with("component_id", entry.component())
                            .with("component_type", entry.type())
                            .with("damage_state", entry.state());
                    entry.duration().ifPresent(duration -> json.with("duration", duration));
                    return json.json();
                }))
                .json();
    }
}
