package org.lifeline.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.DiagramSheets;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.report.document.Block;
import org.lifeline.report.document.Label;
import org.lifeline.report.document.ReportDocument;
import org.lifeline.report.document.TitlePage;

/**
 * Gathers a report's headings, paragraphs, tables and figures, and numbers them. A table with no rows is left out, and so
 * is a heading with nothing under it. A {@link Text} refers to a part by its key, and may do so before the part is added.
 */
final class ReportOutline {
    /** Longer tables are cut on paper, and longer series thinned; the Excel report has them whole. */
    private static final int MOST_ROWS = 300;

    private static final int MOST_IN_SERIES = 30;
    private static final String NO_KEY = "";

    final Stationery stationery;

    private final String title;
    private final String subtitle;
    private final boolean illustrated;

    /** They are made last, when every key has its label. */
    private final List<Supplier<List<? extends Block>>> blocks = new ArrayList<>();

    private final List<ReportFigure> pictures = new ArrayList<>();
    private final Map<String, Label> labels = new HashMap<>();
    private final Map<Label.Kind, Integer> counts = new HashMap<>();
    private Optional<Waiting> chapter = Optional.empty();
    private Optional<Waiting> section = Optional.empty();
    private String chapterNumber = "";

    /** A heading that has nothing under it yet. */
    private record Waiting(Label.Kind kind, String key, String text) {}

    /** @param illustrated false to leave the pictures out */
    ReportOutline(String title, String subtitle, Stationery stationery, boolean illustrated) {
        this.title = title;
        this.subtitle = subtitle;
        this.stationery = stationery;
        this.illustrated = illustrated;
    }

    /** This lays the diagram out. */
    List<ReportFigure> pictures() {
        return Stream.concat(
                        blocks.stream()
                                .flatMap(block ->
                                        block instanceof DiagramPictures diagram ? diagram.figures() : Stream.empty()),
                        pictures.stream())
                .toList();
    }

    void chapter(String text) {
        chapter(NO_KEY, text);
    }

    void chapter(String key, String text) {
        chapter = Optional.of(new Waiting(Label.Kind.CHAPTER, key, text));
        section = Optional.empty();
    }

    /** A lettered chapter. The first starts a new page. */
    void appendix(String key, String text) {
        chapter = Optional.of(new Waiting(Label.Kind.APPENDIX, key, text));
        section = Optional.empty();
    }

    void section(String text) {
        section(NO_KEY, text);
    }

    void section(String key, String text) {
        section = Optional.of(new Waiting(Label.Kind.SECTION, key, text));
    }

    void text(String text) {
        text(Text.of(text));
    }

    void text(Text text) {
        add(() -> List.of(new Block.Paragraph(text.spans(labels))));
    }

    void bullets(List<String> items) {
        points(items.stream().map(Text::of).toList());
    }

    /** Bullets with lead-ins or references. */
    void points(List<Text> items) {
        if (!items.isEmpty()) {
            add(() -> List.of(new Block.Bullets(
                    items.stream().map(item -> item.spans(labels)).toList())));
        }
    }

    void pageBreak() {
        blocks.add(() -> List.of(new Block.PageBreak()));
    }

    void table(String caption, DataTable table) {
        table(NO_KEY, caption, table);
    }

    void table(String key, String caption, DataTable table) {
        listing(key, caption, table, 1, MOST_ROWS);
    }

    /** A ranking, of which paper needs only the top rows. */
    void leading(String key, String caption, DataTable table, int rows) {
        listing(key, caption, table, 1, rows);
    }

    void series(String caption, DataTable table) {
        series(NO_KEY, caption, table);
    }

    /** A table of even steps, of which paper needs only some. */
    void series(String key, String caption, DataTable table) {
        listing(key, caption, table, Math.max(1, (table.rows().size() - 2) / MOST_IN_SERIES + 1), MOST_ROWS);
    }

    private void listing(String key, String caption, DataTable table, int stride, int most) {
        if (!table.rows().isEmpty()) {
            addNumbered(
                    Label.Kind.TABLE,
                    key,
                    label -> new Block.Listing(label, Names.oneLine(caption), table, stride, most));
        }
    }

    /** Its key is its {@link ReportFigure#name() name}. */
    void picture(ReportFigure picture) {
        if (illustrated) {
            pictures.add(picture);
            addNumbered(Label.Kind.FIGURE, picture.name(), label -> new Block.Picture(label, picture));
        }
    }

    /** A small diagram stands in the text. A larger one gets a landscape page, or several; see {@link DiagramSheets}. */
    void diagram(String key, String caption, Supplier<Diagram> diagram) {
        if (illustrated) {
            Label label = keyed(key, next(Label.Kind.FIGURE));
            add(new DiagramPictures(label, key, caption, diagram, stationery));
        }
    }

    ReportDocument document() {
        return document(blocks.stream());
    }

    /** For a workbook, which would only wait for their layout. */
    ReportDocument withoutDiagrams() {
        return document(blocks.stream().filter(block -> !(block instanceof DiagramPictures)));
    }

    private ReportDocument document(Stream<Supplier<List<? extends Block>>> parts) {
        return new ReportDocument(
                new TitlePage(
                        title, subtitle, stationery.details, stationery.logo, LocalDate.now(ZoneId.systemDefault())),
                parts.<Block>flatMap(part -> part.get().stream()).toList());
    }

    private void addNumbered(Label.Kind kind, String key, Function<Label, Block> block) {
        Label label = keyed(key, next(kind));
        add(() -> List.of(block.apply(label)));
    }

    private void add(Supplier<List<? extends Block>> block) {
        chapter.ifPresent(this::addHeading);
        section.ifPresent(this::addHeading);
        chapter = Optional.empty();
        section = Optional.empty();
        blocks.add(block);
    }

    private void addHeading(Waiting heading) {
        Label label = keyed(heading.key(), next(heading.kind()));
        if (heading.kind() != Label.Kind.SECTION) {
            chapterNumber = label.number();
            counts.remove(Label.Kind.SECTION);
        }
        if (heading.kind() == Label.Kind.APPENDIX && label.number().equals("A")) {
            pageBreak();
        }
        blocks.add(() -> List.of(new Block.Heading(label, Names.oneLine(heading.text()))));
    }

    private Label next(Label.Kind kind) {
        int count = counts.merge(kind, 1, Integer::sum);
        return new Label(
                kind,
                switch (kind) {
                    case APPENDIX -> Character.toString('A' + count - 1);
                    case SECTION -> chapterNumber + "." + count;
                    default -> Integer.toString(count);
                });
    }

    private Label keyed(String key, Label label) {
        if (!key.equals(NO_KEY)) {
            labels.putIfAbsent(key, label);
        }
        return label;
    }
}
