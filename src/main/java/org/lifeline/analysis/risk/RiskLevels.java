package org.lifeline.analysis.risk;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lifeline.curve.Frequency;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.Interval;

/**
 * The intensities at which a facility is simulated for its risk, and how often each stands for an event. A sampled
 * probability is taken as straight between them, and as level beyond them.
 */
record RiskLevels(double[] intensities, double[] weights) {
    private static final int STEPS = 300;

    /** @param allowed the range that the user lets the model be simulated in */
    static RiskLevels of(Frequency hazard, Interval allowed) {
        double from =
                Math.min(allowed.to(), Math.max(allowed.from(), hazard.span().from()));
        double to = Math.max(from, Math.min(allowed.to(), hazard.span().to()));
        boolean geometric = hazard instanceof HazardCurve && from > 0;
        double[] levels = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> (double) step / STEPS)
                .map(share -> Math.min(to, geometric ? from * Math.pow(to / from, share) : from + (to - from) * share))
                .distinct()
                .toArray();
        // By parts: each rise of the probability counts as often as its intensities are exceeded.
        double[] weights = new double[levels.length];
        double before = hazard.total();
        for (int index = 0; index < levels.length; index++) {
            double after = index == levels.length - 1
                    ? 0
                    : (hazard.exceeding(levels[index])
                                    + 4 * hazard.exceeding((levels[index] + levels[index + 1]) / 2)
                                    + hazard.exceeding(levels[index + 1]))
                            / 6;
            weights[index] = Math.max(0, before - after);
            before = after;
        }
        return new RiskLevels(levels, weights);
    }

    double integral(IntToDoubleFunction atLevel) {
        return IntStream.range(0, weights.length)
                .mapToDouble(level -> weights[level] * atLevel.applyAsDouble(level))
                .sum();
    }
}
