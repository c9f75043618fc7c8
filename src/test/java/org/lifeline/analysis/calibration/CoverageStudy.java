package org.lifeline.analysis.calibration;

import static org.lifeline.analysis.calibration.Chains.lognormal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Interval;
import org.lifeline.curve.StandardNormal;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;

/**
 * Draws true factors from the prior, draws a record from the closed-form curve that they give, and counts the intervals that
 * hold them. Its {@code main} prints the table in docs/validation.md.
 */
public final class CoverageStudy {
    private static final int RECORDS = 2000;

    /** Lognormal components, each of its own type. */
    enum Case {
        ONE(List.of(lognormal(0.5, 0.4)), "in a out"),
        SERIES(List.of(lognormal(0.5, 0.4), lognormal(0.6, 0.4)), "in a b out"),
        PARALLEL(List.of(lognormal(0.4, 0.5), lognormal(0.5, 0.3)), "in a out", "in b out"),
        PAIR_THEN_ONE(List.of(lognormal(0.4, 0.5), lognormal(0.5, 0.3), lognormal(0.9, 0.6)), "in a c out", "in b c");

        private final List<Curve> curves;
        private final List<String> routes;

        Case(List<Curve> curves, String... routes) {
            this.curves = curves;
            this.routes = List.of(routes);
        }

        Facility facility() {
            return Chains.facility(
                    IntStream.range(0, curves.size())
                            .boxed()
                            .collect(Collectors.toMap(type -> Character.toString('a' + type), curves::get)),
                    routes.toArray(String[]::new));
        }

        double probability(double intensity, double[] factors) {
            double[] p = IntStream.range(0, factors.length)
                    .mapToDouble(type -> curves.get(type).at(intensity / factors[type]))
                    .toArray();
            return switch (this) {
                case ONE -> p[0];
                case SERIES -> 1 - (1 - p[0]) * (1 - p[1]);
                case PARALLEL -> p[0] * p[1];
                case PAIR_THEN_ONE -> 1 - (1 - p[0] * p[1]) * (1 - p[2]);
            };
        }
    }

    /** @param rootMeanSquareError of the factors' logarithms */
    record Coverage(int intervals, int covered, double rootMeanSquareError, int inseparable, int misfits) {}

    private CoverageStudy() {}

    /** @param each the facilities at each of a record's eight intensities */
    static Coverage of(Case system, int samples, int each, int records) {
        Facility facility = system.facility();
        ResponseSurface surface = new ResponseSurface(
                new SystemCurves(facility, Chains.ANY_SHORTFALL, samples, 1, 1),
                Chains.types(facility),
                new Interval(0.15, 1.2));
        SplittableRandom random = new SplittableRandom(19);
        int types = system.curves.size();
        int covered = 0;
        int inseparable = 0;
        int misfits = 0;
        double squares = 0;
        for (int turn = 0; turn < records; turn++) {
            double[] truth = random.doubles(types)
                    .map(draw -> Math.exp(MedianFactors.USUAL_BETA_U * StandardNormal.quantile(draw)))
                    .toArray();
            MedianFactors found = MedianFactors.of(
                    surface, Chains.drawn(x -> system.probability(x, truth), each, random), Progress.NONE);
            for (int type = 0; type < types; type++) {
                MedianFactors.Factor factor = found.factors().get(type);
                covered += factor.low() <= truth[type] && truth[type] <= factor.high() ? 1 : 0;
                squares += Math.pow(Math.log(factor.value() / truth[type]), 2);
            }
            inseparable += found.inseparable().isEmpty() ? 0 : 1;
            misfits += found.misfit().isPresent() ? 1 : 0;
        }
        return new Coverage(types * records, covered, Math.sqrt(squares / (types * records)), inseparable, misfits);
    }

    public static void main(String[] arguments) {
        for (Case system : Case.values()) {
            for (int each : new int[] {5, 50}) {
                System.out.println(system + ", " + 8 * each + " facilities: " + of(system, 4000, each, RECORDS));
            }
        }
    }
}
