package org.lifeline.analysis.copula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.lifeline.curve.StandardNormal;

/**
 * Weighted values of the common factors, for an integral that nested quadrature cannot take apart. They are Sobol
 * points, each moved towards a typical failure of some set of components. A batch adds one random offset to all its
 * points (Cranley and Patterson, 1976), so batches are independent and their spread gives the error.
 */
public final class FactorSample {
    private static final int MOST_SHIFTS = 200;
    private static final double UNSHIFTED = 0.25;

    /** Commons Math's limit. Any further factors are drawn at random. */
    private static final int MOST_SOBOL_DIMENSIONS = 1000;

    private final Copula copula;
    private final List<NormalRanges> failures;
    private final List<Integer> members;
    private final int[] axes;
    private final List<Shift> shifts = new ArrayList<>();
    private final double[] shares;

    /** By member, the place of the first one of its group that fails in the same ranges. */
    private final int[] firstAlike;

    /**
     * @param failures by component
     * @param members the components whose probabilities are wanted
     * @param sets of those, each with the probability that all of it fails
     */
    public FactorSample(
            Copula copula, List<NormalRanges> failures, List<Integer> members, Map<List<Integer>, Double> sets) {
        this.copula = copula;
        this.failures = failures;
        this.members = members;
        axes = IntStream.concat(IntStream.of(0), members.stream().mapToInt(copula::groupAxis))
                .distinct()
                .toArray();
        Map<List<Object>, Integer> kinds = new HashMap<>();
        firstAlike = IntStream.range(0, members.size())
                .map(place -> kinds.computeIfAbsent(kindOf(members.get(place)), kind -> place))
                .toArray();
        // Sets of like components fail at the same factors, so the first stands for all.
        Map<List<Integer>, List<Integer>> standIns = new HashMap<>();
        Map<List<Integer>, Double> merged = new LinkedHashMap<>();
        sets.forEach((set, probability) -> merged.merge(
                standIns.computeIfAbsent(
                        set.stream().map(own -> kinds.get(kindOf(own))).sorted().toList(), like -> set),
                probability,
                Double::sum));
        List<Map.Entry<List<Integer>, Double>> likeliest = merged.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_SHIFTS)
                .toList();
        double total = likeliest.stream().mapToDouble(Map.Entry::getValue).sum();
        shares = new double[1 + likeliest.size()];
        shares[0] = likeliest.isEmpty() ? 1 : UNSHIFTED;
        shifts.add(Shift.of(new double[0]));
        for (Map.Entry<List<Integer>, Double> each : likeliest) {
            shares[shifts.size()] = (1 - UNSHIFTED) * each.getValue() / total;
            JointFailure failure = new JointFailure(
                    copula, each.getKey().stream().collect(Collectors.toMap(own -> own, failures::get)));
            shifts.add(Shift.of(Arrays.copyOf(failure.typicalPoint(copula), copula.factors())));
        }
    }

    /** Hands over the members' probabilities at each point, with its likelihood ratio. A batch is the same every time. */
    public void batch(int number, int points, ObjDoubleConsumer<GivenFactors> taker) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create((long) number);
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(Math.min(MOST_SOBOL_DIMENSIONS, 1 + axes.length));
        double[] offsets = random.doubles(1L + axes.length).toArray();
        for (int count = 0; count < points; count++) {
            double[] even = sobol.nextVector();
            double[] uniform = IntStream.range(0, offsets.length)
                    .mapToDouble(
                            index -> index < even.length ? (even[index] + offsets[index]) % 1 : random.nextDouble())
                    .toArray();
            double[] point = new double[copula.factors()];
            for (int place = 0; place < axes.length; place++) {
                point[axes[place]] = StandardNormal.quantile(Math.max(Double.MIN_NORMAL, uniform[1 + place]));
            }
            shiftAt(uniform[0]).addTo(point);
            double density = 0;
            for (int part = 0; part < shares.length; part++) {
                density += shares[part] * shifts.get(part).densityRatio(point);
            }
            taker.accept(given(point), 1 / density);
        }
    }

    private Shift shiftAt(double uniform) {
        int part = 0;
        for (double below = shares[0]; below <= uniform && part < shares.length - 1; below += shares[part]) {
            part++;
        }
        return shifts.get(part);
    }

    private GivenFactors given(double[] point) {
        double[] failing = new double[members.size()];
        for (int place = 0; place < failing.length; place++) {
            int component = members.get(place);
            failing[place] = firstAlike[place] < place
                    ? failing[firstAlike[place]]
                    : failures.get(component)
                            .probability(
                                    copula.common(component, point),
                                    copula.correlation().ownWeight());
        }
        return new GivenFactors(new double[] {1}, new double[][] {failing});
    }

    private List<Object> kindOf(int component) {
        return List.of(copula.groupAxis(component), failures.get(component));
    }
}
