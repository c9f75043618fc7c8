package org.lifeline.model.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.value.Numbers;

/** Builds an object of {@code study.json}. Its members are written in the order in which they are given. */
public final class StudyObject {
    private final List<ConfigValue.Member> members = new ArrayList<>();

    public static ConfigValue text(String text) {
        return new ConfigValue.Scalar(text, true);
    }

    /** @param value finite, since JSON has no other numbers */
    public static ConfigValue number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("JSON cannot hold " + value);
        }
        return new ConfigValue.Scalar(Numbers.exact(value), false);
    }

    public static <T> ConfigValue list(Collection<T> items, Function<T, ConfigValue> writer) {
        return new ConfigValue.Items(items.stream().map(writer).toList());
    }

    /** In the map's own order. */
    public static ConfigValue textsByName(Map<String, String> texts) {
        StudyObject object = new StudyObject();
        texts.forEach(object::with);
        return object.json();
    }

    public StudyObject with(String name, ConfigValue value) {
        members.add(new ConfigValue.Member(name, value, 0));
        return this;
    }

    public StudyObject with(String name, String text) {
        return with(name, text(text));
    }

    public StudyObject with(String name, double value) {
        return with(name, number(value));
    }

    public StudyObject with(String name, boolean value) {
        return with(name, new ConfigValue.Scalar(Boolean.toString(value), false));
    }

    public ConfigValue.Members json() {
        return new ConfigValue.Members(members);
    }
}
