package org.lifeline.figure;

import java.awt.Color;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.fragility.StateFit;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Basis;

/** The probability that the system reaches each damage state: the simulated points and their fitted curves. */
public final class FragilityFigure {

    private static final int MANY_POINTS = 60;

    private FragilityFigure() {}

    public static Figure of(Results results, Basis basis) {
        SystemFragility fragility = results.fragility(basis);
        return new Figure("system_fragility", theme -> chart(results, fragility, theme));
    }

    private static JFreeChart chart(Results results, SystemFragility fragility, Theme theme) {
        XYPlot plot = IntensityPlot.of(results, theme, "Probability of reaching the state");
        plot.getRangeAxis().setRange(0, 1.09);
        DefaultXYDataset points = new DefaultXYDataset();
        DefaultXYDataset curves = new DefaultXYDataset();
        XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        marks.setDrawOutlines(false);
        LegendItemCollection legend = new LegendItemCollection();
        double[] intensities =
                results.events().stream().mapToDouble(EventResult::intensity).toArray();
        int count = fragility.states().size();
        for (int index = 0; index < count; index++) {
            int state = index;
            StateFit fit = fragility.states().get(state);
            Color colour = theme.stateColour(state, count);
            int severity = Theme.severity(state, count);
            points.addSeries(fit.state(), new double[][] {
                intensities,
                results.events().stream()
                        .mapToDouble(event ->
                                event.exceedance(fragility.basis(), state).mean())
                        .toArray()
            });
            marks.setSeriesPaint(state, Theme.faint(colour, fit.curve() == null ? 0.9 : 0.6));
            marks.setSeriesShape(state, ChartStyle.mark(severity, intensities.length > MANY_POINTS ? 2.2f : 3.4f));
            curves.addSeries(fit.state(), ChartStyle.trace(fit.curve(), IntensityPlot.range(results)));
            lines.setSeriesPaint(state, colour);
            lines.setSeriesStroke(state, ChartStyle.LINE);
            legend.add(ChartStyle.lineKey(
                    fit.state() + (fit.curve() == null ? " (no fit)" : ""), colour, ChartStyle.mark(severity, 3.6f)));
        }
        plot.setDataset(0, points);
        plot.setRenderer(0, marks);
        plot.setDataset(1, curves);
        plot.setRenderer(1, lines);
        plot.setFixedLegendItems(legend);
        return ChartStyle.chart(
                theme,
                plot,
                "System fragility by " + fragility.basis().description(),
                IntensityPlot.subtitle(results) + ". Marks are simulated; lines are lognormal fits.");
    }
}
