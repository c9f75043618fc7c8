package org.lifeline.model.study;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.lifeline.model.config.ConfigValue;

/**
 * One member of {@code study.json}, and how its value is read and written. The value must be immutable.
 *
 * @param empty the value of a study that has none, which is not written
 * @param renamer gives the value after a component, a type or a state has been renamed
 */
public record StudySection<T>(
        String name,
        T empty,
        Function<StudyValue, T> reader,
        Function<T, ConfigValue> writer,
        BiFunction<T, Rename, T> renamer) {

    /** For a value that names nothing in the model. */
    public StudySection(String name, T empty, Function<StudyValue, T> reader, Function<T, ConfigValue> writer) {
        this(name, empty, reader, writer, (value, rename) -> value);
    }
}
