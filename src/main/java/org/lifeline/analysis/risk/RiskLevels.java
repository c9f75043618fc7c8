package org.lifeline.analysis.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;

/**
 * The intensities at which a facility is simulated for its risk. They come from the hazard and the curves alone.
 *
 * <p>Between two levels a probability lies between its values at them, so the trapezoid rule is out by at most half its
 * change times the frequency of that range. Ranges are halved where that product is greatest, in O(n log n) for n levels.
 *
 * @param exceeding how often each intensity is reached or exceeded
 * @param total how often there is an event at all
 */
public record RiskLevels(double[] intensities, double[] exceeding, double total) {
    /** A load's tail is followed down to e to the minus this, in steps of a half. */
    private static final int LOAD_TAIL = 70;

    /** A range that can add no more than this share of a function's integral is not halved. */
    private static final double NEGLIGIBLE = 1e-8;

    /** A curve that is this much rarer than the commonest gets no more levels for being rarer still. */
    private static final double RAREST_CURVE = 1e-6;

    /** Even levels are at least this far apart in the logarithm of the frequency, and at most so many. */
    private static final double EVEN_STEP = 0.15;

    private static final int MOST_EVEN_STEPS = 120;

    private record Range(double from, double to, double doubt) {}

    /** A coarse start, with a level on each side of each jump in the hazard or in a curve. */
    static RiskLevels spanning(HazardFrequency hazard, List<Curve> curves) {
        double[] grid = hazard instanceof HazardCurve curve
                ? DoubleStream.concat(
                                DoubleStream.of(curve.span().from()),
                                curve.levels().stream().mapToDouble(Point::x))
                        .toArray()
                : DoubleStream.concat(
                                IntStream.rangeClosed(1, 12).mapToDouble(digits -> 1 - Math.pow(10, -digits)),
                                IntStream.rangeClosed(1, 2 * LOAD_TAIL).mapToDouble(step -> Math.exp(-step / 2.0)))
                        .map(hazard::intensityAt)
                        .filter(Double::isFinite)
                        .toArray();
        DoubleSummaryStatistics ends = Arrays.stream(grid).summaryStatistics();
        return at(
                Stream.of(
                                Arrays.stream(grid),
                                Arrays.stream(grid)
                                        .filter(any -> hazard instanceof HazardCurve)
                                        .map(Math::nextUp),
                                curves.stream()
                                        .flatMapToDouble(Curve::corners)
                                        .flatMap(corner ->
                                                DoubleStream.of(Math.nextDown(corner), corner, Math.nextUp(corner))))
                        .flatMapToDouble(some -> some)
                        .filter(level -> level >= ends.getMin() && level <= ends.getMax()),
                hazard);
    }

    /**
     * Levels that suit any smooth fragility alike. With steps of d in the logarithm of the frequency, the trapezoid rule is
     * out by about d² / 6 of the integral, wherever the fragility rises.
     *
     * @param rarest the frequency below which events need not be told apart
     * @param corners where the fragility may jump
     */
    public static RiskLevels evenInFrequency(HazardFrequency hazard, double rarest, DoubleStream corners) {
        Interval span = hazard.span();
        double range = Math.log(hazard.total() / Math.max(rarest, hazard.exceeding(span.to())));
        int steps = (int) Math.max(1, Math.min(MOST_EVEN_STEPS, range / EVEN_STEP));
        // A load's rate turns on how seldom it stays below a level, which even steps would pass over.
        DoubleStream nearlyCertain =
                DoubleStream.of(0.9999, 0.999, 0.99, 0.97, 0.93).map(share -> share * hazard.total());
        return at(
                Stream.of(
                                DoubleStream.of(span.from(), span.to()),
                                DoubleStream.concat(
                                                nearlyCertain,
                                                IntStream.rangeClosed(1, steps)
                                                        .mapToDouble(step ->
                                                                hazard.total() * Math.exp(-range * step / steps)))
                                        .map(hazard::intensityAt),
                                corners.flatMap(
                                        corner -> DoubleStream.of(Math.nextDown(corner), corner, Math.nextUp(corner))))
                        .flatMapToDouble(some -> some)
                        .filter(level -> level >= span.from() && level <= span.to()),
                hazard);
    }

