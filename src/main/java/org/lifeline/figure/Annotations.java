package org.lifeline.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.model.value.Names;

/** The text within and beside a figure's axes. No label is written over another. */
final class Annotations {
    private static final int SIZE = 11;
    private static final double LINE = 12;
    private static final double WIDEST_LABEL = 230;
    private static final int RINGS = 16;

    private final Graphics2D graphics;
    private final PlotFrame frame;
    private final FigureTheme theme;
    private final Rectangle2D area;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final Font font = Fonts.plain(SIZE);

    Annotations(Graphics2D graphics, PlotFrame frame, FigureTheme theme) {
        this.graphics = graphics;
        this.frame = frame;
        this.theme = theme;
        area = frame.area();
    }

    /** Where rows are thinner than their text, only every few are named. */
    void rowNames(double room) {
        List<String> names = frame.figure().up().rows();
        for (int row = 0; row < names.size(); row += (int) Math.ceil(LINE / frame.rowHeight())) {
            List<String> lines = frame.rowHeight() >= 2 * LINE
                    ? TextPainter.wrapped(names.get(row), font, room)
                    : List.of(TextPainter.fitted(names.get(row), font, room));
            for (int line = 0; line < lines.size(); line++) {
                String text = lines.get(line);
                TextPainter.write(
                        graphics,
                        text,
                        font,
                        theme.text,
                        area.getX() - 6 - TextPainter.width(text, font),
                        frame.y(row) + 4 + LINE * (line - (lines.size() - 1) / 2.0));
            }
        }
    }

    void markers(boolean named) {
        graphics.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3, 3}, 0));
        graphics.setColor(theme.muted);
        List<Figure.Marker> shown = frame.figure().markers().stream()
                .filter(marker -> Math.abs(frame.figure().across().share(marker.x()) - 0.5) <= 0.5)
                .toList();
        shown.forEach(marker -> graphics.draw(
                new Line2D.Double(frame.x(marker.x()), area.getY(), frame.x(marker.x()), area.getMaxY())));
        for (Figure.Marker marker : named ? shown : List.<Figure.Marker>of()) {
            String text = TextPainter.fitted(marker.name(), font, area.getWidth() / 2.2);
            double width = TextPainter.width(text, font);
            double x = frame.x(marker.x());
            place(
                    text,
                    theme.muted,
                    IntStream.range(0, 8)
                            .mapToObj(turn -> new Rectangle2D.Double(
                                    turn % 2 == 0 ? x + 3 : x - 3 - width,
                                    area.getY() + (LINE + 1) * Math.floorDiv(turn, 2),
                                    width,
                                    LINE)));
        }
    }

    void labels() {
        for (Series series : frame.figure().series()) {
            List<Series.Datum> labelled = series.data().stream()
                    .filter(datum -> !datum.label().isEmpty())
                    .toList();
            if (series.form() == Series.Form.MARKS) {
                labelled.forEach(datum ->
                        taken.add(new Rectangle2D.Double(frame.x(datum.x()) - 4, frame.y(datum.y()) - 4, 8, 8)));
                labelled.stream().limit(30).forEach(this::besideMark);
            } else if (series.form().isInRows()) {
                labelled.forEach(datum -> onBar(series, datum));
            }
        }
    }

    private void onBar(Series series, Series.Datum datum) {
        Rectangle2D box = SeriesPainter.box(frame, series, datum).createIntersection(area);
        if (box.getHeight() < 8 || box.getWidth() < 0) {
            return;
        }
        Font small = Fonts.plain(box.getHeight() < LINE ? 9 : 10);
        String whole = Names.oneLine(datum.label());
        double baseline = box.getCenterY() + 0.36 * small.getSize();
        if (series.form() == Series.Form.BARS && box.getMaxX() + TextPainter.width(whole, small) < area.getMaxX() + 8) {
            TextPainter.write(graphics, whole, small, theme.text, box.getMaxX() + 4, baseline);
        } else if (series.form() == Series.Form.SPANS) {
            // A span too short for its name still shows the name's first word, which is its group's number.
            Stream.of(
                            whole,
                            box.getWidth() > 50 ? TextPainter.fitted(whole, small, box.getWidth() - 5) : whole,
                            whole.replaceFirst(" .*", ""))
                    .filter(text -> TextPainter.width(text, small) <= box.getWidth() - 4)
                    .findFirst()
                    .ifPresent(
                            text -> TextPainter.write(graphics, text, small, theme.text, box.getX() + 2.5, baseline));
        }
    }

    /** The nearest free place, with a leader where that is not next to the mark. */
    private void besideMark(Series.Datum datum) {
        double x = frame.x(datum.x());
        double y = frame.y(datum.y());
        if (area.outcode(x, y - 0.01) != 0) {
            return;
        }
        String text = TextPainter.fitted(datum.label(), font, Math.min(WIDEST_LABEL, area.getWidth() / 2.2));
        double width = TextPainter.width(text, font);
        place(text, theme.text, IntStream.range(0, 8 * RINGS).mapToObj(turn -> {
                    int ring = turn / 8;
                    double gap = turn % 8 >= 4 ? 70 : ring == 0 ? 7 : 16;
                    return new Rectangle2D.Double(
                            turn % 2 == 0 ? x + gap : x - gap - width,
                            y - LINE / 2 + (turn % 4 < 2 ? -1 : 1) * ring * 7,
                            width,
                            LINE);
                }))
                .filter(box -> Math.abs(box.getCenterY() - y) > 1 || Math.abs(box.getCenterX() - x) > width / 2 + 20)
                .ifPresent(box -> {
                    graphics.setStroke(new BasicStroke(0.6f));
                    graphics.setColor(theme.muted);
                    graphics.draw(new Line2D.Double(
                            x, y, box.getX() > x ? box.getX() - 1 : box.getMaxX() + 1, box.getCenterY()));
                });
    }

    private Optional<Rectangle2D> place(String text, Color colour, Stream<Rectangle2D> candidates) {
        Optional<Rectangle2D> free = candidates
                .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                .findFirst();
        free.ifPresent(box -> {
            taken.add(new Rectangle2D.Double(box.getX() - 2, box.getY(), box.getWidth() + 4, box.getHeight()));
            graphics.setColor(FigureTheme.faint(theme.background, 0.75));
            graphics.fill(box);
            TextPainter.write(graphics, text, font, colour, box.getX(), box.getMaxY() - 2.5);
        });
        return free;
    }
}
