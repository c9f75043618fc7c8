package org.lifeline.analysis.risk;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lifeline.curve.HazardFrequency;

/**
 * How much of an annual risk comes from one intensity.
 *
 * @param exceeding how often the intensity is exceeded
 * @param density the fragility times the hazard's density
 */
public record RiskContribution(double intensity, double exceeding, double fragility, double density) {
    static List<RiskContribution> along(double[] intensities, IntToDoubleFunction fragility, HazardFrequency hazard) {
        return IntStream.range(0, intensities.length)
                .mapToObj(index -> {
                    double before = intensities[Math.max(0, index - 1)];
                    double after = intensities[Math.min(intensities.length - 1, index + 1)];
                    double reached = fragility.applyAsDouble(index);
                    return new RiskContribution(
                            intensities[index],
                            hazard.exceeding(intensities[index]),
                            reached,
                            after > before
                                    ? reached * (hazard.exceeding(before) - hazard.exceeding(after)) / (after - before)
                                    : 0);
                })
                .toList();
    }

    /** The intensity that contributes most; NaN if none does. */
    public static double peak(List<RiskContribution> all) {
        return all.stream()
                .filter(each -> each.density() > 0)
                .max(Comparator.comparingDouble(RiskContribution::density))
                .map(RiskContribution::intensity)
                .orElse(Double.NaN);
    }
}
