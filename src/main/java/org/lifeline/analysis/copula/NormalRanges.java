package org.lifeline.analysis.copula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.lifeline.curve.Interval;
import org.lifeline.curve.StandardNormal;

/**
 * The values of a component's normal variable that put it in one of some damage states. Worse states lie lower, so this
 * is one range from −∞ unless a worse state works better than a lighter one.
 *
 * @param ranges rising, and apart
 */
public record NormalRanges(List<Interval> ranges) {
    /** Keeps a value inside its range in spite of rounding. */
    private static final double MARGIN = 1e-9;

    /** @param chances of each state, no damage first */
    public static NormalRanges of(double[] chances, IntPredicate counted) {
        double[] tops = tops(chances);
        List<Interval> ranges = new ArrayList<>();
        double from = Double.NEGATIVE_INFINITY;
        for (int state = chances.length - 1; state >= 0; state--) {
            if (counted.test(state) && tops[state] > from) {
                boolean joins =
                        !ranges.isEmpty() && ranges.get(ranges.size() - 1).to() == from;
                ranges.add(new Interval(joins ? ranges.remove(ranges.size() - 1).from() : from, tops[state]));
            }
            from = tops[state];
        }
        return new NormalRanges(List.copyOf(ranges));
    }

    /** For each state, the value below which the component is in that state or a worse one. */
    public static double[] tops(double[] chances) {
        double[] tops = new double[chances.length];
        double worse = 0;
        for (int state = chances.length - 1; state >= 0; state--) {
            worse += chances[state];
            tops[state] = StandardNormal.quantile(state == 0 ? 1 : Math.min(1, worse));
        }
        return tops;
    }

    public boolean contains(double value) {
        for (Interval range : ranges) {
            if (range.from() <= value && value < range.to()) {
                return true;
            }
        }
        return false;
    }

    /** That a normal variable lies here. Its deviation may be 0. */
    public double probability(double mean, double deviation) {
        if (deviation == 0) {
            return contains(mean) ? 1 : 0;
        }
        double sum = 0;
        for (Interval range : ranges) {
            sum += between((range.from() - mean) / deviation, (range.to() - mean) / deviation);
        }
        return sum;
    }

    /** The standard score below which lies this share of a normal variable that is confined here. */
    double confinedScore(double mean, double deviation, double share) {
        double left = share * probability(mean, deviation);
        for (int index = 0; ; index++) {
            double from = (ranges.get(index).from() - mean) / deviation;
            double to = (ranges.get(index).to() - mean) / deviation;
            double own = between(from, to);
            if (left <= own || index == ranges.size() - 1) {
                double score = from > 0
                        ? -StandardNormal.quantile(Math.max(Double.MIN_NORMAL, StandardNormal.cdf(-from) - left))
                        : StandardNormal.quantile(Math.max(
                                Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), StandardNormal.cdf(from) + left)));
                return Math.max(from + MARGIN, Math.min(to - MARGIN, score));
            }
            left -= own;
        }
    }

    double top() {
        return ranges.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : ranges.get(ranges.size() - 1).to();
    }

    /** The finite ends of the ranges. */
    DoubleStream thresholds() {
        return ranges.stream()
                .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
                .filter(Double::isFinite);
    }

    /** That a standard normal lies between two values, from the nearer tail so that no digits are lost. */
    static double between(double from, double to) {
        return from > 0
                ? StandardNormal.cdf(-from) - StandardNormal.cdf(-to)
                : StandardNormal.cdf(to) - (from == Double.NEGATIVE_INFINITY ? 0 : StandardNormal.cdf(from));
    }
}
