package org.lifeline.figure;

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
    private static final double LINE = 12;

    private ChartAxes() {}

    static ValueAxis across(Figure figure, ChartLayout layout) {
        return numbers(figure.across(), layout.width() - namesWidth(figure.up(), layout) - 40, layout);
    }

    static ValueAxis up(Figure figure, ChartLayout layout) {
        if (figure.up().hasRows()) {
            return new Rows(figure.up(), namesWidth(figure.up(), layout), layout.theme());
        }
        ValueAxis scale = numbers(figure.up(), layout.height() - 50, layout);
        if (layout.isCompact()) {
            scale.setLabel("");
        }
        return scale;
    }

    private static double namesWidth(Axis axis, ChartLayout layout) {
        return Math.min(
                MOST_FOR_ROW_NAMES * layout.width(),
                axis.rows().stream()
                        .mapToDouble(name -> TextPainter.width(Names.oneLine(name), Fonts.plain(11)) + 1)
                        .max()
                        .orElse(0));
    }

    private static ValueAxis numbers(Axis axis, double roomForLabel, ChartLayout layout) {
        FigureTheme theme = layout.theme();
        int fontSize = layout.fontSize();
        String label = TextPainter.fitted(axis.label(), Fonts.plain(fontSize), roomForLabel);
        ValueAxis scale = axis.logarithmic() ? new Decades(axis) : new Linear(axis);
        scale.setLabel(label);
        scale.setLabelFont(Fonts.showing(label, Fonts.plain(fontSize)));
        scale.setLabelPaint(theme.text);
        scale.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
        scale.setTickLabelFont(Fonts.plain(11));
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

    private static List<NumberTick> ticks(DoubleStream values, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return values.mapToObj(value -> new NumberTick(value, label(value), anchor, anchor, 0))
                .toList();
    }

    private static String label(double value) {
        boolean plain = value == 0 || (Math.abs(value) > 0.99e-3 && Math.abs(value) < 1e6);
        return plain
                ? Numbers.rounded(value, 11)
                : String.format(Locale.ROOT, "%.5e", value).replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
    }

    /** Zooming and panning stop where the numbers run out. */
    private static boolean canShow(Axis axis, Range range) {
        Interval wanted = new Interval(range.getLowerBound(), range.getUpperBound());
        return axis.over(wanted).range().equals(wanted);
    }

    /** Unlike JFreeChart's SymbolAxis, it wraps and shortens long names. It neither zooms nor pans. */
    private static final class Rows extends NumberAxis {
        private final List<String> names;
        private final double room;

        Rows(Axis axis, double room, FigureTheme theme) {
            names = axis.rows();
            this.room = room;
            super.setRange(new Range(axis.range().to(), axis.range().from()), true, false);
            setInverted(true);
            setFixedDimension(room + 6);
            setAxisLineVisible(false);
            setTickMarksVisible(false);
            setTickLabelFont(Fonts.showing(Names.oneLine(String.join("", names)), Fonts.plain(11)));
            setTickLabelPaint(theme.text);
            setTickLabelInsets(new RectangleInsets(0, 3, 0, 3));
        }

        @Override
        public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {}

        /** One tick for each line of a name. Where rows are thinner than their text, only every few are named. */
        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double rowsPerLine = LINE * names.size() / Math.max(1, area.getHeight());
            List<NumberTick> ticks = new ArrayList<>();
            for (int row = 0; row < names.size(); row += (int) Math.ceil(rowsPerLine)) {
                List<String> lines = rowsPerLine <= 0.5
                        ? TextPainter.wrapped(names.get(row), getTickLabelFont(), room)
                        : List.of(TextPainter.fitted(names.get(row), getTickLabelFont(), room));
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
            return ticks(roundValues(getRange(), room(area, edge)), edge);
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
                return ticks(roundValues(getRange(), 0.6 * most), edge);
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
                    edge);
        }
    }
}
