package org.lifeline.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.lifeline.curve.StandardNormal;
import org.lifeline.curve.fit.Observations;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * Tests whether a record could have come from the calibrated curves. The best factors are no answer if it could not.
 * Pearson's test finds a misfit that is spread over the intensities, and binomial tails find one that pooling would hide.
 */
final class RecordAgreement {
    /** At most about this share of sound records fails each of the two tests. */
    private static final double SIGNIFICANCE = 0.005;

    /** Neighbouring intensities are pooled until their count's variance is this, so that it is roughly normal. */
    private static final double LEAST_VARIANCE = 4;

    private RecordAgreement() {}

    /** The facilities at one intensity or at several neighbouring ones, and how many of them reached a state. */
    private record Pool(double from, double to, double trials, double seen, double expected, double variance) {
        static Pool of(Observations.Share share, double p) {
            double at = share.intensity();
            return new Pool(
                    at, at, share.trials(), share.exceedances(), share.trials() * p, share.trials() * p * (1 - p));
        }

        /** The curve's two tails stay apart, since too many in one would cancel too few in the other. */
        boolean takes(Pool next) {
            return variance < LEAST_VARIANCE && (2 * expected < trials) == (2 * next.expected < next.trials);
        }

        Pool plus(Pool next) {
            return new Pool(
                    from,
                    next.to,
                    trials + next.trials,
                    seen + next.seen,
                    expected + next.expected,
                    variance + next.variance);
        }

        /** Pearson's term, with Yates's correction for a count being whole. */
        double chiSquared() {
            return Math.pow(Math.max(0, Math.abs(seen - expected) - 0.5), 2) / Math.max(0.5, variance);
        }

        /** The binomial probability of a count at least this far out on its side. */
        double tail() {
            double p = expected / trials;
            double far = seen > expected ? seen : trials - seen;
            double chance = seen > expected ? p : 1 - p;
            return far == 0 || chance >= 1 ? 1 : Beta.regularizedBeta(chance, far, trials - far + 1);
        }

        String sentence(String state) {
            return (from == to
                            ? "At an intensity of " + Numbers.shown(from)
                            : "At intensities from " + Numbers.shown(from) + " to " + Numbers.shown(to))
                    + ", " + Math.round(100 * seen / trials) + "% of " + Math.max(1, Math.round(trials)) + " reached "
                    + Names.quote(state)
                    + ", where the model gives " + Numbers.percent(expected / trials) + ".";
        }
    }

    /** Why it could not, as a sentence. */
    static Optional<String> objection(Observations record, ResponseSurface.Section curves) {
        List<String> states = record.states();
        return IntStream.range(0, states.size())
                .mapToObj(state -> misfit(
                                record.shares(state + 1).stream()
                                        .map(share -> Pool.of(
                                                share,
                                                StandardNormal.cdf(curves.at(state, share.intensity())
                                                        .value())))
                                        .toList(),
                                SIGNIFICANCE / states.size())
                        .map(worst -> worst.sentence(states.get(state))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The place that fits worst, if the fit fails. */
    private static Optional<Pool> misfit(List<Pool> byIntensity, double significance) {
        List<Pool> pools = new ArrayList<>();
        for (Pool own : byIntensity) {
            boolean joins = !pools.isEmpty() && pools.get(pools.size() - 1).takes(own);
            pools.add(joins ? pools.remove(pools.size() - 1).plus(own) : own);
        }
        double chiSquared = pools.stream().mapToDouble(Pool::chiSquared).sum();
        if (!pools.isEmpty() && Gamma.regularizedGammaQ(pools.size() / 2.0, chiSquared / 2) < significance) {
            return pools.stream().max(Comparator.comparingDouble(Pool::chiSquared));
        }
        return byIntensity.stream()
                .filter(own -> own.tail() < significance / 2 / byIntensity.size())
                .findFirst();
    }
}
