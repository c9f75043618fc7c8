package org.lifeline.model.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.study.Rename;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.study.StudyValue;
import org.lifeline.model.value.Names;

/**
 * Something that is drawn on a type's chart, to compare its curves with.
 *
 * @param type whose chart it is on
 * @param name of the other type, or of the library's entry
 * @param entry a library entry's curves. They are copied, so that the study shows the same on a machine without that library
 */
public record TypeOverlay(String type, Kind kind, String name, Optional<CurveOffer> entry) {
    public static final StudySection<List<TypeOverlay>> SECTION = new StudySection<>(
            "overlays",
            List.of(),
            json -> json.list(TypeOverlay::read),
            all -> StudyObject.list(all, TypeOverlay::json),
            (all, rename) -> all.stream()
                    .map(overlay -> overlay.renamed(rename))
                    .distinct()
                    .toList());

    /** What is drawn. */
    public enum Kind {
        /** Another type's curves, as they stand. */
        TYPE,
        /** Another type's observations. */
        OBSERVATIONS,
        LIBRARY;

        private String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static TypeOverlay ofType(String type, Kind kind, String other) {
        return new TypeOverlay(type, kind, other, Optional.empty());
    }

    public static TypeOverlay ofEntry(String type, CurveLibrary.Type entry) {
        return new TypeOverlay(type, Kind.LIBRARY, entry.id(), Optional.of(entry.offer()));
    }

    public static List<TypeOverlay> of(DocumentContents contents, String type) {
        return contents.get(SECTION).stream()
                .filter(overlay -> overlay.type.equals(type))
                .toList();
    }

    /** For a legend. */
    public String label() {
        return switch (kind) {
            case TYPE -> name;
            case OBSERVATIONS -> "Observed: " + name;
            case LIBRARY -> "Library: " + name;
        };
    }

    /** Keeps it after the type's other overlays, and in place of one with its label. */
    public Edit keep() {
        return Edit.ofSection(
                "Compare with " + Names.brief(name),
                SECTION,
                all -> Stream.concat(others(all), Stream.of(this))
                        .sorted(Comparator.comparing(TypeOverlay::type, Names.NATURAL_ORDER))
                        .toList());
    }

    public Edit remove() {
        return Edit.ofSection(
                "Stop comparing with " + Names.brief(name),
                SECTION,
                all -> others(all).toList());
    }

    private Stream<TypeOverlay> others(List<TypeOverlay> all) {
        return all.stream()
                .filter(other -> !(other.type.equals(type) && other.kind == kind && other.name.equals(name)));
    }

    private TypeOverlay renamed(Rename rename) {
        return new TypeOverlay(rename.ofType(type), kind, kind == Kind.LIBRARY ? name : rename.ofType(name), entry);
    }

    private static TypeOverlay read(StudyValue json) {
        Kind kind = Arrays.stream(Kind.values())
                .filter(known -> known.key().equals(json.get("shows").text()))
                .findFirst()
                .orElseThrow(() -> json.get("shows").expected("type, observations or library"));
        return new TypeOverlay(
                json.get("component_type").text(),
                kind,
                json.get("name").text(),
                kind == Kind.LIBRARY
                        ? Optional.of(new CurveOffer(
                                json.get("curves").list(CandidateCurveJson::read),
                                json.get("source").text(),
                                Optional.of(new IntensityMeasure(
                                        json.get("intensity_measure").text(),
                                        json.get("unit").text()))))
                        : Optional.empty());
    }

    private ConfigValue json() {
        StudyObject json = new StudyObject()
                .with("component_type", type)
                .with("shows", kind.key())
                .with("name", name);
        entry.ifPresent(copy -> json.with("source", copy.source())
                .with("intensity_measure", copy.measure().orElseThrow().name())
                .with("unit", copy.measure().orElseThrow().unit())
                .with(
                        "curves",
                        StudyObject.list(
                                copy.curves(),
                                curve -> CandidateCurveJson.write(curve).json())));
        return json.json();
    }
}
