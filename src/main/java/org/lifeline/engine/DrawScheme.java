package org.lifeline.engine;

import java.io.Serializable;

/** How the samples' uniform draws are made. A draw is a pure function of its arguments, so threads change nothing. */
public interface DrawScheme extends Serializable {
    /** Each sample is independent of the others, and of how many there are. */
    DrawScheme INDEPENDENT = new Independent();

    /**
     * Uniform on [0, 1).
     *
     * @param sampleKey stands for the seed, the event and the sample
     * @param sample its number, from 0
     */
    double uniform(long sampleKey, int sample, long componentKey);

    /** The scheme of every published sweep and event set. */
    record Independent() implements DrawScheme {
        @Override
        public double uniform(long sampleKey, int sample, long componentKey) {
            return Draws.uniform(sampleKey, componentKey);
        }
    }

    /**
     * Latin hypercube sampling: each component has one draw in each of so many equal strata, in an order of its own. A
     * mean's variance is at most n / (n − 1) times that of independent draws , and usually far less.
     */
    record Stratified(int samples, long seed) implements DrawScheme {
        private static final int ROUNDS = 4;

        @Override
        public double uniform(long sampleKey, int sample, long componentKey) {
            double draw = (stratum(sample, componentKey) + Draws.uniform(sampleKey, componentKey)) / samples;
            return Math.min(draw, Math.nextDown(1.0));
        }

        /** A keyed permutation of the next power of two, applied until it lands among the samples. */
        private long stratum(int sample, long componentKey) {
            int bits = Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(samples - 1));
            long mask = (1L << bits) - 1;
            long place = sample;
            do {
                long key = componentKey ^ seed;
                for (int round = 0; round < ROUNDS; round++) {
                    key = Draws.mix(key + 1);
                    place = (place * (key | 1) + (key >>> Integer.SIZE)) & mask;
                    place ^= place >>> (bits / 2);
                }
            } while (place >= samples);
            return place;
        }
    }
}
