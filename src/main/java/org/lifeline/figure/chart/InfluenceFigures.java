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
                        new BarCharts.Measure<>("Gain if " + change + " stronger", type -> 100 * type.stronger()),
                        new BarCharts.Measure<>("Fall if " + change + " weaker", type -> 0 - 100 * type.weaker())));
    }
}
