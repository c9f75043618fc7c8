package org.lifeline.analysis.uncertainty;

import java.util.List;
import org.lifeline.model.value.Numbers;

/**
 * The annual figures over the trials. The hazard is taken as certain.
 *
 * @param rates by system state
 * @param loss the average annual loss, as a share of the system's value
 */
public record AnnualBands(List<Band> rates, Band loss, LossVariance ranking, List<String> warnings) {
    public String statement() {
        return "With uncertain medians the annual loss has a mean of " + percent(loss.mean())
                + " of the system's value, and lies between " + percent(loss.p05()) + " and " + percent(loss.p95())
                + " with 90% confidence. " + ranking.statement();
    }

    private static String percent(Sampled share) {
        return Numbers.shown(100 * share.value()) + "%";
    }
}
