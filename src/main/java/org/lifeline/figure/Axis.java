package org.lifeline.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.curve.Interval;

/**
 * What a direction of a chart stands for.
 *
 * @param rows the names along an axis of rows, from the top; empty for an axis of numbers
 */
public record Axis(String label, Interval range, boolean logarithmic, List<String> rows) {
    public static Axis of(String label, Interval range) {
        return new Axis(
                label,
                range.to() > range.from() ? range : new Interval(range.from(), range.from() + 1),
                false,
                List.of());
    }

    /** From 0 to a little above the largest value. */
    public static Axis upTo(String label, double largest) {
        return of(label, new Interval(0, largest > 0 && Double.isFinite(largest) ? 1.08 * largest : 1));
    }

    /** Whole powers of ten around the values that are above 0, and no more than so many of them. */
    public static Axis decades(String label, DoubleStream values, int most) {
        DoubleSummaryStatistics all = values.filter(value -> value > 0 && Double.isFinite(value))
                .map(Math::log10)
                .summaryStatistics();
        double top = all.getCount() == 0 ? 0 : Math.ceil(all.getMax());
        double bottom = Math.max(top - most, Math.min(top - 1, Math.floor(all.getMin())));
        return new Axis(label, new Interval(Math.pow(10, bottom), Math.pow(10, top)), true, List.of());
    }

    /** Row k lies at the value k. */
    public static Axis ofRows(String label, List<String> names) {
        return new Axis(label, new Interval(Math.max(1, names.size()) - 0.5, -0.5), false, names);
    }

    public boolean hasRows() {
        return range.from() > range.to();
    }

    /** Another range. It is ignored by an axis of rows, or if it is none that this axis can show. */
    public Axis over(Interval other) {
        boolean usable = !hasRows()
                && other.to() - other.from() > 1e-9 * Math.abs(other.to())
                && Double.isFinite(other.to() - other.from())
                && (!logarithmic || other.from() > 0);
        return usable ? new Axis(label, other, logarithmic, rows) : this;
    }

    /** A logarithm has no 0, so a range that holds it starts at a hundredth of its end. */
    public Axis asLogarithmic() {
        double to = range.to() > 0 ? range.to() : 1;
        return new Axis(label, new Interval(range.from() > 0 ? range.from() : to / 100, to), true, rows);
    }

    /** How far along the axis a value lies: 0 at its start and 1 at its end. */
    public double share(double value) {
        return (scaled(value) - scaled(range.from())) / (scaled(range.to()) - scaled(range.from()));
    }

    public double at(double share) {
        return logarithmic ? range.from() * Math.pow(range.to() / range.from(), share) : range.along(share);
    }

    /** So many steps from end to end, even as they are drawn. */
    public double[] steps(int count) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(step -> at((double) step / count))
                .toArray();
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(Math.max(value, Double.MIN_NORMAL)) : value;
    }
}
