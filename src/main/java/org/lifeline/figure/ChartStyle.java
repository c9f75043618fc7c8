package org.lifeline.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.block.FlowArrangement;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Interval;

/** The frame that all charts share: titles, axes, grid and legend. */
final class ChartStyle {
    static final Stroke LINE = new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final Stroke HAIRLINE = new BasicStroke(1);
    static final Stroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

    private static final int CURVE_POINTS = 300;

    private ChartStyle() {}

    static XYPlot plot(Theme theme, String across, String up) {
        XYPlot plot = new XYPlot(null, axis(theme, across), axis(theme, up), null);
        plot.setBackgroundPaint(theme.background);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(8, 2, 2, 14));
        plot.setDomainGridlinePaint(theme.grid);
        plot.setRangeGridlinePaint(theme.grid);
        plot.setDomainGridlineStroke(HAIRLINE);
        plot.setRangeGridlineStroke(HAIRLINE);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        return plot;
    }

    static JFreeChart chart(Theme theme, XYPlot plot, String title, String subtitle) {
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(theme.background);
        chart.setPadding(new RectangleInsets(10, 10, 6, 6));
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        chart.setTitle(heading(title, Fonts.bold(15), theme.text));
        chart.addSubtitle(heading(subtitle, Fonts.plain(12), theme.muted));
        LegendTitle legend = new LegendTitle(
                plot,
                new FlowArrangement(HorizontalAlignment.LEFT, VerticalAlignment.CENTER, 0, 2),
                new ColumnArrangement());
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setItemFont(Fonts.plain(12));
        legend.setItemPaint(theme.text);
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        chart.addSubtitle(legend);
        return chart;
    }

    static LegendItem lineKey(String label, Color colour, @Nullable Shape mark) {
        Shape line = new Line2D.Double(-9, 0, 9, 0);
        return new LegendItem(
                label,
                null,
                null,
                null,
                mark != null,
                mark == null ? line : mark,
                true,
                colour,
                false,
                colour,
                HAIRLINE,
                true,
                line,
                LINE,
                colour);
    }

    /** A curve's points across a range; none if there is no curve. */
    static double[][] trace(@Nullable Curve curve, Interval range) {
        if (curve == null) {
            return new double[2][0];
        }
        double[] x = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> range.along((double) i / CURVE_POINTS))
                .toArray();
        return new double[][] {x, Arrays.stream(x).map(curve::at).toArray()};
    }

    /** A circle, square, triangle or diamond, by severity. */
    static Shape mark(int severity, float radius) {
        return switch (severity) {
            case 0 -> new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
            case 1 -> new Rectangle2D.Float(-0.9f * radius, -0.9f * radius, 1.8f * radius, 1.8f * radius);
            case 2 -> ShapeUtils.createUpTriangle(1.1f * radius);
            default -> ShapeUtils.createDiamond(1.25f * radius);
        };
    }

    private static TextTitle heading(String text, Font font, Color colour) {
        TextTitle title = new TextTitle(text, Fonts.showing(text, font));
        title.setPaint(colour);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setMaximumLinesToDisplay(2);
        return title;
    }

    private static NumberAxis axis(Theme theme, String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setLabelFont(Fonts.showing(label, Fonts.plain(12)));
        axis.setLabelPaint(theme.text);
        axis.setTickLabelFont(Fonts.plain(11));
        axis.setTickLabelPaint(theme.muted);
        axis.setTickLabelInsets(new RectangleInsets(5, 6, 5, 6));
        axis.setAxisLinePaint(theme.muted);
        axis.setTickMarkPaint(theme.muted);
        axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        return axis;
    }
}
