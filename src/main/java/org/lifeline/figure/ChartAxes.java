package org.lifeline.figure;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.lifeline.curve.Interval;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * JFreeChart's axes for ours. The ticks are our own: its labels follow the locale, and on a logarithmic axis they are
 * powers such as 10^-0.5.
 */
final class ChartAxes {
    private static final double MOST_FOR_ROW_NAMES = 0.38;

    /** On the screen a row is seldom tall enough for its name to wrap. */
    private static final double MOST_FOR_ROW_NAMES_ON_SCREEN = 0.56;

    private static final int FONT_SIZE = 11;
    private static final int SMALLEST_FONT = 7;
    private static final double LEADING = 1.12;

    private ChartAxes() {}

    static ValueAxis across(Figure figure, ChartLayout layout) {
        return numbers(figure.across(), figure.look(), layout.theme());
    }

    static ValueAxis up(Figure figure, ChartLayout layout) {
        return figure.up().hasRows()
                ? new Rows(figure, namesWidth(figure, layout), layout.theme())
                : numbers(figure.up(), figure.look(), layout.theme());
    }

    static double namesWidth(Figure figure, ChartLayout layout) {
        Font font = rowFont(figure, FONT_SIZE);
        return Math.min(
                (layout.printed() ? MOST_FOR_ROW_NAMES : MOST_FOR_ROW_NAMES_ON_SCREEN) * layout.width(),
                figure.up().rows().stream()
                        .mapToDouble(name -> TextPainter.width(Names.oneLine(name), font) + 1)
                        .max()
                        .orElse(0));
    }

    /** The height of a row that shows the longest name whole, or on three lines. */
    static double rowHeight(Figure figure, ChartLayout layout) {
        Font font = rowFont(figure, FONT_SIZE);
        double room = namesWidth(figure, layout);
        return 3
                + LEADING
                        * FONT_SIZE
                        * figure.up().rows().stream()
                                .mapToInt(name ->
                                        TextPainter.wrapped(name, font, room, 3).size())
                                .max()
                                .orElse(1);
    }

    private static Font rowFont(Figure figure, int size) {
        return Fonts.showing(
                Names.oneLine(String.join("", figure.up().rows())),
                figure.look().plain(size));
    }

    private static ValueAxis numbers(Axis axis, Look look, FigureTheme theme) {
        ValueAxis scale = axis.logarithmic() ? new Decades(axis) : new Linear(axis);
        scale.setTickLabelFont(look.plain(FONT_SIZE));
        scale.setTickLabelPaint(theme.muted);
        scale.setTickLabelInsets(new RectangleInsets(3, 4, 3, 4));
        scale.setAxisLinePaint(theme.muted);
        scale.setTickMarkPaint(theme.muted);
        return scale;
    }

    /** The most ticks whose labels stay well apart. */
    private static double room(Rectangle2D area, RectangleEdge edge) {
        return Math.max(2, RectangleEdge.isTopOrBottom(edge) ? area.getWidth() / 48 : area.getHeight() / 28);
    }

    private static DoubleStream roundValues(Range range, double most) {
        double least = range.getLength() / Math.min(most, 12);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(size -> size >= 0.8 * least)
                .findFirst()
                .orElse(least);
        return LongStream.rangeClosed((long) Math.ceil(range.getLowerBound() / step - 1e-9), (long)
                        Math.floor(range.getUpperBound() / step + 1e-9))
                .mapToDouble(count -> count * step);
    }

    /** A label that would touch the one before it, or run off the chart, is left out. Its tick stays. */
    private static List<NumberTick> ticks(DoubleStream values, ValueAxis scale, Rectangle2D area, RectangleEdge edge) {
        boolean level = RectangleEdge.isTopOrBottom(edge);
        TextAnchor anchor = level ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        double free = 0;
        for (double value : values.toArray()) {
            String label = label(value);
            double middle = level
                    ? scale.valueToJava2D(value, area, edge)
                    : area.getMaxY() + FONT_SIZE - scale.valueToJava2D(value, area, edge);
            double half = (level ? TextPainter.width(label, scale.getTickLabelFont()) : FONT_SIZE) / 2;
            boolean fits =
                    middle - half >= free && (!level || middle + half <= area.getMaxX() + ChartTitles.RIGHT_MARGIN + 2);
            free = fits ? middle + half + (level ? 5 : 0) : free;
            ticks.add(new NumberTick(value, fits ? label : "", anchor, anchor, 0));
        }
        return ticks;
    }

