package org.lifeline.curve;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a worse state's curve lies furthest above a lighter one's.
 *
 * @param excess by how much
 */
public record CurveCrossing(double at, double excess) {
    /** Any two lognormals with different betas cross far out in a tail; less than this is not worth a word. */
    public static final double NOTABLE = 0.001;

    private static final int SCAN_POINTS = 200;

    public static Optional<CurveCrossing> of(Curve lighter, Curve worse) {
        return Stream.of(lighter, worse)
                .flatMapToDouble(curve -> scan(curve.span(), SCAN_POINTS))
                .mapToObj(x -> new CurveCrossing(x, worse.at(x) - lighter.at(x)))
                .filter(crossing -> crossing.excess() > NOTABLE)
                .max(Comparator.comparingDouble(CurveCrossing::excess));
    }

    /** Places across a range, crowded towards its low end, where a lognormal does its rising. */
    public static DoubleStream scan(Interval range, int steps) {
        return IntStream.rangeClosed(0, steps).mapToDouble(step -> range.along(Math.pow((double) step / steps, 2)));
    }
}
