package org.lifeline.analysis.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lifeline.curve.Interval;
import org.lifeline.engine.Progress;
import org.lifeline.model.ComponentType;

/**
 * The system's curves as smooth functions of the logarithms of some types' factors.
 *
 * <p>A simulated curve moves in steps, so no optimiser can follow it closely. Instead it is simulated only at the nodes of a
 * lattice, and its probit is taken to be linear around the nearest node, with slopes from the neighbours. A cell costs
 * 2k + 1 simulations for k types. Each node is simulated once, and none depends on the record but for its range.
 */
final class ResponseSurface {
    /** The distance between nodes, which is about a tenth of a median. */
    private static final double SPACING = 0.1;

    /** The sweep goes this many times beyond the record, so that it holds the rise of a curve that is far off. */
    private static final double MARGIN = 5;

    final SystemCurves curves;
    final List<ComponentType> types;

    private final double[] levels;
    private final Map<List<Long>, List<ProbitCurve>> nodes = new HashMap<>();

    /** One curve's probit at one intensity, and its slope by each type's log factor. */
    record Probit(double value, double[] slopes) {}

    /** The curves at one set of factors. */
    @FunctionalInterface
    interface Section {
        Probit at(int curve, double intensity);
    }

    /** @param intensities those of the record, above 0 */
    ResponseSurface(SystemCurves curves, List<ComponentType> types, Interval intensities) {
        this.curves = curves;
        this.types = types;
        levels = SystemCurves.logarithmicLevels(intensities.from() / MARGIN, intensities.to() * MARGIN);
    }

    Section at(double[] logFactors, Progress progress) {
        long[] nearest = nearest(logFactors);
        List<ProbitCurve> centre = node(nearest, progress);
        List<List<ProbitCurve>> below = neighbours(nearest, -1, progress);
        List<List<ProbitCurve>> above = neighbours(nearest, 1, progress);
        return (curve, intensity) -> {
            double value = centre.get(curve).at(intensity);
            double[] slopes = new double[nearest.length];
            for (int type = 0; type < slopes.length; type++) {
                slopes[type] = (above.get(type).get(curve).at(intensity)
                                - below.get(type).get(curve).at(intensity))
                        / (2 * SPACING);
                value += slopes[type] * (logFactors[type] - SPACING * nearest[type]);
            }
            return new Probit(value, slopes);
        };
    }

    /** The curves of the nearest node, with no slopes. It costs one simulation. */
    Section roughlyAt(double[] logFactors, Progress progress) {
        List<ProbitCurve> centre = node(nearest(logFactors), progress);
        return (curve, intensity) -> new Probit(centre.get(curve).at(intensity), new double[logFactors.length]);
    }

    private static long[] nearest(double[] logFactors) {
        return Arrays.stream(logFactors)
                .mapToLong(value -> Math.round(value / SPACING))
                .toArray();
    }

    private List<List<ProbitCurve>> neighbours(long[] place, int step, Progress progress) {
        return IntStream.range(0, place.length)
                .mapToObj(type -> {
                    long[] moved = place.clone();
                    moved[type] += step;
                    return node(moved, progress);
                })
                .toList();
    }

    private List<ProbitCurve> node(long[] place, Progress progress) {
        return nodes.computeIfAbsent(Arrays.stream(place).boxed().toList(), absent -> {
            Map<String, Double> factors = new HashMap<>();
            for (int type = 0; type < place.length; type++) {
                factors.put(types.get(type).name(), StrictMath.exp(SPACING * place[type]));
            }
            return Arrays.stream(curves.at(factors, levels, progress))
                    .map(probabilities -> new ProbitCurve(levels, probabilities, curves.samples()))
                    .toList();
        });
    }
}
