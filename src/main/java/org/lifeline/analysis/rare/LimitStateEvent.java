package org.lifeline.analysis.rare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.lifeline.engine.Progress;
import org.lifeline.model.value.Numbers;

/** A limit state at one load. Its modes are the clusters among the failures that a search finds. */
public final class LimitStateEvent implements RareEvent {
    private static final int PLAIN_DRAWS = 10_000;
    private static final int MOST_CLUSTERS = 48;

    private final List<RandomVariable> variables;
    private final LimitState state;
    private final double load;
    private final boolean negated;
    private final int[] used;
    private final double[] withLoad;

    /** The expression has no value for some entries, so no probability can be given. */
    public static final class UndefinedException extends RuntimeException {
        UndefinedException(String where) {
            super(where);
        }
    }

    /** @param negated true for the event that the condition does not hold */
    public LimitStateEvent(List<RandomVariable> variables, LimitState state, double load, boolean negated) {
        this.variables = variables;
        this.state = state;
        this.load = load;
        this.negated = negated;
        used = state.used();
        withLoad = new double[variables.size() + 1];
    }

    @Override
    public List<RandomVariable> variables() {
        return variables;
    }

    @Override
    public int[] used() {
        return used;
    }

    @Override
    public boolean happens(double[] values) {
        double margin = margin(values);
        if (Double.isNaN(margin)) {
            throw new UndefinedException(Arrays.stream(used)
                    .limit(8)
                    .mapToObj(index -> "y" + (index + 1) + " = " + Numbers.shown(values[index]))
                    .collect(Collectors.joining(", ")));
        }
        return margin > 0;
    }

    @Override
    public Optional<SamplingMixture> explore(UniformRandomProvider random, Progress progress) {

        List<DoubleUnaryOperator> transforms = Arrays.stream(used)
                .mapToObj(variables::get)
                .map(variable -> variable.family().fromNormal(variable.actual()))
                .toList();
        Function<double[], double[]> valuesAt = normal -> {
            double[] values = new double[variables.size()];
            IntStream.range(0, used.length)
                    .forEach(
                            place -> values[used[place]] = transforms.get(place).applyAsDouble(normal[place]));
            return values;
        };
        // Plain draws first, so that an expression which often has no value is refused whatever the search finds.
        ZigguratSampler.NormalizedGaussian noise = ZigguratSampler.NormalizedGaussian.of(random);
        IntStream.range(0, PLAIN_DRAWS)
                .forEach(draw ->
                        happens(valuesAt.apply(noise.samples(used.length).toArray())));
        FailureSearch search =
                new FailureSearch(normal -> margin(valuesAt.apply(normal)), used.length, random, progress);
        List<double[]> failed = Stream.concat(search.byClimbing().stream(), search.fromAfar().stream())
                .toList();
        return failed.isEmpty() ? Optional.empty() : Optional.of(mixtureOf(failed, valuesAt, random));
    }

    private SamplingMixture mixtureOf(
            List<double[]> normals, Function<double[], double[]> valuesAt, UniformRandomProvider random) {
        Function<List<double[]>, SamplingMixture.Part> fit = some -> SamplingMixture.fit(
                variables,
                used,
                some.stream().map(valuesAt).toList(),
                DoubleStream.generate(() -> 1).limit(some.size()).toArray());
        int clusters = Math.min(Math.min(MOST_CLUSTERS, 4 + 2 * used.length), normals.size() / 60);
        List<SamplingMixture.Part> modes = clusters < 2 || used.length == 0
                ? List.of()
                : new KMeansPlusPlusClusterer<DoublePoint>(
                                clusters, 15, new EuclideanDistance(), new Well19937c(random.nextLong()))
                        .cluster(normals.stream().map(DoublePoint::new).toList()).stream()
                                .filter(cluster -> !cluster.getPoints().isEmpty())
                                .map(cluster -> fit.apply(cluster.getPoints().stream()
                                        .map(DoublePoint::getPoint)
                                        .toList()))
                                .toList();
        return new SamplingMixture(variables, used, modes, fit.apply(normals));
    }

    private double margin(double[] values) {
        for (int index : used) {
            withLoad[index] = values[index];
        }
        withLoad[values.length] = load;
        double margin = state.margin(withLoad);
        return negated ? LimitState.not(margin) : margin;
    }
}
