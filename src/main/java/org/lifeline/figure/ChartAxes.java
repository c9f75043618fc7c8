package org.lifeline.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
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
import org.lifeline.model.value.Numbers;

/** JFreeChart's axes for ours, with ticks at round numbers that read the same in every locale. */
final class ChartAxes {
    private ChartAxes() {}

    static ValueAxis of(Axis axis, String label, FigureTheme theme, int fontSize) {
        ValueAxis scale = axis.logarithmic() ? new Decades() : new Linear();
        scale.setRange(
                Math.min(axis.range().from(), axis.range().to()),
                Math.max(axis.range().from(), axis.range().to()));
        scale.setVisible(!axis.hasRows());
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

    private static final class Linear extends NumberAxis {
        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks(roundValues(getRange(), room(area, edge)), edge);
        }
    }

    private static final class Decades extends LogAxis {
        Decades() {
            setSmallestValue(Double.MIN_NORMAL);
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
