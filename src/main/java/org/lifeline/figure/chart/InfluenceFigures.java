package org.lifeline.figure.chart;

import java.util.List;
import org.lifeline.analysis.calibration.SystemOutcome;
import org.lifeline.analysis.calibration.TypeInfluence;
import org.lifeline.figure.Figure;
import org.lifeline.model.value.Numbers;

/** The types, ranked by how far their medians move one of the system's curves. */
public final class InfluenceFigures {
    private InfluenceFigures() {}

    /** @param ranking the most influential first */
    public static Figure ranking(List<TypeInfluence> ranking, SystemOutcome outcome) {
        String change = Numbers.rounded(100 * TypeInfluence.CHANGE, 3) + "%";
        return BarCharts.of(
                "type_influence",
                "What moves the system's curve",
                outcome.description(),
                "Type",
                "Shift (%)",
                ranking,
                TypeInfluence::type,
                List.of(
                        new BarCharts.Measure<>(change + " stronger: right", type -> percent(type.stronger())),
                        new BarCharts.Measure<>(change + " weaker: left", type -> percent(-type.weaker()))));
    }

    /** Further digits would be noise. */
    private static double percent(double share) {
        return Math.round(1000 * share) / 10.0;
    }
}
