package org.lifeline.model.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.study.Rename;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.study.StudyValue;
import org.lifeline.model.value.Names;

/**
 * The table of observed damage that is kept for a type, as it was pasted or loaded.
 *
 * @param source the file's name, or words such as {@code the pasted text}
 * @param columns the column that the user chose for each role, where several could be meant
 */
public record TypeObservations(String type, String source, List<String> lines, Map<String, String> columns) {
    public static final StudySection<List<TypeObservations>> SECTION = new StudySection<>(
            "observations",
            List.of(),
            json -> json.list(TypeObservations::read),
            all -> StudyObject.list(all, TypeObservations::json),
            TypeObservations::renamed);

    public TypeObservations {
        lines = List.copyOf(lines);
        columns = Map.copyOf(columns);
    }

    public static Optional<TypeObservations> of(DocumentContents contents, String type) {
        return contents.get(SECTION).stream()
                .filter(kept -> kept.type.equals(type))
                .findFirst();
    }

    /** Keeps these in place of any that their type has. */
    public Edit keep() {
        return Edit.ofSection(
                "Set the observations of " + Names.brief(type),
                SECTION,
                all -> Stream.concat(others(all, type), Stream.of(this))
                        .sorted(Comparator.comparing(TypeObservations::type, Names.NATURAL_ORDER))
                        .toList());
    }

    public static Edit clear(String type) {
        return Edit.ofSection(
                "Clear the observations of " + Names.brief(type),
                SECTION,
                all -> others(all, type).toList());
    }

    public TypeObservations withType(String other) {
        return new TypeObservations(other, source, lines, columns);
    }

    public TypeObservations withColumns(Map<String, String> chosen) {
        return new TypeObservations(type, source, lines, chosen);
    }

    private static Stream<TypeObservations> others(List<TypeObservations> all, String type) {
        return all.stream().filter(kept -> !kept.type.equals(type));
    }

    /** Observations that are kept under the new name already are not displaced. */
    private static List<TypeObservations> renamed(List<TypeObservations> all, Rename rename) {
        return all.stream().anyMatch(kept -> kept.type.equals(rename.to()))
                ? all
                : all.stream()
                        .map(kept -> kept.withType(rename.ofType(kept.type)))
                        .toList();
    }

    private static TypeObservations read(StudyValue json) {
        return new TypeObservations(
                json.get("component_type").text(),
                json.get("source").text(),
                json.get("table").list(StudyValue::text),
                json.find("columns").map(StudyValue::textsByName).orElse(Map.of()));
    }

    private ConfigValue json() {
        StudyObject json = new StudyObject().with("component_type", type).with("source", source);
        if (!columns.isEmpty()) {
            json.with("columns", StudyObject.textsByName(new TreeMap<>(columns)));
        }
        return json.with("table", StudyObject.list(lines, StudyObject::text)).json();
    }
}
