package org.lifeline.figure.style;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lifeline.figure.ChartId;
import org.lifeline.figure.LetteredFigure;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.study.StudyValue;
import org.lifeline.model.value.Names;

/**
 * A figure that the user has put together from a run's charts: laid on one chart, or side by side and lettered.
 *
 * @param columns 0 for one chart; otherwise how many panels stand side by side
 */
public record CombinedFigure(String name, int columns, boolean inReport, List<Part> parts) {
    public static final int ONE_CHART = 0;
    public static final int MOST_PARTS = LetteredFigure.MOST_PANELS;

    public static final StudySection<List<CombinedFigure>> SECTION = new StudySection<>(
            "figures",
            List.of(),
            CombinedFigure::readAll,
            all -> StudyObject.list(all, CombinedFigure::json),
            (all, rename) -> withParts(all, part -> new Part(part.chart().renamed(rename), part.alternative())));

    /** @param alternative the one whose chart it is, or the base's name; empty for whichever was run */
    public record Part(ChartId chart, String alternative) {
        public String label() {
            return chart.label() + (alternative.isEmpty() ? "" : " (" + Names.brief(alternative) + ")");
        }
    }

    public CombinedFigure {
        parts = List.copyOf(parts);
    }

    public static ChartId idOf(String name) {
        return new ChartId("figure", ChartId.About.FIGURE, name);
    }

    public static Optional<CombinedFigure> in(DocumentContents contents, ChartId id) {
        return contents.get(SECTION).stream().filter(own -> own.id().equals(id)).findFirst();
    }

    public ChartId id() {
        return idOf(name);
    }

    public boolean isLettered() {
        return columns != ONE_CHART;
    }

    public CombinedFigure withParts(List<Part> others) {
        return new CombinedFigure(name, columns, inReport, others);
    }

    /** Keeps it in place of the figure of its name, or else after the others. */
    public Edit keep(String label) {
        return Edit.ofSection(
                label,
                SECTION,
                all -> all.stream().anyMatch(own -> own.name.equals(name))
                        ? all.stream()
                                .map(own -> own.name.equals(name) ? this : own)
                                .toList()
                        : Stream.concat(all.stream(), Stream.of(this)).toList());
    }

    /** Takes its style with it, and takes it out of other figures. */
    public Edit delete() {
        return Edit.ofSection(
                        "Delete the figure " + Names.brief(name),
                        SECTION,
                        all -> all.stream()
                                .filter(own -> !own.name.equals(name))
                                .map(own -> own.withParts(own.parts.stream()
                                        .filter(part -> !part.chart().equals(id()))
                                        .toList()))
                                .toList())
                .then(Edit.ofSection("", ChartStyles.SECTION, styles -> styles.changing(id(), any -> ChartStyle.NONE)));
    }

    /** Its style, the figures that hold it and the set to export all follow. */
    public Edit rename(String newName) {
        UnaryOperator<ChartId> newId = id -> id.equals(id()) ? idOf(newName) : id;
        return Edit.ofSection(
                        "Rename the figure",
                        SECTION,
                        all -> withParts(all, part -> new Part(newId.apply(part.chart()), part.alternative())).stream()
                                .map(own -> own.name.equals(name)
                                        ? new CombinedFigure(newName, own.columns, own.inReport, own.parts)
                                        : own)
                                .toList())
                .then(Edit.ofSection("", ChartStyles.SECTION, styles -> styles.renamed(newId, (id, series) -> series)))
                .then(Edit.ofSection("", ExportChoices.SECTION, choices -> choices.renamed(newId)));
    }

    /** Makes the figures, and the styles of series, follow an alternative's new name. */
    public static Edit followAlternative(String from, String to) {
        return Edit.ofSection(
                        "",
                        SECTION,
                        all -> withParts(
                                all, part -> part.alternative().equals(from) ? new Part(part.chart(), to) : part))
                .then(Edit.ofSection("", ChartStyles.SECTION, styles -> styles.renamingSeries(from, to)));
    }

    private static List<CombinedFigure> withParts(List<CombinedFigure> all, UnaryOperator<Part> change) {
        return all.stream()
                .map(own -> own.withParts(own.parts.stream().map(change).toList()))
                .toList();
    }

    private static List<CombinedFigure> readAll(StudyValue json) {
        Set<String> names = new HashSet<>();
        return json.list(item -> {
            CombinedFigure figure = read(item);
            if (figure.name.isBlank() || !names.add(figure.name)) {
                throw item.get("name").expected("a name that no other figure has");
            }
            return figure;
        });
    }

    private static CombinedFigure read(StudyValue json) {
        List<Part> parts =
                json.get("charts").list(part -> new Part(ChartStyleJson.readId(part), part.textOf("alternative")));
        if (parts.size() > MOST_PARTS) {
            throw json.get("charts").fault("has more than " + MOST_PARTS + " charts");
        }
        return new CombinedFigure(
                json.get("name").text(),
                json.find("columns").map(CombinedFigure::readColumns).orElse(ONE_CHART),
                json.find("in_report").map(StudyValue::isTrue).orElse(true),
                parts);
    }

    private static int readColumns(StudyValue json) {
        double count = json.number();
        if (count != Math.rint(count) || count < 1 || count > LetteredFigure.MOST_COLUMNS) {
            throw json.expected("a whole number from 1 to " + LetteredFigure.MOST_COLUMNS);
        }
        return (int) count;
    }

    private ConfigValue json() {
        StudyObject json = new StudyObject().with("name", name);
        if (isLettered()) {
            json.with("columns", columns);
        }
        return json.with("in_report", inReport)
                .with("charts", StudyObject.list(parts, part -> {
                    StudyObject chart = ChartStyleJson.writeId(part.chart());
                    return (part.alternative().isEmpty() ? chart : chart.with("alternative", part.alternative()))
                            .json();
                }))
                .json();
    }
}
