package org.lifeline.engine;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.lifeline.curve.StandardNormal;

/**
 * The standard normal values of one uncertain type, in a Latin hypercube over the trials (McKay, Beckman and Conover,
 * 1979). Each trial takes the mean of one of so many equally likely strata, in an order that is a pure function of the
 * seed and the type's name. The strata's means stand for the tails better than their middles do, and add no noise.
 */
public final class TrialDraws {
    private static final long TRIAL_KEY = Draws.key("\0trial");

    private TrialDraws() {}

    /** By trial. */
    public static double[] normals(long seed, String type, int trials) {
        long key = Draws.key(type);
        return IntStream.range(0, trials)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        stratum -> Draws.uniform(Draws.sampleKey(seed, TRIAL_KEY, stratum), key)))
                .mapToDouble(stratum -> trials * (densityAt(stratum, trials) - densityAt(stratum + 1, trials)))
                .toArray();
    }

    private static double densityAt(int boundary, int strata) {
        return StandardNormal.density(StandardNormal.quantile((double) boundary / strata));
    }
}
