package org.lifeline.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lifeline.model.Component;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;

/**
 * Each component's draw in each sample. With no correlation it is the scheme's own.
 *
 * <p>Otherwise it comes from a Gaussian copula: Φ of a weighted sum of three standard normals, one shared by all, one by
 * the group and one the component's own. The last is the quantile of the uncorrelated draw, so runs that differ only in
 * their correlation can be compared sample for sample.
 */
final class ComponentDraws {
    // No id holds this character.
    private static final long ALL_KEY = Draws.key("\0all");
    private static final String GROUP_PREFIX = "\0group ";

    private final DrawScheme scheme;
    private final boolean independent;
    private final double allWeight;
    private final double groupWeight;
    private final double ownWeight;
    private final long[] keys;
    private final int[] groupOf;
    private final long[] groupKeys;

    ComponentDraws(Facility facility, DrawScheme scheme) {
        this.scheme = scheme;
        Correlation correlation = facility.assumptions().correlation();
        independent = correlation.isNone();
        allWeight = correlation.allWeight();
        groupWeight = correlation.groupWeight();
        ownWeight = correlation.ownWeight();
        List<Component> components = facility.components();
        keys = components.stream()
                .mapToLong(component -> Draws.key(component.id()))
                .toArray();
        Map<String, Integer> groups = new LinkedHashMap<>();
        groupOf = new int[independent ? 0 : keys.length];
        Arrays.setAll(
                groupOf,
                index -> groups.computeIfAbsent(components.get(index).correlationGroup(), name -> groups.size()));
        groupKeys = groups.keySet().stream()
                .mapToLong(name -> Draws.key(GROUP_PREFIX + name))
                .toArray();
    }

    /** Uniform on [0, 1). */
    double draw(long sampleKey, int sample, int component) {
        return independent
                ? scheme.uniform(sampleKey, sample, keys[component])
                : correlated(
                        normal(allWeight, sampleKey, sample, ALL_KEY)
                                + normal(groupWeight, sampleKey, sample, groupKeys[groupOf[component]]),
                        sampleKey,
                        sample,
                        component);
    }

    private double correlated(double shared, long sampleKey, int sample, int component) {
        return NormalTables.cdf(shared + normal(ownWeight, sampleKey, sample, keys[component]));
    }

    private double normal(double weight, long sampleKey, int sample, long key) {
        return weight == 0 ? 0 : weight * NormalTables.quantile(scheme.uniform(sampleKey, sample, key));
    }

    /** The same draws for a block of samples, on one thread. It works out each shared normal once. */
    final class Block {
        private final long[] sampleKeys;

        /** By group, then sample. */
        private final double[][] shared;

        private int first;
        private int size;

        Block(int greatestSize) {
            sampleKeys = new long[greatestSize];
            shared = new double[groupKeys.length][greatestSize];
        }

        /** @param eventKey 0 for a sweep */
        void begin(long seed, long eventKey, int firstSample, int samples) {
            first = firstSample;
            size = samples;
            for (int sample = 0; sample < size; sample++) {
                sampleKeys[sample] = Draws.sampleKey(seed, eventKey, first + sample);
                double all = normal(allWeight, sampleKeys[sample], first + sample, ALL_KEY);
                for (int group = 0; group < groupKeys.length; group++) {
                    shared[group][sample] =
                            all + normal(groupWeight, sampleKeys[sample], first + sample, groupKeys[group]);
                }
            }
        }

        int size() {
            return size;
        }

        /** False if none of the component's draws is below the bound. Where few are, this is faster than making them. */
        boolean mayBeBelow(int component, double bound) {
            boolean worthAsking = independent && scheme instanceof DrawScheme.Independent && bound * size < 1;
            return bound > 0 && (!worthAsking || Draws.anyBelow(sampleKeys, size, keys[component], bound));
        }

        /** Writes one component's draw in each sample. */
        void fill(int component, double[] draws) {
            if (independent) {
                for (int sample = 0; sample < size; sample++) {
                    draws[sample] = scheme.uniform(sampleKeys[sample], first + sample, keys[component]);
                }
                return;
            }
            double[] ofGroup = shared[groupOf[component]];
            for (int sample = 0; sample < size; sample++) {
                draws[sample] = correlated(ofGroup[sample], sampleKeys[sample], first + sample, component);
            }
        }
    }
}
