package org.lifeline.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.fit.Observations;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Correlation;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.testing.SmallSystems;

/** Small facilities whose curves are known in closed form, and records drawn from such curves. */
final class Chains {
    static final SystemOutcome ANY_SHORTFALL = new SystemOutcome.Shortfall(OptionalInt.empty(), 1, "");

    private Chains() {}

    static Lognormal lognormal(double median, double beta) {
        return new Lognormal(median, beta, 0);
    }

    /** Each route is ids from {@code in} to {@code out}. A component with a curve is its own type, and fails outright. */
    static Facility facility(Map<String, Curve> curves, String... routes) {
        Facility plain =
                SmallSystems.of(List.of(routes), 1, Map.of(), Correlation.NONE).facility();
        return withCurves(plain, curves);
    }

    static Facility withCurves(Facility plain, Map<String, Curve> curves) {
        return plain.withComponents(plain.components().stream()
                .map(own -> curves.containsKey(own.id())
                        ? own.withType(new ComponentType(
                                own.id(), List.of(new DamageState("Failed", curves.get(own.id()), 1, 0, null))))
                        : own)
                .toList());
    }

    static List<ComponentType> types(Facility facility) {
        return List.copyOf(SystemCurves.exposedTypes(facility).values());
    }

    /** Each row is an intensity, the facilities there, and those that failed. */
    static Observations record(double[]... rows) {
        List<Observations.Group> groups = new ArrayList<>();
        for (double[] row : rows) {
            groups.add(new Observations.Group(row[0], 1, 2, row[2]));
            groups.add(new Observations.Group(row[0], 0, 1, row[1] - row[2]));
        }
        return new Observations(List.of("Failed"), groups);
    }

    /** So many facilities at each of eight intensities from 0.15 to 1.2. */
    static Observations drawn(DoubleUnaryOperator probability, int each, SplittableRandom random) {
        return record(IntStream.rangeClosed(1, 8)
                .mapToObj(step -> {
                    double p = probability.applyAsDouble(0.15 * step);
                    return new double[] {
                        0.15 * step,
                        each,
                        random.doubles(each).filter(draw -> draw < p).count()
                    };
                })
                .toArray(double[][]::new));
    }
}
