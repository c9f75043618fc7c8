package org.lifeline.analysis.rare;

import java.util.ArrayList;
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
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.lifeline.engine.Progress;
import org.lifeline.model.value.Numbers;

/**
 * A limit state at one load. Its modes are found by subset simulation (Au and Beck, 2001), which moves a whole population
 * towards failure and so keeps every way of failing that matters; the cases that arrive are then sorted into clusters.
 */
public final class LimitStateEvent implements RareEvent {
    private static final int POPULATION = 4000;
    private static final double SURVIVING = 0.25;
    private static final int MOST_LEVELS = 120;
    private static final int MOST_STALLS = 6;
    private static final int MOST_CLUSTERS = 48;

    private final List<Variable> variables;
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

    /** A point in standard normal space. */
    private record Walker(double[] normal, double margin) {}

    /** @param negated true for the event that the condition does not hold */
    public LimitStateEvent(List<Variable> variables, LimitState state, double load, boolean negated) {
        this.variables = variables;
        this.state = state;
        this.load = load;
        this.negated = negated;
        used = state.used();
        withLoad = new double[variables.size() + 1];
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public int[] used() {
        return used;
    }

    @Override
    public boolean happens(double[] values) {
        return margin(values) > 0;
    }

    @Override
    public Optional<Mixture> explore(UniformRandomProvider random, Progress progress) {
        ContinuousSampler noise = ZigguratSampler.NormalizedGaussian.of(random);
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
        Function<double[], Walker> walker = normal -> new Walker(normal, margin(valuesAt.apply(normal)));
        List<Walker> population = Stream.generate(
                        () -> walker.apply(noise.samples(used.length).toArray()))
                .limit(POPULATION)
                .toList();
        double step = 0.6;
        double level = Double.NEGATIVE_INFINITY;
        for (int turn = 0, stalls = 0; turn < MOST_LEVELS && stalls < MOST_STALLS; turn++) {
            progress.report(0);
            double[] margins =
                    population.stream().mapToDouble(Walker::margin).sorted().toArray();
            if (margins[0] > 0) {
                break;
            }
            // Where most lie on a plateau, the next level is the first value above it.
            double reached = level;
            double next = Math.min(
                    Double.MIN_VALUE,
                    Arrays.stream(margins)
                            .skip((int) ((1 - SURVIVING) * POPULATION))
                            .filter(margin -> margin > Math.max(reached, margins[0]))
                            .findFirst()
                            .orElse(margins[POPULATION - 1]));
            stalls = next > level ? 0 : stalls + 1;
            level = next;
            List<Walker> chains = new ArrayList<>(
                    population.stream().filter(each -> each.margin() >= next).toList());
            List<Walker> moved = new ArrayList<>();
            int accepted = 0;
            for (int draw = 0; draw < 3 * POPULATION; draw++) {
                int chain = draw % chains.size();
                double size = step;
                Walker proposed = walker.apply(Arrays.stream(chains.get(chain).normal())
                        .map(z -> Math.sqrt(1 - size * size) * z + size * noise.sample())
                        .toArray());
                if (proposed.margin() >= next) {
                    chains.set(chain, proposed);
                    accepted++;
                }
                if (draw >= 2 * POPULATION) {
                    moved.add(chains.get(chain));
                }
            }
            step = Math.max(1e-3, Math.min(1, step * Math.exp(accepted / (3.0 * POPULATION) - 0.4)));
            population = moved;
        }
        List<Walker> failed =
                population.stream().filter(each -> each.margin() > 0).toList();
        return failed.isEmpty()
                ? Optional.empty()
                : Optional.of(mixtureOf(failed.stream().map(Walker::normal).toList(), valuesAt, random));
    }

    private Mixture mixtureOf(
            List<double[]> normals, Function<double[], double[]> valuesAt, UniformRandomProvider random) {
        Function<List<double[]>, Mixture.Part> fit = some -> Mixture.fit(
                variables,
                used,
                some.stream().map(valuesAt).toList(),
                DoubleStream.generate(() -> 1).limit(some.size()).toArray());
        int clusters = Math.min(Math.min(MOST_CLUSTERS, 4 + 2 * used.length), normals.size() / 60);
        List<Mixture.Part> modes = clusters < 2 || used.length == 0
                ? List.of()
                : new KMeansPlusPlusClusterer<DoublePoint>(
                                clusters, 15, new EuclideanDistance(), new Well19937c(random.nextLong()))
                        .cluster(normals.stream().map(DoublePoint::new).toList()).stream()
                                .filter(cluster -> !cluster.getPoints().isEmpty())
                                .map(cluster -> fit.apply(cluster.getPoints().stream()
                                        .map(DoublePoint::getPoint)
                                        .toList()))
                                .toList();
        return new Mixture(variables, used, modes, fit.apply(normals));
    }

    private double margin(double[] values) {
        for (int index : used) {
            withLoad[index] = values[index];
        }
        withLoad[values.length] = load;
        double margin = state.margin(withLoad);
        if (Double.isNaN(margin)) {
            throw new UndefinedException(Arrays.stream(used)
                    .limit(8)
                    .mapToObj(index -> "y" + (index + 1) + " = " + Numbers.shown(values[index]))
                    .collect(Collectors.joining(", ")));
        }
        return negated ? LimitState.not(margin) : margin;
    }
}
