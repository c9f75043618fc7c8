package org.lifeline.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lifeline.engine.Progress;

/**
 * How far one of the system's curves moves along the intensity axis when a type's medians change. The shift is the area
 * between the two curves on a logarithmic axis, over their rise. For a lognormal that is the change in its median.
 *
 * @param weaker the shift, as a share of the intensity, when the type's medians fall by {@link #CHANGE}
 * @param stronger the same when they rise by it
 */
public record TypeInfluence(String type, double weaker, double stronger) {
    public static final double CHANGE = 0.2;

    /** The sweep runs from the highest intensity of interest divided by this, to that intensity times the next. */
    private static final double BELOW = 500;

    private static final double ABOVE = 10;

    /** A curve that rises by less has no place along the axis. */
    private static final double LEAST_RISE = 0.01;

    /**
     * Every exposed type, the most influential first, on common draws. It costs two simulations for each. There are none if
     * the curve hardly rises.
     *
     * @param curves of an outcome with one curve
     * @param highest the highest intensity of interest, above 0
     */
    public static List<TypeInfluence> ranking(SystemCurves curves, double highest, Progress progress) {
        double[] levels = SystemCurves.logarithmicLevels(highest / BELOW, highest * ABOVE);
        double[] stated = curves.at(Map.of(), levels, progress.heldAt(0))[0];
        double rise = stated[levels.length - 1] - stated[0];
        if (rise < LEAST_RISE) {
            return List.of();
        }
        Set<String> types = SystemCurves.exposedTypes(curves.facility()).keySet();
        List<TypeInfluence> ranking = new ArrayList<>();
        for (String type : types) {
            double done = (double) ranking.size() / types.size();
            DoubleUnaryOperator shift = factor -> {
                double[] moved = curves.at(Map.of(type, factor), levels, progress.heldAt(done))[0];
                double area = StrictMath.log(levels[1] / levels[0])
                        * IntStream.range(0, levels.length)
                                .mapToDouble(level -> stated[level] - moved[level])
                                .sum();
                return StrictMath.expm1(area / rise);
            };
            ranking.add(new TypeInfluence(type, shift.applyAsDouble(1 - CHANGE), shift.applyAsDouble(1 + CHANGE)));
        }
        ranking.sort(Comparator.comparingDouble(TypeInfluence::swing).reversed());
        return ranking;
    }

    public double swing() {
        return Math.abs(stronger - weaker);
    }
}