    private static String label(double value) {
        boolean plain = value == 0 || (Math.abs(value) > 0.99e-3 && Math.abs(value) < 1e6);
        return plain
                ? Numbers.rounded(value, 11)
                : String.format(Locale.ROOT, "%.10e", value).replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
    }

    /** Zooming and panning stop where the numbers run out. */
    private static boolean canShow(Axis axis, Range range) {
        Interval wanted = new Interval(range.getLowerBound(), range.getUpperBound());
        return axis.over(wanted).range().equals(wanted);
    }

    /** Unlike JFreeChart's SymbolAxis, it wraps and shortens long names. It neither zooms nor pans. */
    private static final class Rows extends NumberAxis {
        private final Figure figure;
        private final double room;
        private Font font;

        Rows(Figure figure, double room, FigureTheme theme) {
            Axis axis = figure.up();
            this.figure = figure;
            font = rowFont(figure, FONT_SIZE);
            this.room = room;
            super.setRange(new Range(axis.range().to(), axis.range().from()), true, false);
            setInverted(true);
            setFixedDimension(room + 6);
            setAxisLineVisible(false);
            setTickMarksVisible(false);

            setTickLabelPaint(theme.text);
            setTickLabelInsets(new RectangleInsets(0, 3, 0, 3));
        }

        @Override
        public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {}

        /** Not set, since the window would take that event for a zoom. */
        @Override
        public Font getTickLabelFont() {
            return font;
        }

        /** One tick for each line of a name. Thin rows get smaller text, and of very thin ones only every few are named. */
        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            List<String> names = figure.up().rows();
            double rowHeight = Math.max(1, area.getHeight()) / Math.max(1, names.size());
            font = rowFont(figure, (int) Math.max(SMALLEST_FONT, Math.min(FONT_SIZE, rowHeight / LEADING)));
            double rowsPerLine = LEADING * font.getSize() / rowHeight;
            List<NumberTick> ticks = new ArrayList<>();
            for (int row = 0; row < names.size(); row += (int) Math.ceil(rowsPerLine)) {
                List<String> lines = TextPainter.wrapped(
                        names.get(row), font, room, (int) Math.max(1, Math.min(3, 1 / rowsPerLine)));
                for (int line = 0; line < lines.size(); line++) {
                    double place = row + rowsPerLine * (line - (lines.size() - 1) / 2.0);
                    ticks.add(new NumberTick(
                            place, lines.get(line), TextAnchor.CENTER_RIGHT, TextAnchor.CENTER_RIGHT, 0));
                }
            }
            return ticks;
        }
    }

    private static final class Linear extends NumberAxis {
        private final Axis axis;

        Linear(Axis axis) {
            this.axis = axis;
            setRange(axis.range().from(), axis.range().to());
        }

        @Override
        public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {
            if (canShow(axis, range)) {
                super.setRange(range, turnOffAutoRange, notify);
            }
        }

        @Override
        public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
            return PlotFrame.near(super.valueToJava2D(value, area, edge));
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks(roundValues(getRange(), room(area, edge)), this, area, edge);
        }
    }

    private static final class Decades extends LogAxis {
        private final Axis axis;

        Decades(Axis axis) {
            this.axis = axis;
            setSmallestValue(Double.MIN_NORMAL);
            setRange(axis.range().from(), axis.range().to());
        }

        @Override
        public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {
            if (canShow(axis, range)) {
                super.setRange(range, turnOffAutoRange, notify);
            }
        }

        @Override
        public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
            return PlotFrame.near(super.valueToJava2D(Math.max(value, Double.MIN_NORMAL), area, edge));
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double from = Math.log10(getLowerBound());
            double to = Math.log10(getUpperBound());
            double most = room(area, edge);
            if (to - from < 1) {
                return ticks(roundValues(getRange(), 0.6 * most), this, area, edge);
            }
            int stride = (int) Math.ceil((to - from) / most);
            List<Integer> factors = 3 * (to - from) <= most ? List.of(1, 2, 5) : List.of(1);
            return ticks(
                    IntStream.rangeClosed((int) Math.floor(from), (int) Math.ceil(to))
                            .filter(power -> power % stride == 0)
                            .boxed()
                            .flatMapToDouble(
                                    power -> factors.stream().mapToDouble(factor -> factor * Math.pow(10, power)))
                            .filter(value -> Math.log10(value) >= from - 1e-9 && Math.log10(value) <= to + 1e-9),
                    this,
                    area,
                    edge);
        }
    }
}
