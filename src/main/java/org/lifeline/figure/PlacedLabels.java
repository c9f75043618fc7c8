package org.lifeline.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** The names of markers and of marks, each in the nearest free place. JFreeChart's own would be written over one another. */
final class PlacedLabels {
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

    private PlacedLabels(Graphics2D graphics, PlotFrame frame, FigureTheme theme) {
        this.graphics = graphics;
        this.frame = frame;
        this.theme = theme;
        area = frame.area();
    }

    static XYAnnotation of(Supplier<Figure> inView, ChartLayout layout) {
        return new AbstractXYAnnotation() {
            @Override
            public void draw(
                    Graphics2D graphics,
                    XYPlot plot,
                    Rectangle2D area,
                    ValueAxis x,
                    ValueAxis y,
                    int index,
                    PlotRenderingInfo info) {
                Figure figure = inView.get();
                PlacedLabels labels = new PlacedLabels(graphics, new PlotFrame(figure, area, Map.of()), layout.theme());
                if (!layout.isCompact()) {
                    figure.markers().forEach(labels::besideMarker);
                }
                figure.series().stream()
                        .filter(series -> series.form() == Series.Form.MARKS)
                        .forEach(labels::besideMarks);
            }
        };
    }

    private void besideMarker(Figure.Marker marker) {
        if (Math.abs(frame.figure().across().share(marker.x()) - 0.5) <= 0.5) {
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

    private void besideMarks(Series series) {
        List<Series.Datum> labelled =
                series.data().stream().filter(datum -> !datum.label().isEmpty()).toList();
        labelled.forEach(
                datum -> taken.add(new Rectangle2D.Double(frame.x(datum.x()) - 4, frame.y(datum.y()) - 4, 8, 8)));
        labelled.stream().limit(30).forEach(this::besideMark);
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
