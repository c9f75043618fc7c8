package org.lifeline.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.report.document.Block;
import org.lifeline.report.document.Illustration;
import org.lifeline.report.document.Label;
import org.lifeline.report.document.ReportDocument;
import org.lifeline.report.document.Span;
import org.lifeline.report.document.TitlePage;

/** A report as one HTML file, with its pictures inside it and no script. */
final class HtmlReport {
    /** Figures are larger than on paper, as the text is. */
    private static final double ON_SCREEN = 1.3;

    private HtmlReport() {}

    static void write(ReportDocument report, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        out.write(element("title", report.titlePage().title()));
        try (InputStream style = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            out.write("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n");
        }
        out.write(header(report.titlePage()));
        if (report.hasFrontPages()) {
            out.write(contents(report.headings()));
        }
        for (Block block : report.blocks()) {
            out.write(html(block));
        }
        out.write("</body>\n</html>\n");
        out.flush();
    }

    private static String header(TitlePage page) {
        return "<header>\n"
                + page.logo()
                        .map(logo -> image("Logo", logo.png(), logo.width()))
                        .orElse("")
                + element("h1", page.title()) + "<p class=\"subtitle\">" + Names.inMarkup(page.subtitle()) + "</p>\n"
                + page.facts().stream()
                        .map(fact -> element("dt", fact.name()) + element("dd", fact.value()))
                        .collect(Collectors.joining("", "<dl>\n", "</dl>\n"))
                + "</header>\n";
    }

    private static String contents(List<Block.Heading> headings) {
        return headings.stream()
                .map(heading -> "<a class=\"level-" + heading.level() + "\" href=\"#"
                        + heading.label().anchor() + "\">" + Names.inMarkup(heading.numbered()) + "</a>\n")
                .collect(Collectors.joining("", "<nav aria-label=\"Contents\">\n", "</nav>\n"));
    }

    private static String html(Block block) {
        if (block instanceof Block.Heading heading) {
            String tag = "h" + (heading.level() + 1);
            return "<" + tag + id(heading.label()) + ">" + Names.inMarkup(heading.numbered()) + "</" + tag + ">\n";
        }
        if (block instanceof Block.Paragraph paragraph) {
            return "<p>" + spans(paragraph.spans()) + "</p>\n";
        }
        if (block instanceof Block.Bullets bullets) {
            return bullets.items().stream()
                    .map(item -> "<li>" + spans(item) + "</li>\n")
                    .collect(Collectors.joining("", "<ul>\n", "</ul>\n"));
        }
        if (block instanceof Block.Listing listing) {
            return table(listing);
        }
        if (block instanceof Block.Picture picture) {
            Illustration figure = picture.illustration();
            return "<figure" + (picture.continued() ? "" : id(picture.label())) + ">\n"
                    + image(
                            figure.caption(),
                            figure.png(),
                            ON_SCREEN * figure.drawing().width())
                    + "<figcaption><b>" + picture.label().text() + picture.afterLabel() + "</b> "
                    + Names.inMarkup(figure.caption()) + "</figcaption>\n</figure>\n";
        }
        return "<div class=\"page-break\"></div>\n";
    }

    private static String spans(List<Span> spans) {
        return spans.stream()
                .map(span -> span.target()
                        .map(target -> "<a href=\"#" + target.anchor() + "\">" + Names.inMarkup(span.text()) + "</a>")
                        .orElse(
                                span.bold()
                                        ? "<b>" + Names.inMarkup(span.text()) + "</b>"
                                        : Names.inMarkup(span.text())))
                .collect(Collectors.joining());
    }

    private static String id(Label label) {
        return " id=\"" + label.anchor() + "\"";
    }

    /** @param width in points */
    private static String image(String description, byte[] png, double width) {
        return "<img alt=\"" + Names.inMarkup(description) + "\" style=\"width: " + Math.round(width)
                + "pt\" src=\"data:image/png;base64," + Base64.getEncoder().encodeToString(png) + "\">\n";
    }

    private static String table(Block.Listing listing) {
        DataTable table = listing.onPaper();
        List<String> classes = IntStream.range(0, table.headers().size())
                .mapToObj(column -> table.isNumeric(column) ? " class=\"number\">" : ">")
                .toList();
        StringBuilder html = new StringBuilder("<table" + id(listing.label()) + ">\n<caption><b>Table "
                + listing.label().number() + ".</b> " + Names.inMarkup(listing.captionOnPaper())
                + "</caption>\n<thead><tr>");
        IntStream.range(0, classes.size())
                .forEach(column -> html.append("<th")
                        .append(classes.get(column))
                        .append(Names.inMarkup(table.headers().get(column)))
                        .append("</th>"));
        html.append("</tr></thead>\n<tbody>\n");
        for (List<DataTable.Value> row : table.rows()) {
            html.append("<tr>");
            IntStream.range(0, classes.size())
                    .forEach(column -> html.append("<td")
                            .append(classes.get(column))
                            .append(Names.inMarkup(row.get(column).text()))
                            .append("</td>"));
            html.append("</tr>\n");
        }
        return html.append("</tbody>\n</table>\n").toString();
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Names.inMarkup(text) + "</" + tag + ">\n";
    }
}
