package org.lifeline.model.map;

import java.util.List;
import java.util.stream.Stream;
import org.lifeline.model.Position;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.study.StudyValue;

/**
 * The coasts, roads and towns under a network's map. The study keeps the outlines themselves, so that every report and
 * every copy of the project has them. No result depends on them.
 */
public record Backdrop(List<Outline> outlines) {
    public static final Backdrop NONE = new Backdrop(List.of());

    /** More would slow each frame and each save. */
    public static final int MOST_VERTICES = 50_000;

    public static final StudySection<Backdrop> SECTION = new StudySection<>(
            "backdrop",
            NONE,
            json -> new Backdrop(json.list(Outline::read)),
            backdrop -> StudyObject.list(backdrop.outlines, Outline::json));

    /** @param name written beside a point; otherwise empty */
    public record Outline(GeoFeature.Kind kind, String name, List<List<Position>> parts) {
        private static Outline read(StudyValue json) {
            StudyValue kind = json.get("kind");
            return new Outline(
                    Stream.of(GeoFeature.Kind.POINT, GeoFeature.Kind.LINE, GeoFeature.Kind.AREA)
                            .filter(own -> own.noun().equals(kind.text()))
                            .findFirst()
                            .orElseThrow(() -> kind.expected("point, line or area")),
                    json.textOf("name"),
                    json.get("parts").list(part -> Routes.read(part, 1)));
        }

        private ConfigValue json() {
            StudyObject object = new StudyObject().with("kind", kind.noun());
            return (name.isEmpty() ? object : object.with("name", name))
                    .with("parts", StudyObject.list(parts, part -> StudyObject.text(Routes.text(part))))
                    .json();
        }
    }

    /** With a layer's features on top, all thinned evenly if they are then too many. */
    public Backdrop plus(GeoLayer layer) throws InputException {
        List<Outline> added = layer.features().stream()
                .filter(feature -> feature.kind() != GeoFeature.Kind.NONE)
                .map(feature -> new Outline(
                        feature.kind(),
                        feature.kind() == GeoFeature.Kind.POINT
                                ? feature.find("name", "label").orElse("")
                                : "",
                        feature.parts()))
                .toList();
        if (added.isEmpty()) {
            throw new InputException(layer.file(), "No feature has a geometry to draw.", "Choose another file.");
        }
        Backdrop whole =
                new Backdrop(Stream.concat(outlines.stream(), added.stream()).toList());
        if (whole.outlines.stream().mapToLong(outline -> outline.parts().size()).sum() > MOST_VERTICES / 5) {
            throw InputException.pastLimit(layer.file(), "The backdrop", MOST_VERTICES / 5, "points, lines and rings");
        }
        Backdrop kept = whole;
        for (double kilometres = 0.002; kept.vertices().count() > MOST_VERTICES; kilometres *= 2) {
            kept = whole.thinned(kilometres);
        }
        return kept;
    }

    public Stream<Position> vertices() {
        return outlines.stream().flatMap(outline -> outline.parts().stream()).flatMap(List::stream);
    }

    private Backdrop thinned(double kilometres) {
        return new Backdrop(outlines.stream()
                .map(outline -> new Outline(
                        outline.kind(),
                        outline.name(),
                        outline.parts().stream()
                                .map(part -> Routes.thinned(part, kilometres))
                                .toList()))
                .toList());
    }
}
