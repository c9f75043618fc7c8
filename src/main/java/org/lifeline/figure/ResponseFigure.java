package org.lifeline.figure;

import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.lifeline.analysis.Results;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.EventResult;

/** Mean loss or mean output against intensity, with the spread of the samples around it. */
public final class ResponseFigure {
    private record Quantity(String title, String axis, Function<EventResult, Estimate> estimate, double ceiling) {}

    private ResponseFigure() {}

    public static Figure loss(Results results) {
        Quantity loss = new Quantity("Economic loss", "Loss (% of value)", EventResult::loss, Double.POSITIVE_INFINITY);
        return new Figure("system_loss", theme -> chart(results, loss, theme));
    }

    public static Figure output(Results results) {
        Quantity output = new Quantity(
                "System output",
                "Output (% of nominal)",
                EventResult::output,
                results.simulation().undamagedOutput());
        return new Figure("system_output", theme -> chart(results, output, theme));
    }

    private static JFreeChart chart(Results results, Quantity quantity, Theme theme) {
        YIntervalSeries series = new YIntervalSeries("Mean", false, true);
        double top = Double.isFinite(quantity.ceiling()) ? 100 * Math.max(1, quantity.ceiling()) : 1;
        for (EventResult event : results.events()) {
            Estimate estimate = quantity.estimate().apply(event);
            double high = 100 * Math.min(quantity.ceiling(), estimate.mean() + estimate.deviation());
            series.add(
                    event.intensity(),
                    100 * estimate.mean(),
                    100 * Math.max(0, estimate.mean() - estimate.deviation()),
                    high);
            top = Math.max(top, high);
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        XYPlot plot = IntensityPlot.of(results, theme, quantity.axis());
        plot.getRangeAxis().setRange(0, 1.15 * top);
        plot.setDataset(data);
        boolean sweep = IntensityPlot.isSweep(results);
        plot.setRenderer(sweep ? band(theme) : errorBars(theme));
        JFreeChart chart = ChartStyle.chart(
                theme, plot, quantity.title(), IntensityPlot.subtitle(results) + ". Mean \u00b1 1 standard deviation.");
        chart.removeLegend();
        return chart;
    }

    private static XYItemRenderer band(Theme theme) {
        DeviationRenderer renderer = new DeviationRenderer(true, false);
        renderer.setSeriesPaint(0, theme.accent);
        renderer.setSeriesFillPaint(0, theme.accent);
        renderer.setSeriesStroke(0, ChartStyle.LINE);
        renderer.setAlpha(0.2f);
        return renderer;
    }

    private static XYItemRenderer errorBars(Theme theme) {
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setSeriesPaint(0, theme.accent);
        renderer.setSeriesShape(0, ChartStyle.mark(0, 3.4f));
        renderer.setErrorPaint(Theme.faint(theme.accent, 0.5));
        return renderer;
    }
}
