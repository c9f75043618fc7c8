package org.lifeline.model.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.model.value.Names;

/** A value as a JSON, INI or CONF file wrote it. Numbers keep their spelling. */
public sealed interface ConfigValue {

    /** A text, or with {@code quoted} false a JSON number, {@code true}, {@code false} or {@code null}. */
    record Scalar(String text, boolean quoted) implements ConfigValue {
        public static final Scalar NULL = new Scalar("null", false);
    }

    /** A list. */
    record Items(List<ConfigValue> items) implements ConfigValue {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** Named values in the file's order; a name may repeat. */
    record Members(List<Member> members) implements ConfigValue {
        public Members {
            members = List.copyOf(members);
        }

        /** The first value of this name, whatever its case or separators. */
        public Optional<ConfigValue> get(String name) {
            String key = Names.key(name);
            return members.stream()
                    .filter(member -> Names.key(member.name()).equals(key))
                    .map(Member::value)
                    .findFirst();
        }
    }

    /** A named value, and the line that it starts on, or 0. */
    record Member(String name, ConfigValue value, int line) {}

    /** True if the two say the same, on whatever lines. */
    default boolean hasSameContent(ConfigValue other) {
        if (this instanceof Items a && other instanceof Items b) {
            return a.items().size() == b.items().size()
                    && IntStream.range(0, a.items().size())
                            .allMatch(i ->
                                    a.items().get(i).hasSameContent(b.items().get(i)));
        }
        if (this instanceof Members a && other instanceof Members b) {
            boolean same = a.members().size() == b.members().size();
            for (int i = 0; same && i < a.members().size(); i++) {
                same = a.members().get(i).name().equals(b.members().get(i).name())
                        && a.members()
                                .get(i)
                                .value()
                                .hasSameContent(b.members().get(i).value());
            }
            return same;
        }
        return equals(other);
    }

    /** The value as a cell or a message would show it; null is empty. */
    default String display() {
        if (this instanceof Scalar scalar) {
            return scalar.equals(Scalar.NULL) ? "" : scalar.text();
        }
        if (this instanceof Items list) {
            return list.items().stream().map(ConfigValue::display).collect(Collectors.joining(", ", "[", "]"));
        }
        return ((Members) this)
                .members().stream()
                        .map(member -> member.name() + ": " + member.value().display())
                        .collect(Collectors.joining(", ", "{", "}"));
    }
}
