package org.lifeline.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.lifeline.analysis.Results;
import org.lifeline.curve.Interval;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.Names;

/** A plot against the hazard's intensity, with the focal scenarios marked. */
final class IntensityPlot {
    private IntensityPlot() {}

    static XYPlot of(Results results, Theme theme, String up) {
        XYPlot plot = ChartStyle.plot(theme, results.intensityLabel(), up);
        Interval range = range(results);
        plot.getDomainAxis().setRange(range.from(), range.to());
        List<Double> marked = new ArrayList<>();
        for (Scenario.Focal focal : results.scenario().focalScenarios()) {
            OptionalDouble intensity = results.intensityOf(focal);
            if (intensity.isPresent()
                    && intensity.getAsDouble() >= range.from()
                    && intensity.getAsDouble() <= range.to()) {
                double at = intensity.getAsDouble();
                int neighbours = (int) marked.stream()
                        .filter(other -> Math.abs(other - at) < 0.2 * (range.to() - range.from()))
                        .count();
                plot.addDomainMarker(marker(focal.name(), at, at > range.along(0.75), neighbours, theme));
                marked.add(at);
            }
        }
        return plot;
    }

    /** A sweep's own range; for events, from 0 to a little beyond the strongest. */
    static Interval range(Results results) {
        DoubleSummaryStatistics all =
                results.events().stream().mapToDouble(EventResult::intensity).summaryStatistics();
        if (isSweep(results)) {
            return new Interval(all.getMin(), all.getMax());
        }
        double from = Math.min(0, 1.1 * all.getMin());
        double to = Math.max(0, 1.1 * all.getMax());
        return new Interval(from, to > from ? to : 1);
    }

    /** True if the events lie along a line that may be drawn through them. */
    static boolean isSweep(Results results) {
        return results.hazard() instanceof Hazard.Sweep && results.events().size() > 1;
    }

    static String subtitle(Results results) {
        return results.scenario().modelName() + ", "
                + results.scenario().texts(Setting.HAZARD_TYPE).get(0);
    }

    private static ValueMarker marker(String name, double intensity, boolean labelOnLeft, int index, Theme theme) {
        ValueMarker marker = new ValueMarker(intensity, theme.muted, ChartStyle.DASHED);
        String label = Names.brief(name);
        marker.setLabel(label);
        marker.setLabelFont(Fonts.showing(label, Fonts.plain(11)));
        marker.setLabelPaint(theme.muted);
        marker.setLabelBackgroundColor(Theme.faint(theme.background, 0.85));
        marker.setLabelAnchor(labelOnLeft ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
        marker.setLabelTextAnchor(labelOnLeft ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
        // Neighbouring labels take turns on two lines.
        marker.setLabelOffset(new RectangleInsets(1 + 14 * (index % 2), 4, 0, 4));
        return marker;
    }
}
