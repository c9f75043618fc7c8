package org.lifeline.analysis.events;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The sum, the sum of squares and the ends of some values. The sums are of whole numbers, so their order does not matter. */
public final class RunningMoments implements Serializable {
    private static final int BINARY_PLACES = 96;
    private static final BigDecimal ONE = new BigDecimal(BigInteger.ONE.shiftLeft(BINARY_PLACES));

    private BigInteger sum = BigInteger.ZERO;
    private BigInteger squares = BigInteger.ZERO;
    private long count;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    /** One NaN makes every statistic NaN. */
    void add(double value) {
        int exponent = Math.getExponent(value) - 52;
        BigInteger whole = Double.isFinite(value)
                ? BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(exponent + BINARY_PLACES)
                : BigInteger.ZERO;
        sum = sum.add(whole);
        squares = squares.add(whole.multiply(whole));
        count++;
        least = Math.min(least, value);
        most = Math.max(most, value);
    }

    void merge(RunningMoments other) {
        sum = sum.add(other.sum);
        squares = squares.add(other.squares);
        count += other.count;
        least = Math.min(least, other.least);
        most = Math.max(most, other.most);
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public double mean() {
        return ratio(sum, ONE.multiply(BigDecimal.valueOf(count)));
    }

    /** With one less than their number as the divisor. */
    public double deviation() {
        BigInteger spread = squares.multiply(BigInteger.valueOf(count)).subtract(sum.pow(2));
        return Math.sqrt(
                ratio(spread, ONE.pow(2).multiply(BigDecimal.valueOf(count)).multiply(BigDecimal.valueOf(count - 1))));
    }

    double sum() {
        return ratio(sum, ONE);
    }

    double rootOfSquares() {
        return Math.sqrt(ratio(squares, ONE.pow(2)));
    }

    private double ratio(BigInteger total, BigDecimal divisor) {
        return !Double.isFinite(most) || divisor.signum() == 0
                ? Double.NaN
                : new BigDecimal(total).divide(divisor, MathContext.DECIMAL128).doubleValue();
    }
}
