package org.lifeline.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Predicate;

/** Paints a figure's lines, marks, bands and bars within its axes. */
final class SeriesPainter {
    private static final int MANY_MARKS = 60;
    private static final int POINTS_BETWEEN_MARKS = 75;
    private static final double BAR_SHARE = 0.72;
    private static final double THICKEST_BAR = 24;

    private final Graphics2D graphics;
    private final PlotFrame frame;
    private final FigureTheme theme;
    private final boolean printed;

    SeriesPainter(Graphics2D graphics, PlotFrame frame, FigureTheme theme, boolean printed) {
        this.graphics = graphics;
        this.frame = frame;
        this.theme = theme;
        this.printed = printed;
    }

    static Stroke stroke(Series.Form form) {
        return form == Series.Form.DASHED_LINE
                ? new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0)
                : new BasicStroke(
                        form == Series.Form.BOLD_LINE ? 3 : 1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    /** Bars after the first series are pale, which tells them apart in grey. */
    static double opacity(Figure figure, Series series) {
        return switch (series.form()) {
            case BAND -> 0.16;
            case DARK_BAND -> 0.45;
            case SPANS -> 0.3;
            case COLUMNS -> 0.7;
            case BARS -> figure.series().indexOf(series) == 0 ? 0.95 : 0.3;
            default -> 1;
        };
    }

    /** True for a line that only its colour would tell from another. */
    static boolean needsMarks(Figure figure, Series line) {
        Predicate<Series> plain = series -> series.form().isLine() && series.form() != Series.Form.DASHED_LINE;
        return plain.test(line)
                && figure.series().stream().filter(plain).count() > 1
                && figure.series().stream()
                        .noneMatch(other -> other.group().equals(line.group()) && other.form() == Series.Form.MARKS);
    }

    /** The box of one bar, span or column. */
    static Rectangle2D box(PlotFrame frame, Series series, Series.Datum datum) {
        double left = frame.x(series.form() == Series.Form.BARS ? 0 : datum.low());
        double right = frame.x(series.form() == Series.Form.BARS ? datum.x() : datum.high());
        if (series.form() == Series.Form.COLUMNS) {
            return new Rectangle2D.Double(left, frame.y(datum.y()), right - left, frame.y(0) - frame.y(datum.y()));
        }
        List<Series> sharing =
                series.form() == Series.Form.BARS ? frame.figure().series() : List.of(series);
        double thickness = Math.min(THICKEST_BAR, BAR_SHARE * frame.rowHeight() / sharing.size());
        int turn = sharing.size() == 1 ? 0 : sharing.indexOf(series);
        return new Rectangle2D.Double(
                Math.min(left, right),
                frame.y(datum.y()) + thickness * (turn - sharing.size() / 2.0),
                Math.abs(right - left),
                thickness);
    }

    void paint() {
        Shape clip = graphics.getClip();
        Rectangle2D area = frame.area();
        // A little beyond the axes, so that a line along one of them is whole.
        graphics.clip(new Rectangle(
                area.getBounds().x - 1,
                area.getBounds().y - 3,
                area.getBounds().width + 4,
                area.getBounds().height + 6));
        frame.figure().series().stream()
                .filter(series -> series.form().isBand())
                .forEach(this::band);
        for (Series series : frame.figure().series()) {
            if (series.form().isLine()) {
                line(series);
            } else if (series.form() == Series.Form.MARKS) {
                marks(series);
            } else if (!series.form().isBand()) {
                boxes(series);
            }
        }
        graphics.setClip(clip);
    }

    private void line(Series series) {
        Path2D path = new Path2D.Double();
        Series.Datum before = null;
        for (Series.Datum datum : series.data()) {
            if (Double.isNaN(datum.y())) {
                before = null;
                continue;
            }
            if (before == null) {
                path.moveTo(frame.x(datum.x()), frame.y(datum.y()));
            } else if (series.form() == Series.Form.STEPS) {
                path.lineTo(frame.x(datum.x()), frame.y(before.y()));
            }
            path.lineTo(frame.x(datum.x()), frame.y(datum.y()));
            before = datum;
        }
        graphics.setColor(series.style().in(theme));
        graphics.setStroke(stroke(series.form()));
        graphics.draw(path);
        if (printed && needsMarks(frame.figure(), series)) {
            for (int along = 12 + 17 * (series.style().mark() % 4);
                    along < frame.area().getWidth();
                    along += POINTS_BETWEEN_MARKS) {
                double x = frame.valueAt(frame.area().getX() + along, 0).x();
                mark(series.style().shape(3.2f), x, CrosshairValues.along(series, x, Series.Datum::y));
            }
        }
    }

    private void marks(Series series) {
        boolean many = series.data().size() > MANY_MARKS;
        Shape shape = series.style().shape(many ? 2.2f : 3.8f);
        graphics.setStroke(new BasicStroke(1));
        graphics.setColor(FigureTheme.faint(series.style().in(theme), many ? 0.6 : 0.9));
        for (Series.Datum datum : series.data()) {
            if (!Double.isNaN(datum.low())) {
                graphics.draw(new Line2D.Double(
                        frame.x(datum.x()), frame.y(datum.low()), frame.x(datum.x()), frame.y(datum.high())));
            }
            mark(shape, datum.x(), datum.y());
        }
    }

    private void mark(Shape shape, double x, double y) {
        if (!Double.isNaN(x + y)) {
            graphics.fill(
                    AffineTransform.getTranslateInstance(frame.x(x), frame.y(y)).createTransformedShape(shape));
        }
    }

    private void band(Series series) {
        List<Series.Datum> data = series.data().stream()
                .filter(datum -> !Double.isNaN(datum.low() + datum.high()))
                .toList();
        if (data.isEmpty()) {
            return;
        }
        Path2D path = new Path2D.Double();
        path.moveTo(frame.x(data.get(0).x()), frame.y(data.get(0).low()));
        data.forEach(datum -> path.lineTo(frame.x(datum.x()), frame.y(datum.high())));
        for (int index = data.size() - 1; index > 0; index--) {
            path.lineTo(frame.x(data.get(index).x()), frame.y(data.get(index).low()));
        }
        graphics.setColor(FigureTheme.faint(series.style().in(theme), opacity(frame.figure(), series)));
        graphics.fill(path);
    }

    private void boxes(Series series) {
        Color fill = FigureTheme.blend(theme.background, series.style().in(theme), opacity(frame.figure(), series));
        graphics.setStroke(new BasicStroke(0.8f));
        for (Series.Datum datum : series.data()) {
            Rectangle2D box = box(frame, series, datum);
            if (!Double.isNaN(box.getWidth()) && box.getHeight() > 0) {
                graphics.setColor(fill);
                graphics.fill(box);
                graphics.setColor(series.style().in(theme));
                graphics.draw(box);
            }
        }
    }
}
