package org.lifeline.model.config;

import java.util.ArrayList;
import java.util.List;
import org.lifeline.model.config.ConfigValue.Member;

/** A config as typed, flat, with its unknown keys and its mistakes. An immutable value. */
public record Config(List<Member> entries) {
    public static final Config EMPTY = new Config(List.of());

    public Config {
        entries = List.copyOf(entries);
    }

    /** Takes the settings out of whatever groups they are in. An object that holds no setting is kept whole. */
    public static Config flattening(ConfigValue.Members document) {
        List<Member> entries = new ArrayList<>();
        for (Member member : document.members()) {
            if (member.value() instanceof ConfigValue.Members group && holdsSetting(group)) {
                entries.addAll(flattening(group).entries());
            } else {
                entries.add(member);
            }
        }
        return new Config(entries);
    }

    private static boolean holdsSetting(ConfigValue.Members group) {
        return group.members().stream()
                .anyMatch(member -> Setting.named(member.name()).isPresent()
                        || (member.value() instanceof ConfigValue.Members inner && holdsSetting(inner)));
    }

    /** The entries that give this setting, under any of its names. */
    public List<Member> entries(Setting setting) {
        return entries.stream()
                .filter(entry -> Setting.named(entry.name()).orElse(null) == setting)
                .toList();
    }

    /** The setting's tidied texts as first given: one for a single value, any number for a list, none if it is unset. */
    public List<String> texts(Setting setting) {
        return entries(setting).stream()
                .map(entry -> setting.textsIn(entry.value()))
                .filter(texts -> !texts.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The entries that no setting answers to. */
    public List<Member> unknownEntries() {
        return entries.stream()
                .filter(entry -> Setting.named(entry.name()).isEmpty())
                .toList();
    }

    public Config without(Member entry) {
        return new Config(entries.stream().filter(other -> !other.equals(entry)).toList());
    }

    /** The config with this setting replaced, or removed if there are no texts. */
    public Config with(Setting setting, List<String> texts) {
        List<Member> old = entries(setting);
        List<Member> changed = new ArrayList<>(entries);
        int place = old.isEmpty() ? changed.size() : changed.indexOf(old.get(0));
        changed.removeAll(old);
        if (!texts.isEmpty()) {
            List<ConfigValue> items = texts.stream()
                    .<ConfigValue>map(text -> new ConfigValue.Scalar(text, true))
                    .toList();
            changed.add(
                    place,
                    new Member(setting.name(), setting.isList() ? new ConfigValue.Items(items) : items.get(0), 0));
        }
        return new Config(changed);
    }
}
