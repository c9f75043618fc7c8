package org.lifeline.analysis.cutsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.analysis.copula.GivenFactors;

/**
 * A decision diagram in which each block's components stand together, as one layer. A layer is evaluated at each value
 * of its block's factor and averaged before the layer above uses it. So the cost is the diagram's size times the values
 * of one factor, and not of all their combinations. One pass back down gives every component's importance.
 */
final class LayeredBdd implements ConditionalUnion {
    /** Nodes are numbered from the bottom, after "never" and "always". */
    private static final int FIRST = 2;

    private final int root;
    private final int[] components;
    private final int[] places;
    private final int[] working;
    private final int[] failed;
    private final List<Layer> layers = new ArrayList<>();

    /** By node: within the layer at hand, at one value of its factor; below it, the mean. */
    private final double[] values;

    private final double[] means;

    private record Layer(int block, int from, int to) {}

    LayeredBdd(CutSetBdd.Nodes nodes, Layout layout) {
        root = nodes.root();
        components = nodes.components();
        working = nodes.working();
        failed = nodes.failed();
        places = IntStream.range(0, components.length)
                .map(node -> node < FIRST ? 0 : layout.place()[components[node]])
                .toArray();
        for (int from = FIRST, to = FIRST + 1; to <= components.length; to++) {
            int block = layout.block()[components[from]];
            if (to == components.length || layout.block()[components[to]] != block) {
                layers.add(new Layer(block, from, to));
                from = to;
            }
        }
        values = new double[components.length];
        means = new double[components.length];
        values[1] = 1;
    }

    @Override
    public long size() {
        return components.length;
    }

    @Override
    public double probability(GivenFactors[] blocks) {
        for (Layer layer : layers) {
            GivenFactors given = blocks[layer.block()];
            if (given.weights().length == 1) {
                evaluate(layer, given.failing()[0]);
                continue;
            }
            Arrays.fill(means, layer.from(), layer.to(), 0);
            for (int at = 0; at < given.weights().length; at++) {
                evaluate(layer, given.failing()[at]);
                double weight = given.weights()[at];
                for (int node = layer.from(); node < layer.to(); node++) {
                    means[node] += weight * values[node];
                }
            }
            System.arraycopy(means, layer.from(), values, layer.from(), layer.to() - layer.from());
        }
        return values[root];
    }

    @Override
    public double addDeciding(GivenFactors[] blocks, double weight, Deciding sums) {
        double probability = probability(blocks);
        // By node, the probability of coming to it from a higher layer; and of passing it at one value of its factor.
        double[] entering = new double[values.length];
        double[] passing = means;
        entering[root] = weight;
        for (int index = layers.size() - 1; index >= 0; index--) {
            Layer layer = layers.get(index);
            GivenFactors given = blocks[layer.block()];
            for (int at = 0; at < given.weights().length; at++) {
                double[] failing = given.failing()[at];
                if (given.weights().length > 1) {
                    evaluate(layer, failing);
                }
                for (int node = layer.from(); node < layer.to(); node++) {
                    passing[node] = given.weights()[at] * entering[node];
                }
                for (int node = layer.to() - 1; node >= layer.from(); node--) {
                    double own = failing[places[node]];
                    double deciding = passing[node] * (values[failed[node]] - values[working[node]]);
                    sums.either()[components[node]] += deciding;
                    sums.failed()[components[node]] += own * deciding;
                    (failed[node] < layer.from() ? entering : passing)[failed[node]] += own * passing[node];
                    (working[node] < layer.from() ? entering : passing)[working[node]] += (1 - own) * passing[node];
                }
            }
        }
        return probability;
    }

    private void evaluate(Layer layer, double[] failing) {
        for (int node = layer.from(); node < layer.to(); node++) {
            double own = failing[places[node]];
            values[node] = own * values[failed[node]] + (1 - own) * values[working[node]];
        }
    }
}
