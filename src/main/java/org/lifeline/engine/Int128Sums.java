package org.lifeline.engine;

import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/** A row of signed 128-bit sums. */
final class Int128Sums implements Serializable {
    /** Each sum's low word, then its high word. */
    private final long[] words;

    Int128Sums(int count) {
        words = new long[2 * count];
    }

    void add(int index, long value) {
        add(index, value >> 63, value);
    }

    void addProduct(int index, long a, long b) {
        add(index, Math.multiplyHigh(a, b), a * b);
    }

    void merge(Int128Sums other) {
        for (int index = 0; index < words.length / 2; index++) {
            add(index, other.words[2 * index + 1], other.words[2 * index]);
        }
    }

    /** Replaces each of so many sums, from the given one on, with the running total up to it. */
    void accumulate(int from, int count) {
        for (int index = from + 1; index < from + count; index++) {
            add(index, words[2 * index - 1], words[2 * index - 2]);
        }
    }

    BigInteger get(int index) {
        return new BigInteger(ByteBuffer.allocate(16)
                .putLong(words[2 * index + 1])
                .putLong(words[2 * index])
                .array());
    }

    private void add(int index, long high, long low) {
        long before = words[2 * index];
        long after = before + low;
        words[2 * index] = after;
        words[2 * index + 1] += high + (((before & low) | ((before | low) & ~after)) >>> 63);
    }
}
