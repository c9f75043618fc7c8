package org.lifeline.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;

/**
 * A report's headings, paragraphs, tables and figures, in order and in no particular format. Users' text in it is
 * plain, and each writer escapes it.
 */
final class ReportOutline {
    /** Longer tables are cut on paper, and longer series thinned; the Excel report has them whole. */
    private static final int MOST_ROWS = 300;

    private static final int MOST_IN_SERIES = 30;

    final String title;
    final String subtitle;
    final List<Block> blocks = new ArrayList<>();

    private final boolean illustrated;
    private int chapters;
    private int sections;
    private int tables;
    private int figures;

    sealed interface Block {}

    /** Chapters are of level 1, and their sections of level 2. */
    record Heading(int level, String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Bullets(List<String> items) implements Block {}

    /** @param stride on paper, only every so many rows are shown, and the last */
    record Listing(int number, String caption, DataTable table, int stride, int most) implements Block {
        DataTable onExportSize() {
            int rows = table.rows().size();
            return new DataTable(
                    table.headers(),
                    IntStream.range(0, rows)
                            .filter(row -> row % stride == 0 || row == rows - 1)
                            .limit(most)
                            .mapToObj(table.rows()::get)
                            .toList());
        }

        String captionOnExportSize() {
            int shown = onExportSize().rows().size();
            return caption
                    + (shown < table.rows().size()
                            ? " These are " + shown + " of "
                                    + Names.count(table.rows().size(), "row") + "; the Excel report has them all."
                            : "");
        }
    }

    record Picture(int number, ReportFigure figure) implements Block {}

    /** @param illustrated false to leave the pictures out */
    ReportOutline(String title, String subtitle, boolean illustrated) {
        this.title = Names.oneLine(title);
        this.subtitle = Names.oneLine(subtitle);
        this.illustrated = illustrated;
    }

    List<ReportFigure> pictures() {
        return blocks.stream()
                .filter(Picture.class::isInstance)
                .map(block -> ((Picture) block).figure())
                .toList();
    }

    void chapter(String text) {
        sections = 0;
        blocks.add(new Heading(1, ++chapters + "  " + text));
    }

    void section(String text) {
        blocks.add(new Heading(2, chapters + "." + ++sections + "  " + Names.oneLine(text)));
    }

    void text(String text) {
        blocks.add(new Paragraph(Names.oneLine(text)));
    }

    void bullets(List<String> items) {
        blocks.add(new Bullets(items.stream().map(Names::oneLine).toList()));
    }

    void table(String caption, DataTable table) {
        add(caption, table, 1, MOST_ROWS);
    }

    /** A ranking, of which paper needs only the top. */
    void leading(String caption, DataTable table) {
        add(caption, table, 1, MOST_IN_SERIES);
    }

    /** A table of even steps, of which paper needs only some. */
    void series(String caption, DataTable table) {
        add(caption, table, Math.max(1, (table.rows().size() - 2) / MOST_IN_SERIES + 1), MOST_ROWS);
    }

    private void add(String caption, DataTable table, int stride, int most) {
        if (!table.rows().isEmpty()) {
            blocks.add(new Listing(++tables, Names.oneLine(caption), table, stride, most));
        }
    }

    void picture(ReportFigure picture) {
        if (illustrated) {
            blocks.add(new Picture(++figures, picture));
        }
    }
}
