package org.lifeline.analysis.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/**
 * The distribution that is sampled in place of the actual one: parts that each move some variables' parameters. A single
 * part would settle on one failure mode; a mixture keeps one for each (Kurtz and Song, 2013).
 */
public final class SamplingMixture {
    /** The weight of the part that is fitted to all cases together, and covers what the modes do not. */
    private static final double BROAD = 0.15;

    /** With fewer effective cases than this, a part keeps its parameters. */
    private static final double ENOUGH_CASES = 40;

    private final List<RandomVariable> variables;
    private final int[] used;
    private final List<Part> modes;
    private final Part broad;
    private final List<Part> parts;
    private final double[] logWeights;
    private final DoubleUnaryOperator[] actual;
    private final DoubleUnaryOperator[][] moved;

    /**
     * @param weight among the modes, in any scale
     * @param indices of the variables that it moves
     * @param parameters for each of those
     */
    public record Part(double weight, int[] indices, double[][] parameters) {
        Part weighing(double other) {
            return new Part(other, indices, parameters);
        }
    }

    SamplingMixture(List<RandomVariable> variables, int[] used, List<Part> modes, Part broad) {
        this.variables = variables;
        this.used = used;
        this.broad = broad;
        double total = modes.stream().mapToDouble(Part::weight).sum();
        this.modes = modes.stream()
                .map(mode -> mode.weighing(mode.weight() / total))
                .filter(mode -> mode.weight() > 0)
                .toList();
        parts = Stream.concat(
                        Stream.of(broad.weighing(this.modes.isEmpty() ? 1 : BROAD)),
                        this.modes.stream().map(mode -> mode.weighing((1 - BROAD) * mode.weight())))
                .toList();
        logWeights = parts.stream().mapToDouble(part -> Math.log(part.weight())).toArray();
        actual = variables.stream()
                .map(variable -> variable.family().logDensity(variable.actual()))
                .toArray(DoubleUnaryOperator[]::new);
        moved = parts.stream()
                .map(part -> IntStream.range(0, part.indices().length)
                        .mapToObj(place ->
                                variables.get(part.indices()[place]).family().logDensity(part.parameters()[place]))
                        .toArray(DoubleUnaryOperator[]::new))
                .toArray(DoubleUnaryOperator[][]::new);
    }

    /** The part over these variables under which the weighted cases are likeliest. */
    static Part fit(List<RandomVariable> variables, int[] indices, List<double[]> cases, double[] weights) {
        return new Part(
                Arrays.stream(weights).sum(),
                indices,
                Arrays.stream(indices)
                        .mapToObj(index -> variables
                                .get(index)
                                .fitted(
                                        cases.stream()
                                                .mapToDouble(values -> values[index])
                                                .toArray(),
                                        weights))
                        .toArray(double[][]::new));
    }

    List<Part> parts() {
        return parts;
    }

    /** Fills an array with one draw after another. */
    Consumer<double[]> sampler(UniformRandomProvider random) {
        DiscreteSampler chooser = GuideTableDiscreteSampler.of(
                random, parts.stream().mapToDouble(Part::weight).toArray());
        DoubleSupplier[] usual = variables.stream()
                .map(variable -> variable.family().sampler(variable.actual(), random))
                .toArray(DoubleSupplier[]::new);
        DoubleSupplier[][] own = parts.stream()
                .map(part -> IntStream.range(0, part.indices().length)
                        .mapToObj(place ->
                                variables.get(part.indices()[place]).family().sampler(part.parameters()[place], random))
                        .toArray(DoubleSupplier[]::new))
                .toArray(DoubleSupplier[][]::new);
        return values -> {
            int chosen = chooser.sample();
            int[] indices = parts.get(chosen).indices();
            for (int place = 0; place < used.length && indices.length < used.length; place++) {
                values[used[place]] = usual[used[place]].getAsDouble();
            }
            for (int place = 0; place < indices.length; place++) {
                values[indices[place]] = own[chosen][place].getAsDouble();
            }
        };
    }

    /**
     * The likelihood ratio of a case: its actual density over this one.
     *
     * @param shares receives each part's share in the case
     */
    double ratio(double[] values, double[] shares) {
        double[] usual = new double[values.length];
        for (int index : used) {
            usual[index] = actual[index].applyAsDouble(values[index]);
            if (usual[index] == Double.NEGATIVE_INFINITY) {
                Arrays.fill(shares, 0);
                return 0;
            }
        }
        double greatest = Double.NEGATIVE_INFINITY;
        for (int part = 0; part < shares.length; part++) {
            int[] indices = parts.get(part).indices();
            shares[part] = logWeights[part];
            for (int place = 0; place < indices.length; place++) {
                shares[part] += moved[part][place].applyAsDouble(values[indices[place]]) - usual[indices[place]];
            }
            greatest = Math.max(greatest, shares[part]);
        }
        double sum = 0;
        for (int part = 0; part < shares.length; part++) {
            shares[part] = shares[part] - greatest < -40 ? 0 : Math.exp(shares[part] - greatest);
            sum += shares[part];
        }
        for (int part = 0; part < shares.length; part++) {
            shares[part] /= sum;
        }
        return Math.exp(-greatest) / sum;
    }

    /**
     * One step of the cross-entropy method. Weights move only halfway, so that a mode is not lost by chance.
     *
     * @param cases of the event, drawn from this mixture
     * @param fresh new modes, each with its probability for its weight
     * @param probability the event's, as it is estimated so far
     */
    SamplingMixture tuned(List<double[]> cases, List<Part> fresh, double probability) {
        double[] ratios = new double[cases.size()];
        List<Map<Integer, Double>> byPart = parts.stream()
                .<Map<Integer, Double>>map(part -> new LinkedHashMap<>())
                .toList();
        double[] shares = new double[parts.size()];
        for (int index = 0; index < ratios.length; index++) {
            ratios[index] = ratio(cases.get(index), shares) / probability;
            double ofModes = Arrays.stream(shares, 1, shares.length).sum();
            for (int part = 1; part < shares.length; part++) {
                if (shares[part] > 0.01 * ofModes && ofModes > 0.01) {
                    byPart.get(part).put(index, ratios[index] * shares[part] / ofModes);
                }
            }
        }
        double total = Arrays.stream(ratios).sum();
        List<Part> tuned = new ArrayList<>();
        for (int mode = 0; mode < modes.size(); mode++) {
            Map<Integer, Double> own = byPart.get(mode + 1);
            double[] weights =
                    own.values().stream().mapToDouble(Double::doubleValue).toArray();
            tuned.add(refitted(
                            modes.get(mode),
                            own.keySet().stream().map(cases::get).toList(),
                            weights)
                    .weighing((modes.get(mode).weight() + Arrays.stream(weights).sum() / total) / 2));
        }
        fresh.forEach(mode -> tuned.add(mode.weighing(Math.min(1, mode.weight() / probability))));
        return new SamplingMixture(variables, used, tuned, refitted(broad, cases, ratios));
    }

    private Part refitted(Part part, List<double[]> cases, double[] weights) {
        double effective = Math.pow(Arrays.stream(weights).sum(), 2)
                / Arrays.stream(weights).map(weight -> weight * weight).sum();
        return effective >= ENOUGH_CASES ? fit(variables, part.indices(), cases, weights) : part;
    }
}
