package org.lifeline.model.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * A value of {@code study.json} that is being read. Asking it for something that it is not throws {@link Unreadable}.
 *
 * @param path the way to it, such as {@code alternatives[2].name}
 * @param line where its member starts
 */
public record StudyValue(ConfigValue json, String path, int line) {
    /** A value is not what its section expects. */
    public static final class Unreadable extends RuntimeException {
        private final int line;

        private Unreadable(String fault, int line) {
            super(fault);
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    public static StudyValue of(ConfigValue.Members document) {
        return new StudyValue(document, "", 0);
    }

    /** An object's members, in the file's order. */
    public Map<String, StudyValue> members() {
        if (!(json instanceof ConfigValue.Members object)) {
            throw expected("an object in { }");
        }
        Map<String, StudyValue> members = new LinkedHashMap<>();
        for (ConfigValue.Member member : object.members()) {
            StudyValue value =
                    new StudyValue(member.value(), (path.isEmpty() ? "" : path + ".") + member.name(), member.line());
            if (members.put(member.name(), value) != null) {
                throw value.fault("is given twice");
            }
        }
        return members;
    }

    /** A member that may be left out, or be null. */
    public Optional<StudyValue> find(String name) {
        return Optional.ofNullable(members().get(name)).filter(value -> !value.json.equals(ConfigValue.Scalar.NULL));
    }

    /** The text of a member that may be left out, and is then empty. */
    public String textOf(String name) {
        return find(name).map(StudyValue::text).orElse("");
    }

    public StudyValue get(String name) {
        return find(name).orElseThrow(() -> fault("has no " + Names.quote(name)));
    }

    /** A list's items, each read in this way. */
    public <T> List<T> list(Function<StudyValue, T> reader) {
        if (!(json instanceof ConfigValue.Items list)) {
            throw expected("a list in [ ]");
        }
        return IntStream.range(0, list.items().size())
                .mapToObj(index -> reader.apply(item(list.items().get(index), index)))
                .toList();
    }

    private StudyValue item(ConfigValue item, int index) {
        int own =
                item instanceof ConfigValue.Members object && !object.members().isEmpty()
                        ? object.members().get(0).line()
                        : line;
        return new StudyValue(item, path + "[" + (index + 1) + "]", own);
    }

    /** A text, or a number as it is spelt. */
    public String text() {
        if (!(json instanceof ConfigValue.Scalar)) {
            throw expected("a text");
        }
        return json.display();
    }

    public double number() {
        return Numbers.parse(json.display()).orElseThrow(() -> expected("a number"));
    }

    public boolean isTrue() {
        if (!text().equals("true") && !text().equals("false")) {
            throw expected("true or false");
        }
        return text().equals("true");
    }

    /** An object whose members are all texts, in the file's order. */
    public Map<String, String> textsByName() {
        Map<String, String> texts = new LinkedHashMap<>();
        members().forEach((name, value) -> texts.put(name, value.text()));
        return texts;
    }

    /** @param what for example {@code the name of a sheet} */
    public Unreadable expected(String what) {
        return fault("is " + Names.quote(json.display()) + ", but should be " + what);
    }

    /** @param predicate what is wrong, as the rest of a sentence that begins with the value's path */
    public Unreadable fault(String predicate) {
        return new Unreadable((path.isEmpty() ? "It" : Names.brief(path)) + " " + predicate + ".", line);
    }
}