    private static RiskLevels at(DoubleStream levels, HazardFrequency hazard) {
        double[] intensities =
                levels.map(level -> level + 0.0).sorted().distinct().toArray();
        return new RiskLevels(
                intensities, Arrays.stream(intensities).map(hazard::exceeding).toArray(), hazard.total());
    }

    /** With up to so many more levels, placed where these functions' integrals are least certain. */
    RiskLevels refined(List<DoubleUnaryOperator> functions, HazardFrequency hazard, int more) {
        double[] sizes = functions.stream()
                .mapToDouble(function -> integral(level -> function.applyAsDouble(intensities[level])))
                .toArray();
        double least = Math.max(
                Double.MIN_NORMAL, RAREST_CURVE * Arrays.stream(sizes).max().orElse(0));
        BiFunction<Double, Double, Range> range = (from, to) -> new Range(
                from,
                to,
                (hazard.exceeding(from) - hazard.exceeding(to))
                        * IntStream.range(0, sizes.length)
                                .mapToDouble(
                                        index -> Math.abs(functions.get(index).applyAsDouble(to)
                                                        - functions.get(index).applyAsDouble(from))
                                                / Math.max(least, sizes[index]))
                                .max()
                                .orElse(0));
        PriorityQueue<Range> ranges =
                new PriorityQueue<>(Comparator.comparingDouble(Range::doubt).reversed());
        IntStream.range(1, intensities.length)
                .forEach(level -> ranges.add(range.apply(intensities[level - 1], intensities[level])));
        DoubleStream.Builder added = DoubleStream.builder();
        for (int count = 0;
                count < more && !ranges.isEmpty() && ranges.element().doubt() > NEGLIGIBLE;
                count++) {
            Range worst = ranges.remove();
            double middle = middle(worst, hazard);
            if (middle > worst.from() && middle < worst.to()) {
                added.add(middle);
                ranges.add(range.apply(worst.from(), middle));
                ranges.add(range.apply(middle, worst.to()));
            }
        }
        return at(DoubleStream.concat(Arrays.stream(intensities), added.build()), hazard);
    }

    /** Halfway in the logarithm of the frequency or, where rounding spoils that, in the intensity. */
    private static double middle(Range range, HazardFrequency hazard) {
        double frequency = Math.sqrt(hazard.exceeding(range.from())) * Math.sqrt(hazard.exceeding(range.to()));
        double middle = frequency > 0 ? hazard.intensityAt(frequency) : Double.NaN;
        return middle > range.from() && middle < range.to() ? middle : range.from() / 2 + range.to() / 2;
    }

    /** How often an event lies between this level and the next. */
    double frequencyAfter(int level) {
        return exceeding[level] - exceeding[level + 1];
    }

    /** By the trapezoid rule. Events beyond either end count at that end. */
    public double integral(IntToDoubleFunction atLevel) {
        double[] values =
                IntStream.range(0, intensities.length).mapToDouble(atLevel).toArray();
        int last = values.length - 1;
        return (total - exceeding[0]) * values[0]
                + IntStream.range(0, last)
                        .mapToDouble(level -> frequencyAfter(level) * (values[level] + values[level + 1]) / 2)
                        .sum()
                + exceeding[last] * values[last];
    }

    /**
     * The mean square of one sample's part in {@link #integral}, for a probability that only rises. A sample that first
     * reaches the state at a level counts all the events from halfway to the level before.
     */
    public double meanSquare(IntToDoubleFunction atLevel) {
        return total * total * atLevel.applyAsDouble(0)
                + IntStream.range(1, intensities.length)
                        .mapToDouble(level -> Math.pow((exceeding[level - 1] + exceeding[level]) / 2, 2)
                                * (atLevel.applyAsDouble(level) - atLevel.applyAsDouble(level - 1)))
                        .sum();
    }

    /** The most by which {@link #integral} can be out, for a function that does not turn between levels. */
    double integrationError(IntToDoubleFunction atLevel) {
        return IntStream.range(0, intensities.length - 1)
                .mapToDouble(level -> frequencyAfter(level)
                        * Math.abs(atLevel.applyAsDouble(level + 1) - atLevel.applyAsDouble(level))
                        / 2)
                .sum();
    }
}
