package org.lifeline.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Workers;
import org.lifeline.figure.ChartFileNames;
import org.lifeline.figure.ChartId;
import org.lifeline.figure.Drawing;
import org.lifeline.figure.ExportSize;
import org.lifeline.figure.Figure;
import org.lifeline.figure.LetteredFigure;
import org.lifeline.figure.MissingGlyphs;
import org.lifeline.figure.style.ChartStyles;
import org.lifeline.format.file.FileContent;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.report.document.Illustration;

/** A picture for a report or a file. It is drawn once, however often it is used. */
public final class ReportFigure implements Illustration {
    private final String name;
    private final String caption;
    private final Supplier<Drawing> source;
    private final Optional<Figure> figure;
    private Optional<LetteredFigure> panels = Optional.empty();
    private @Nullable Drawing drawing;
    private byte @Nullable [] png;
    private Set<String> undrawable = Set.of();

    ReportFigure(String name, String caption, Supplier<Drawing> source, Optional<Figure> figure) {
        this.name = name;
        this.caption = caption;
        this.source = source;
        this.figure = figure;
    }

    /** @param prefix sets the file's name apart from those of the same figure for other things */
    static ReportFigure of(ChartStyles styles, String prefix, Figure plain, ExportSize exportSize, String about) {
        Figure figure = styles.apply(plain);
        // A user who takes the title off the picture still needs a caption.
        String title = figure.title().isEmpty() ? plain.title() : figure.title();
        return new ReportFigure(
                prefix + figure.name(),
                title + about + ".",
                () -> exportSize.fitting(figure).drawing(figure),
                Optional.of(figure));
    }

    static ReportFigure of(ChartStyles styles, Figure figure) {
        return of(styles, "", figure, ExportSize.PAGE, "");
    }

    /** A figure of the focal scenario with this index. */
    static ReportFigure ofScenario(ChartStyles styles, int index, FocalScenario focal, Figure figure) {
        return of(
                styles,
                prefix("scenario", index, focal.key()),
                figure.about(ChartId.About.SCENARIO, focal.key()),
                ExportSize.PAGE,
                " (" + Names.brief(focal.title()) + ")");
    }

    /** @param figure in its style already */
    public static ReportFigure ofChart(String name, String title, Figure figure, ExportSize size) {
        return new ReportFigure(name, title + ".", () -> size.chosenFor(figure).drawing(figure), Optional.of(figure));
    }

    public static ReportFigure ofPanels(String name, String title, LetteredFigure panels, ExportSize size) {
        ReportFigure picture =
                new ReportFigure(name, title + ": " + panels.key() + ".", () -> panels.drawing(size), Optional.empty());
        picture.panels = Optional.of(panels);
        return picture;
    }

    /** The start of a file's name in a run's output, where types and scenarios are numbered. */
    static String prefix(String kind, int index, String text) {
        String plain = ChartFileNames.plain(text);
        return (kind + "_" + (index + 1) + "_" + plain.substring(0, Math.min(40, plain.length())) + "_")
                .replaceAll("_+", "_");
    }

    public static void drawAll(List<ReportFigure> pictures, int threads, Progress progress) {
        Workers.forEach(
                pictures.size(),
                threads,
                progress,
                look -> pictures,
                (all, index) -> all.get(index).png());
    }

    public String name() {
        return name;
    }

    @Override
    public String caption() {
        return caption;
    }

    /** The values of a chart or of a lettered figure. */
    public DataTable table() {
        return figure.map(Figure::table)
                .or(() -> panels.map(LetteredFigure::table))
                .orElseThrow();
    }

    /** Absent for the diagram, and for a lettered figure. */
    @Override
    public Optional<Figure> figure() {
        return figure;
    }

    @Override
    public synchronized Drawing drawing() {
        if (drawing == null) {
            drawing = source.get();
        }
        return drawing;
    }

    @Override
    public synchronized byte[] png() {
        if (png == null) {
            FileContent content = drawing()::writePng;
            png = content.bytes();
            undrawable = MissingGlyphs.in(drawing());
        }
        return png;
    }

    /** A warning for the author, if any of their notes is not drawn. */
    public List<String> noteWarnings() {
        boolean annotated = panels.isPresent()
                || figure.filter(own -> !own.annotations().isEmpty()).isPresent();
        List<String> notes = annotated ? drawing().notesLeftOut() : List.of();
        return notes.isEmpty()
                ? List.of()
                : List.of("The chart " + Names.quote(caption.replaceFirst("\\.$", ""))
                        + " has no free place within its axes for " + Names.firstFew(notes, 3, Names::quote)
                        + ". Move or shorten the text, or make the chart larger.");
    }

    /** The texts that came out as boxes when it was drawn. */
    synchronized Set<String> undrawable() {
        return undrawable;
    }
}
