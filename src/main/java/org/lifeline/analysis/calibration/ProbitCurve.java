package org.lifeline.analysis.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lifeline.curve.StandardNormal;

/**
 * A simulated curve as Φ⁻¹(p) against the logarithm of the intensity, where a lognormal is a straight line.
 *
 * <p>A simulated probability of 0 or 1 only says that there were too few samples. It would make a single observation
 * infinitely unlikely, and would not say which way the medians should move. So beyond the levels that the samples resolve,
 * the line goes on at the slope that it has between them.
 */
final class ProbitCurve {
    /** A level is resolved if at least this many samples fall on each side. */
    private static final double FEWEST_SAMPLES = 5;

    /** Those of lognormals with a beta of 1 and of 0.05. */
    private static final double LEAST_SLOPE = 1;

    private static final double GREATEST_SLOPE = 20;

    private final double firstLog;
    private final double logStep;
    private final double[] probits;

    /** @param levels evenly spaced in their logarithm */
    ProbitCurve(double[] levels, double[] probabilities, int samples) {
        int count = levels.length;
        firstLog = StrictMath.log(levels[0]);
        logStep = (StrictMath.log(levels[count - 1]) - firstLog) / (count - 1);
        double least = FEWEST_SAMPLES / samples;
        probits = Arrays.stream(probabilities)
                .map(p -> StandardNormal.quantile(Math.max(least, Math.min(1 - least, p))))
                .toArray();
        // The last unresolved level below the rise, and the first above it.
        int low = IntStream.range(0, count)
                        .filter(level -> probabilities[level] >= least)
                        .findFirst()
                        .orElse(count)
                - 1;
        int high = IntStream.range(0, count)
                        .filter(level -> probabilities[level] <= 1 - least)
                        .max()
                        .orElse(-1)
                + 1;
        int from = Math.min(count - 1, Math.max(0, low));
        int to = Math.min(count - 1, high);
        double slope = to > from ? (probits[to] - probits[from]) / ((to - from) * logStep) : GREATEST_SLOPE;
        double rise = logStep * Math.max(LEAST_SLOPE, Math.min(GREATEST_SLOPE, slope));
        for (int level = low; level >= 0 && low + 1 < count; level--) {
            probits[level] = Math.min(probits[level], probits[level + 1] - rise);
        }
        for (int level = high; level < count && high > 0; level++) {
            probits[level] = Math.max(probits[level], probits[level - 1] + rise);
        }
    }

    /** @param intensity within the levels */
    double at(double intensity) {
        double place = (StrictMath.log(intensity) - firstLog) / logStep;
        int below = Math.max(0, Math.min(probits.length - 2, (int) place));
        return probits[below] + (place - below) * (probits[below + 1] - probits[below]);
    }
}
