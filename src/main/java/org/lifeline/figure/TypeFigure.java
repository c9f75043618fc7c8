package org.lifeline.figure;

import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.lifeline.curve.Interval;
import org.lifeline.model.ComponentType;
import org.lifeline.model.value.Names;

/** The damage curves of one component type, small enough for the inspector. */
public final class TypeFigure {
    private TypeFigure() {}

    public static Figure of(ComponentType type, Interval range, String intensityLabel) {
        return new Figure("type", theme -> {
            XYPlot plot = ChartStyle.plot(theme, intensityLabel, "");
            plot.getDomainAxis().setRange(range.from(), range.to());
            plot.getRangeAxis().setRange(0, 1.02);
            DefaultXYDataset curves = new DefaultXYDataset();
            XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
            lines.setDrawSeriesLineAsPath(true);
            for (int state = 0; state < type.states().size(); state++) {
                curves.addSeries(
                        Names.brief(type.states().get(state).name()),
                        ChartStyle.trace(type.states().get(state).fragility(), range));
                lines.setSeriesPaint(
                        state, theme.stateColour(state, type.states().size()));
                lines.setSeriesStroke(state, ChartStyle.LINE);
            }
            plot.setDataset(curves);
            plot.setRenderer(lines);
            plot.setInsets(new RectangleInsets(6, 0, 0, 10));
            JFreeChart chart = ChartStyle.chart(theme, plot, "", "");
            chart.setPadding(RectangleInsets.ZERO_INSETS);
            return chart;
        });
    }
}
