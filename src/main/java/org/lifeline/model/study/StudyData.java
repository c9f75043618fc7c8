package org.lifeline.model.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.config.ConfigValue;

/** The sections of {@code study.json}, with whatever else the file held. An immutable value. */
public final class StudyData {
    public static final StudyData EMPTY = new StudyData(Map.of(), Map.of());

    private record Held<T>(StudySection<T> section, T value) {
        static <T> Held<T> read(StudySection<T> section, StudyValue json) {
            return new Held<>(section, section.reader().apply(json));
        }

        Held<T> renamed(Rename rename) {
            return new Held<>(section, section.renamer().apply(value, rename));
        }

        boolean isEmpty() {
            return value.equals(section.empty());
        }

        ConfigValue json() {
            return section.writer().apply(value);
        }
    }

    /** A member as the file had it, and what was understood of it. */
    private record AsRead(ConfigValue json, Optional<Held<?>> understood) {}

    private final Map<String, Held<?>> sections;
    private final Map<String, AsRead> asRead;

    private StudyData(Map<String, Held<?>> sections, Map<String, AsRead> asRead) {
        Map<String, Held<?>> filled = new HashMap<>(sections);
        filled.values().removeIf(Held::isEmpty);
        this.sections = Map.copyOf(filled);
        this.asRead = Map.copyOf(asRead);
    }

    /** @throws StudyValue.Unreadable if a member is not what its section expects */
    public static StudyData read(ConfigValue.Members document, List<StudySection<?>> known) {
        Map<String, Held<?>> sections = new HashMap<>();
        Map<String, AsRead> asRead = new HashMap<>();
        StudyValue.of(document).members().forEach((name, member) -> {
            Optional<Held<?>> held = known.stream()
                    .filter(section -> section.name().equals(name))
                    .findFirst()
                    .map(section -> Held.read(section, member));
            held.ifPresent(own -> sections.put(name, own));
            asRead.put(name, new AsRead(member.json(), held));
        });
        return new StudyData(sections, asRead);
    }

    /** The sections in the order of their names, with the members that this version does not know where they were. */
    public ConfigValue.Members json() {
        SortedMap<String, ConfigValue> members = new TreeMap<>();
        asRead.forEach((name, old) -> {
            if (old.understood().isEmpty()) {
                members.put(name, old.json());
            }
        });
        sections.forEach((name, held) -> {
            AsRead old = asRead.get(name);
            members.put(
                    name,
                    old == null || old.understood().isEmpty()
                            ? held.json()
                            : UnknownMembers.carriedOver(
                                    old.json(), old.understood().get().json(), held.json()));
        });
        StudyObject document = new StudyObject();
        members.forEach(document::with);
        return document.json();
    }

    /** True if there is nothing to write. */
    public boolean isEmpty() {
        return sections.isEmpty()
                && asRead.values().stream().allMatch(old -> old.understood().isPresent());
    }

    @SuppressWarnings("unchecked") // Only with and read store a value, each under its own section's name.
    public <T> T get(StudySection<T> section) {
        Held<?> held = sections.get(section.name());
        return held == null ? section.empty() : (T) held.value();
    }

    public <T> StudyData with(StudySection<T> section, T value) {
        Map<String, Held<?>> changed = new HashMap<>(sections);
        changed.put(section.name(), new Held<>(section, value));
        return new StudyData(changed, asRead);
    }

    public StudyData renamed(Rename rename) {
        Map<String, Held<?>> changed = new HashMap<>(sections);
        changed.replaceAll((name, held) -> held.renamed(rename));
        return new StudyData(changed, asRead);
    }

    /** Compares the sections alone, since nothing else can be edited. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StudyData data && sections.equals(data.sections);
    }

    @Override
    public int hashCode() {
        return sections.keySet().hashCode();
    }

    @Override
    public String toString() {
        return json().display();
    }
}
