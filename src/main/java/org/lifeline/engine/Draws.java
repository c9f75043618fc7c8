package org.lifeline.engine;

/**
 * The random numbers. A draw is a pure function of the seed, the sample's number, the component's id and, in an event
 * set, the event's id. So it does not depend on threads or row order, and an edit leaves all other draws as they were.
 *
 * <p>Keys are combined with the SplitMix64 finaliser (Steele, Lea and Flood, 2014). Changing anything here changes
 * every published result.
 */
final class Draws {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private Draws() {}

    /** The key of a component's or an event's id. */
    static long key(String id) {
        long key = id.length();
        for (int i = 0; i < id.length(); i++) {
            key = mix(key + GOLDEN_GAMMA * (id.charAt(i) + 1));
        }
        return key;
    }

    /** The key of one sample; a sweep has the event key 0. */
    static long sampleKey(long seed, long eventKey, int sample) {
        return mix(mix(mix(seed + GOLDEN_GAMMA) ^ eventKey) + GOLDEN_GAMMA * (sample + 1L));
    }

    /** Uniform on [0, 1). */
    static double uniform(long sampleKey, long componentKey) {
        return (mix(sampleKey ^ componentKey) >>> 11) * 0x1.0p-53;
    }

    /** True if {@link #uniform} is below the bound for any of so many keys. It needs no branch and no doubles. */
    static boolean anyBelow(long[] sampleKeys, int samples, long componentKey, double bound) {
        long limit = (long) Math.ceil(bound * 0x1.0p53);
        long signs = 0;
        for (int sample = 0; sample < samples; sample++) {
            signs |= (mix(sampleKeys[sample] ^ componentKey) >>> 11) - limit;
        }
        return signs < 0;
    }

    static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
