package org.lifeline.curve.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.lifeline.curve.Curve;

/**
 * Pearson's test of one fitted curve, on runs of neighbouring intensities that are pooled until each is informative.
 *
 * @param probability of a chi-squared this large if the curve is right; NaN if there are too few runs to tell
 */
public record GoodnessOfFit(double chiSquared, int degreesOfFreedom, double probability) {
    private static final int MOST_RUNS = 12;

    /** @param fitted the number of parameters that were fitted to this state alone */
    static GoodnessOfFit of(List<Observations.Share> shares, Curve curve, int fitted) {
        ToDoubleFunction<Observations.Share> varianceOf =
                share -> share.trials() * curve.at(share.intensity()) * (1 - curve.at(share.intensity()));
        double left = shares.stream().mapToDouble(varianceOf).sum();
        double least = Math.max(1, shares.size() > 2 * MOST_RUNS ? left / MOST_RUNS : 0);
        double chiSquared = 0;
        int runs = 0;
        double excess = 0;
        double variance = 0;
        for (int index = 0; index < shares.size(); index++) {
            Observations.Share share = shares.get(index);
            excess += share.exceedances() - share.trials() * curve.at(share.intensity());
            variance += varianceOf.applyAsDouble(share);
            left -= varianceOf.applyAsDouble(share);
            if ((variance >= least && left >= least) || index == shares.size() - 1) {
                chiSquared += excess * excess / variance;
                runs++;
                excess = 0;
                variance = 0;
            }
        }
        int freedom = Math.max(0, runs - fitted);
        return new GoodnessOfFit(
                chiSquared,
                freedom,
                freedom == 0 ? Double.NaN : RegularizedGamma.Q.value(freedom / 2.0, chiSquared / 2));
    }
}
