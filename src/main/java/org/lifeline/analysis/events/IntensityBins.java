package org.lifeline.analysis.events;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.TreeMap;
import org.lifeline.model.FragilityBasis;

/** Events pooled where their intensities agree to within 0.8%, so that a fit to any number of them takes bounded memory. */
public final class IntensityBins implements Serializable {
    /** The bits of a double that lie below its seventh binary digit. */
    private static final int WITHIN_BIN = 45;

    /** Shares are summed in these units, as whole numbers. */
    private static final double UNIT = 0x1p-30;

    private static final int HEAD = 2;

    /** Each holds its events, the sum of their places in the bin, and then each probability's sum and sum of squares. */
    private final TreeMap<Long, long[]> bins = new TreeMap<>();

    private final BitSet undefined = new BitSet();

    void add(EventSummary event) {
        double[] exceedance = event.exceedance();
        long bits = event.intensity() > 0 ? Double.doubleToLongBits(event.intensity()) : 0;
        long[] bin = bins.computeIfAbsent(bits >> WITHIN_BIN, absent -> new long[HEAD + 2 * exceedance.length]);
        bin[0]++;
        bin[1] += Math.round(Math.scalb((double) (bits & ((1L << WITHIN_BIN) - 1)), -WITHIN_BIN) / UNIT);
        for (int place = 0; place < exceedance.length; place++) {
            if (Double.isNaN(exceedance[place])) {
                undefined.set(place);
            }
            bin[HEAD + 2 * place] += Math.round(exceedance[place] / UNIT);
            bin[HEAD + 2 * place + 1] += Math.round(exceedance[place] * exceedance[place] / UNIT);
        }
    }

    void merge(IntensityBins other) {
        undefined.or(other.undefined);
        other.bins.forEach((key, theirs) -> {
            long[] ours = bins.computeIfAbsent(key, absent -> new long[theirs.length]);
            Arrays.setAll(ours, place -> ours[place] + theirs[place]);
        });
    }

    /** Each bin's mean, rising. Intensities below 0 count as 0. */
    public double[] intensities() {
        return bins.entrySet().stream()
                .mapToDouble(bin -> Double.longBitsToDouble((bin.getKey() << WITHIN_BIN)
                        + (long) Math.scalb(bin.getValue()[1] * UNIT / bin.getValue()[0], WITHIN_BIN)))
                .toArray();
    }

    public double[] sizes() {
        return bins.values().stream().mapToDouble(bin -> (double) bin[0]).toArray();
    }

    /** Each bin's mean probability of a state. */
    public double[] means(FragilityBasis basis, int state) {
        return bins.values().stream()
                .mapToDouble(bin -> sum(bin, basis, state, 0) / bin[0])
                .toArray();
    }

    /** The sum of the squared differences of the events' probabilities from their bins' means. */
    public double scatter(FragilityBasis basis, int state) {
        return Math.max(
                0,
                bins.values().stream()
                        .mapToDouble(bin -> sum(bin, basis, state, 1) - Math.pow(sum(bin, basis, state, 0), 2) / bin[0])
                        .sum());
    }

    /** How many of the events are expected to bring the system to a state. */
    double reaching(FragilityBasis basis, int state) {
        return bins.values().stream()
                .mapToDouble(bin -> sum(bin, basis, state, 0))
                .sum();
    }

    private double sum(long[] bin, FragilityBasis basis, int state, int power) {
        int place = basis.ordinal() * ((bin.length - HEAD) / 2 / FragilityBasis.values().length) + state;
        return undefined.get(place) ? Double.NaN : bin[HEAD + 2 * place + power] * UNIT;
    }
}
