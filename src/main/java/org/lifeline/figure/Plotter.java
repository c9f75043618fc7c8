package org.lifeline.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.lifeline.model.value.Names;

/** Draws a figure at any size. JFreeChart lays out its titles, axes, grid and legend, and the series go on top. */
public final class Plotter {
    private static final Stroke HAIRLINE = new BasicStroke(1);
    private static final double MOST_FOR_ROW_NAMES = 0.38;

    private final Figure figure;
    private final FigureTheme theme;
    private final Set<String> hidden;
    private final boolean printed;

    private Plotter(Figure figure, FigureTheme theme, Set<String> hidden, boolean printed) {
        this.figure = figure;
        this.theme = theme;
        this.hidden = hidden;
        this.printed = printed;
    }

    /** @param hidden groups that stay in the legend, greyed */
    public static Plotter onScreen(Figure figure, FigureTheme theme, Set<String> hidden) {
        return new Plotter(figure, theme, hidden, false);
    }

    /** On white, with marks along the lines so that they can be told apart in grey. */
    static Plotter onExportSize(Figure figure) {
        return new Plotter(figure, FigureTheme.LIGHT, Set.of(), true);
    }

    public PlotFrame draw(Graphics2D graphics, double width, double height) {
        boolean compact = !printed && (width < 380 || height < 230);
        double namesWidth = Math.min(
                MOST_FOR_ROW_NAMES * width,
                figure.up().rows().stream()
                        .mapToDouble(name -> TextPainter.width(Names.oneLine(name), Fonts.plain(11)) + 1)
                        .max()
                        .orElse(0));
        JFreeChart chart = new JFreeChart(null, null, plot(compact, namesWidth, width, height), false);
        chart.setBackgroundPaint(theme.background);
        chart.setPadding(compact ? new RectangleInsets(4, 4, 2, 0) : new RectangleInsets(10, 10, 6, 6));
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        if (!figure.title().isEmpty()) {
            chart.setTitle(heading(figure.title(), Fonts.bold(compact ? 12 : 15), theme.text));
        }
        if (!figure.subtitle().isEmpty() && !compact) {
            chart.addSubtitle(heading(figure.subtitle(), Fonts.plain(12), theme.muted));
        }
        if (figure.groups().size() > 1
                && (printed || height > 110 + 30 * Math.ceil(figure.groups().size() * 90 / width))) {
            chart.addSubtitle(Legend.of(figure, theme, hidden, printed, compact ? 11 : 12, width - 70));
        }
        ChartRenderingInfo info = new ChartRenderingInfo();
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
        PlotFrame frame =
                new PlotFrame(figure.without(hidden), info.getPlotInfo().getDataArea(), Legend.places(info));
        if (frame.area().getWidth() > 1 && frame.area().getHeight() > 1) {
            TextPainter.smooth(graphics, true);
            new SeriesPainter(graphics, frame, theme, printed).paint();
            Annotations annotations = new Annotations(graphics, frame, theme);
            annotations.rowNames(namesWidth);
            annotations.markers(!compact);
            annotations.labels();
        }
        return frame;
    }

    private XYPlot plot(boolean compact, double namesWidth, double width, double height) {
        int size = compact ? 11 : 12;
        XYPlot plot = new XYPlot(
                null,
                ChartAxes.of(
                        figure.across(),
                        TextPainter.fitted(figure.across().label(), Fonts.plain(size), width - namesWidth - 40),
                        theme,
                        size),
                ChartAxes.of(
                        figure.up(),
                        compact ? "" : TextPainter.fitted(figure.up().label(), Fonts.plain(size), height - 50),
                        theme,
                        size),
                // With no renderer, JFreeChart draws no grid.
                new XYLineAndShapeRenderer());
        plot.setBackgroundPaint(theme.background);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(compact ? 5 : 8, figure.up().hasRows() ? namesWidth + 8 : 2, 2, 14));
        plot.setDomainGridlinePaint(theme.grid);
        plot.setRangeGridlinePaint(theme.grid);
        plot.setDomainGridlineStroke(HAIRLINE);
        plot.setRangeGridlineStroke(HAIRLINE);
        plot.setRangeGridlinesVisible(!figure.up().hasRows());
        return plot;
    }

    private static TextTitle heading(String text, Font font, Color colour) {
        TextTitle title = new TextTitle(Names.oneLine(text), Fonts.showing(text, font));
        title.setPaint(colour);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setMaximumLinesToDisplay(3);
        return title;
    }
}
