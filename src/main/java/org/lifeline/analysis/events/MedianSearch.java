package org.lifeline.analysis.events;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds exact medians without holding the values. The bits of a number that is not negative rise with it, so each pass
 * over the events counts the next few bits of those values that may still be the middle ones (radix selection).
 */
public final class MedianSearch implements Serializable {
    private static final int BITS = 16;
    private static final int DIGITS = 1 << BITS;
    private static final List<EventSummary.Quantity> QUANTITIES = List.of(EventSummary.Quantity.values());

    /** For the lower and then the upper middle value of each quantity: its bits so far, and its rank among those that share them. */
    private final long[] found = new long[2 * QUANTITIES.size()];

    private final long[] ranks = new long[found.length];
    private int unknownBits = Long.SIZE;

    /** One pass over all the events, which gives each to {@link #count} and adds up the counts. */
    @FunctionalInterface
    public interface Pass<E extends Exception> {
        long[] over(MedianSearch search) throws E;
    }

    private MedianSearch(long events) {
        Arrays.setAll(ranks, middle -> (events - 1 + middle % 2) / 2);
    }

    /** By quantity. */
    static <E extends Exception> double[] medians(long events, Pass<E> pass) throws E {
        MedianSearch search = new MedianSearch(events);
        while (search.unknownBits > 0) {
            search.narrow(pass.over(search));
        }
        return IntStream.range(0, QUANTITIES.size())
                .mapToDouble(index -> (Double.longBitsToDouble(search.found[2 * index])
                                + Double.longBitsToDouble(search.found[2 * index + 1]))
                        / 2)
                .toArray();
    }

    public long[] noCounts() {
        return new long[found.length * DIGITS];
    }

    public void count(EventSummary event, long[] counts) {
        for (int middle = 0; middle < found.length; middle++) {
            long leading = Double.doubleToLongBits(QUANTITIES.get(middle / 2).of(event) + 0.0) >>> (unknownBits - BITS);
            if (leading >>> BITS == found[middle]) {
                counts[middle * DIGITS + (int) (leading & (DIGITS - 1))]++;
            }
        }
    }

    private void narrow(long[] counts) {
        for (int middle = 0; middle < found.length; middle++) {
            int digit = 0;
            while (ranks[middle] >= counts[middle * DIGITS + digit]) {
                ranks[middle] -= counts[middle * DIGITS + digit++];
            }
            found[middle] = (found[middle] << BITS) | digit;
        }
        unknownBits -= BITS;
    }
}
